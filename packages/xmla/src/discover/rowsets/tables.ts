import { DATA_TYPES, dataTypeOf } from '../codes.ts';
import { type DiscoverCall, defineRowset, type Row, type Rows } from '../rowset.ts';
import { type CubeScope, inEachCube } from '../scope.ts';

// Clients that think in tables see each cube as one.

const TABLE_COLUMNS = { TABLE_CATALOG: 'string', TABLE_SCHEMA: 'string', TABLE_NAME: 'string' } as const;
const TABLE_RESTRICTIONS = ['TABLE_CATALOG', 'TABLE_SCHEMA', 'TABLE_NAME'] as const;

function tableFields({ catalog, cube }: CubeScope): Row {
  return { TABLE_CATALOG: catalog.name, TABLE_NAME: cube.name };
}

function tableRows(call: DiscoverCall): Promise<Rows> {
  return inEachCube(call, (scope) => [
    { ...tableFields(scope), TABLE_TYPE: 'TABLE', BOOKMARKS: false, DESCRIPTION: scope.cube.description ?? '' },
  ]);
}

export const tables = defineRowset({
  name: 'DBSCHEMA_TABLES',
  guid: 'C8B52229-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The cubes, as tables.',
  columns: {
    ...TABLE_COLUMNS,
    TABLE_TYPE: 'string',
    TABLE_GUID: 'uuid',
    DESCRIPTION: 'string',
    TABLE_PROPID: 'unsignedInt',
    DATE_CREATED: 'dateTime',
    DATE_MODIFIED: 'dateTime',
  },
  restrictions: [...TABLE_RESTRICTIONS, 'TABLE_TYPE'],
  rows: tableRows,
});

export const tablesInfo = defineRowset({
  name: 'DBSCHEMA_TABLES_INFO',
  guid: 'C8B522E0-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The cubes, as tables without bookmarks.',
  columns: {
    ...TABLE_COLUMNS,
    TABLE_TYPE: 'string',
    TABLE_GUID: 'uuid',
    BOOKMARKS: 'boolean',
    BOOKMARK_TYPE: 'int',
    BOOKMARK_DATATYPE: 'unsignedShort',
    BOOKMARK_MAXIMUM_LENGTH: 'unsignedInt',
    BOOKMARK_INFORMATION: 'unsignedInt',
    TABLE_VERSION: 'long',
    CARDINALITY: 'unsignedLong',
    DESCRIPTION: 'string',
    TABLE_PROPID: 'unsignedInt',
  },
  restrictions: [...TABLE_RESTRICTIONS, 'TABLE_TYPE'],
  rows: tableRows,
});

export const columns = defineRowset({
  name: 'DBSCHEMA_COLUMNS',
  guid: 'C8B52214-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The levels, their properties and the measures of each cube, as columns.',
  columns: {
    ...TABLE_COLUMNS,
    COLUMN_NAME: 'string',
    ORDINAL_POSITION: 'unsignedInt',
    COLUMN_HAS_DEFAULT: 'boolean',
    COLUMN_FLAGS: 'unsignedInt',
    IS_NULLABLE: 'boolean',
    DATA_TYPE: 'unsignedShort',
    CHARACTER_MAXIMUM_LENGTH: 'unsignedInt',
    CHARACTER_OCTET_LENGTH: 'unsignedInt',
    NUMERIC_PRECISION: 'unsignedShort',
    NUMERIC_SCALE: 'short',
  },
  restrictions: [...TABLE_RESTRICTIONS, 'COLUMN_NAME'],
  rows: (call) =>
    inEachCube(call, async (scope) => {
      const ofLevels = scope.cube.levels.flatMap((level) =>
        [
          { name: 'NAME', type: 'string' } as const,
          { name: 'UNIQUE_NAME', type: 'string' } as const,
          ...level.properties,
        ].map(({ name, type }) => ({
          COLUMN_NAME: `${level.hierarchy.name}:${level.name}!${name}`,
          DATA_TYPE: DATA_TYPES[type],
        })),
      );
      const ofMeasures = (await scope.browser.measures())
        .filter(({ member }) => member.visible)
        .map((measure) => ({ COLUMN_NAME: `Measures:${measure.member.name}`, DATA_TYPE: dataTypeOf(measure) }));
      return [...ofLevels, ...ofMeasures].map((column, index) => ({
        ...tableFields(scope),
        ...column,
        ORDINAL_POSITION: index + 1,
        COLUMN_HAS_DEFAULT: false,
        COLUMN_FLAGS: 0,
        IS_NULLABLE: true,
      }));
    }),
});

const PROVIDER_TYPES = [
  { TYPE_NAME: 'INTEGER', DATA_TYPE: DATA_TYPES.integer, COLUMN_SIZE: 10, UNSIGNED_ATTRIBUTE: false },
  { TYPE_NAME: 'DOUBLE', DATA_TYPE: DATA_TYPES.numeric, COLUMN_SIZE: 15, UNSIGNED_ATTRIBUTE: false },
  { TYPE_NAME: 'DATE', DATA_TYPE: DATA_TYPES.date, COLUMN_SIZE: 23 },
  { TYPE_NAME: 'BOOLEAN', DATA_TYPE: DATA_TYPES.boolean, COLUMN_SIZE: 1 },
  { TYPE_NAME: 'STRING', DATA_TYPE: DATA_TYPES.string, COLUMN_SIZE: 255, LITERAL_PREFIX: '"', LITERAL_SUFFIX: '"' },
];

export const providerTypes = defineRowset({
  name: 'DBSCHEMA_PROVIDER_TYPES',
  guid: 'C8B5222C-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The types that values have.',
  columns: {
    TYPE_NAME: 'string',
    DATA_TYPE: 'unsignedShort',
    COLUMN_SIZE: 'unsignedInt',
    LITERAL_PREFIX: 'string',
    LITERAL_SUFFIX: 'string',
    IS_NULLABLE: 'boolean',
    CASE_SENSITIVE: 'boolean',
    SEARCHABLE: 'unsignedInt',
    UNSIGNED_ATTRIBUTE: 'boolean',
    FIXED_PREC_SCALE: 'boolean',
    AUTO_UNIQUE_VALUE: 'boolean',
    IS_LONG: 'boolean',
    BEST_MATCH: 'boolean',
  },
  restrictions: ['DATA_TYPE', 'BEST_MATCH'],
  rows: () => [
    PROVIDER_TYPES.map((type) => ({
      ...type,
      IS_NULLABLE: true,
      FIXED_PREC_SCALE: false,
      AUTO_UNIQUE_VALUE: false,
      IS_LONG: false,
      BEST_MATCH: true,
    })),
  ],
});
