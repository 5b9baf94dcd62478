import { describe, expect, test } from 'vitest';
import { loadAnySchema, validateSchema, writeSchema } from '../index.ts';

const FILTER = '<RowFilter table="orders" column="tenant"><Value>acme</Value><Value>007</Value></RowFilter>';

describe.each([
  { version: 3, start: '<Schema name="S">' },
  { version: 4, start: '<Schema name="S" metamodelVersion="4.0"><PhysicalSchema/>' },
])('row filters in Mondrian $version', ({ start }) => {
  const schemaOf = (content, attributes = '') => `${start}<Role name="R" ${attributes}>${content}</Role></Schema>`;
  const errorsIn = (source) => validateSchema(source).filter(({ severity }) => severity === 'error');

  test.each(['xml', 'yaml', 'json'])('are read in any order, and come back whole from %s', (format) => {
    const source = schemaOf(`<SharedTable name="days"/>${FILTER}<SchemaGrant access="all"/>
      <RowFilter table="shop" column="tenant" attribute="tenant"/><RowFilter table="item" through="orders"/>`);
    expect(validateSchema(source).filter(({ code }) => code !== 'SCHEMA_NO_CUBES')).toEqual([]);
    expect(loadAnySchema(writeSchema(source, { format })).schema.roles[0]).toMatchObject({
      rowFilters: [
        { table: 'orders', column: 'tenant', values: ['acme', '007'] },
        { table: 'shop', column: 'tenant', attribute: 'tenant', values: [] },
        { table: 'item', through: 'orders' },
      ],
      sharedTables: [{ name: 'days' }],
    });
  });

  test.each([
    { rule: 'a slip in the name', content: FILTER.replaceAll('RowFilter', 'RowFitler'), says: /RowFitler in <Role>/ },
    { rule: 'another name', content: FILTER.replaceAll('RowFilter', 'Filter'), says: /every row would show/ },
    { rule: 'an element around it', content: `<Rows>${FILTER}</Rows>`, says: /Rows in <Role>/ },
    {
      rule: 'one within a grant',
      content: `<SchemaGrant access="all">${FILTER}</SchemaGrant>`,
      says: /directly in the <Role>/,
    },
    { rule: 'one after the role', content: `</Role>${FILTER}<Role name="Q">`, says: /RowFilter in <Schema>/ },
    { rule: 'an attribute for it', content: '', attributes: 'rowFilter="tenant = 1"', says: /rowFilter in <Role>/ },
    { rule: 'an unknown attribute', content: FILTER.replace('table', 'operator="not" $&'), says: /has no operator/ },
    { rule: 'an unknown child', content: FILTER.replaceAll('Value', 'Values'), says: /has no Values/ },
    { rule: 'a bare value', content: FILTER.replace(/<\/?Value>/g, ''), says: /in a <Value>/ },
    { rule: 'values and an attribute', content: FILTER.replace('table', 'attribute="a" $&'), says: /only one of/ },
    { rule: 'no column', content: FILTER.replace('column="tenant"', ''), says: /needs "column" or "through"/ },
    { rule: 'shared tables alone', content: '<SharedTable name="days"/>', says: /has no row filter/ },
    { rule: 'a union beside it', content: `${FILTER}<Union/>`, says: /both a union and row filters/ },
  ])('$rule is an error', ({ content, attributes, says }) => {
    expect(errorsIn(schemaOf(content, attributes))[0]).toMatchObject({
      code: 'SCHEMA_ROW_FILTER',
      message: expect.stringMatching(says),
      line: 1,
    });
  });

  test('what is unknown and like no filter is still only a warning', () => {
    expect(errorsIn(schemaOf('<Note/>', 'owner="sales"'))).toEqual([]);
  });
});

test('in YAML a value keeps its digits, a shared table may be only a name, and an empty list is refused', () => {
  const yaml = (filters) => `{ name: S, roles: [{ name: R, rowFilters: ${filters}, sharedTables: [days] }] }`;
  expect(loadAnySchema(yaml('[{ table: t, column: c, values: [007, true] }]')).schema.roles[0]).toMatchObject({
    rowFilters: [{ values: ['007', 'true'] }],
    sharedTables: [{ name: 'days' }],
  });
  expect(() => loadAnySchema(yaml('[]'))).toThrow(/must not be empty/);
});
