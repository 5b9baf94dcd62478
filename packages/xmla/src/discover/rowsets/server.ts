import { reservedWords } from '@cubewright/mdx-parser';
import { TREE_OPERATIONS } from '../codes.ts';
import { defineRowset } from '../rowset.ts';

export const PROVIDER_NAME = 'Cubewright';

export const dataSources = defineRowset({
  name: 'DISCOVER_DATASOURCES',
  guid: '06C03D41-F66D-49F3-B1B8-987F7AF4CF18',
  description: 'The one data source, which holds every catalog.',
  columns: {
    DataSourceName: 'string',
    DataSourceDescription: 'string',
    URL: 'string',
    DataSourceInfo: 'string',
    ProviderName: 'string',
    ProviderType: 'string',
    AuthenticationMode: 'string',
  },
  restrictions: ['DataSourceName', 'URL', 'ProviderName', 'ProviderType', 'AuthenticationMode'],
  rows: ({ url, isAuthenticated }) => [
    [
      {
        DataSourceName: PROVIDER_NAME,
        DataSourceDescription: 'Cubewright OLAP server',
        URL: url,
        DataSourceInfo: PROVIDER_NAME,
        ProviderName: PROVIDER_NAME,
        ProviderType: 'MDP',
        AuthenticationMode: isAuthenticated ? 'Authenticated' : 'Unauthenticated',
      },
    ],
  ],
});

/** Each element with its number, if it has one. */
const ENUMERATIONS: Readonly<Record<string, Readonly<Record<string, number | null>>>> = {
  Access: { Read: 1, Write: 2, ReadWrite: 3 },
  AuthenticationMode: { Unauthenticated: null, Authenticated: null, Integrated: null },
  ProviderType: { TDP: null, MDP: null, DMP: null },
  TREE_OP: Object.fromEntries(
    Object.entries(TREE_OPERATIONS).map(([name, bit]) => [`MDTREEOP_${name.toUpperCase()}`, bit]),
  ),
};

export const enumerators = defineRowset({
  name: 'DISCOVER_ENUMERATORS',
  guid: '55A9E78B-ACCB-45B4-95A6-94C5065617A7',
  description: 'The values of the enumerations that other rowsets use.',
  columns: {
    EnumName: 'string',
    EnumDescription: 'string',
    EnumType: 'string',
    ElementName: 'string',
    ElementDescription: 'string',
    ElementValue: 'string',
  },
  restrictions: ['EnumName'],
  rows: () =>
    Object.entries(ENUMERATIONS).map(([EnumName, elements]) =>
      Object.entries(elements).map(([ElementName, ElementValue]) => ({
        EnumName,
        EnumType: 'string',
        ElementName,
        ElementValue,
      })),
    ),
});

export const keywords = defineRowset({
  name: 'DISCOVER_KEYWORDS',
  guid: '1426C443-4CDD-4A40-8F45-572FAB9BBAA1',
  description: 'The words that are names only in brackets.',
  columns: { Keyword: 'string' },
  restrictions: ['Keyword'],
  rows: () => [reservedWords().map((Keyword) => ({ Keyword }))],
});

const PLAIN_NAME = { LiteralInvalidChars: '.', LiteralInvalidStartingChars: '0123456789' };
const ALIAS = { LiteralInvalidChars: '\'"[]', LiteralInvalidStartingChars: '0123456789' };

/** Each with its number among OLE DB's DBLITERALs. */
const LITERALS = [
  { name: 'CATALOG_NAME', number: 2, ...PLAIN_NAME },
  { name: 'CATALOG_SEPARATOR', number: 3, LiteralValue: '.' },
  { name: 'COLUMN_ALIAS', number: 5, ...ALIAS },
  { name: 'COLUMN_NAME', number: 6, ...PLAIN_NAME },
  { name: 'CORRELATION_NAME', number: 7, ...ALIAS },
  { name: 'PROCEDURE_NAME', number: 14, ...PLAIN_NAME },
  { name: 'QUOTE', number: 15, LiteralValue: '[' },
  { name: 'QUOTE_PREFIX', number: 15, LiteralValue: '[' },
  { name: 'SCHEMA_NAME', number: 16, ...PLAIN_NAME },
  { name: 'TABLE_NAME', number: 17, ...PLAIN_NAME },
  { name: 'TEXT_COMMAND', number: 18 },
  { name: 'USER_NAME', number: 19 },
  { name: 'CUBE_NAME', number: 21, ...PLAIN_NAME },
  { name: 'DIMENSION_NAME', number: 22, ...PLAIN_NAME },
  { name: 'HIERARCHY_NAME', number: 23, ...PLAIN_NAME },
  { name: 'LEVEL_NAME', number: 24, ...PLAIN_NAME },
  { name: 'MEMBER_NAME', number: 25, ...PLAIN_NAME },
  { name: 'PROPERTY_NAME', number: 26, ...PLAIN_NAME },
  { name: 'SCHEMA_SEPARATOR', number: 27, LiteralValue: '.' },
  { name: 'QUOTE_SUFFIX', number: 28, LiteralValue: ']' },
];

export const literals = defineRowset({
  name: 'DISCOVER_LITERALS',
  guid: 'C3EF5ECB-0A07-4665-A140-B075722DBDC2',
  description: 'How names are written and quoted.',
  columns: {
    LiteralName: 'string',
    LiteralValue: 'string',
    LiteralInvalidChars: 'string',
    LiteralInvalidStartingChars: 'string',
    LiteralMaxLength: 'int',
    LiteralNameEnumValue: 'int',
  },
  restrictions: ['LiteralName'],
  rows: () => [
    LITERALS.map(({ name, number, ...rules }) => ({
      ...rules,
      LiteralName: `DBLITERAL_${name}`,
      LiteralMaxLength: -1,
      LiteralNameEnumValue: number,
    })),
  ],
});
