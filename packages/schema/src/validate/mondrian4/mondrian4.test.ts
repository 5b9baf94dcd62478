import { describe, expect, test } from 'vitest';
import { everything4 } from '../../../test/fixtures.ts';
import {
  defineSchema4,
  isMondrian4,
  loadAnySchema,
  loadSchema,
  readAnySchema,
  readSchema,
  validateSchema,
  writeSchema,
} from '../../index.ts';

describe('reading and writing', () => {
  test('a schema with every element has no problem, and is written as it was', () => {
    expect(validateSchema(everything4)).toEqual([]);
    expect(writeSchema(everything4)).toBe(everything4);
  });

  test.each(['yaml', 'json'])('it comes back whole from %s', (format) => {
    const text = writeSchema(everything4, { format });
    expect(loadAnySchema(text).schema).toEqual(loadAnySchema(everything4).schema);
  });

  test.each([
    { rule: 'a version of 4', source: '<Schema name="S" metamodelVersion="4.7"/>', is4: true },
    { rule: 'a physical schema', source: '<Schema name="S"><PhysicalSchema/></Schema>', is4: true },
    { rule: 'measure groups', source: '<Schema name="S"><Cube name="C"><MeasureGroups/></Cube></Schema>', is4: true },
    {
      rule: 'a lower version',
      source: '<Schema name="S" metamodelVersion="3.14"><PhysicalSchema/></Schema>',
      is4: false,
    },
    { rule: 'neither', source: '<Schema name="S"/>', is4: false },
    { rule: 'a version in YAML', source: 'name: S\nmetamodelVersion: 4.0', is4: true },
    { rule: 'a schema defined in code', source: defineSchema4({ name: 'S' }), is4: true },
  ])('the version is told by $rule', ({ source, is4 }) => {
    expect(isMondrian4(readAnySchema(source))).toBe(is4);
  });

  test.each([readSchema, loadSchema])('the readers of version 3 refuse it', (read) => {
    expect(() => read(everything4)).toThrow(expect.objectContaining({ code: 'SCHEMA_MONDRIAN_4', line: 2 }));
  });

  test('children come in any order', () => {
    const [cube] = /<Cube .*<\/Cube>/s.exec(everything4);
    const moved = everything4.replace(cube, '').replace('<PhysicalSchema>', `${cube}<PhysicalSchema>`);
    expect(validateSchema(moved)).toEqual([]);
  });
});

const BRIDGE =
  '<BridgeLink dimension="Plant" bridgeTable="bed" factForeignKeyColumn="a" bridgeFactKeyColumn="b" bridgeDimensionKeyColumn="c"';
const LINK = '<Link source="bed" target="plant" foreignKeyColumn="a"/>';
const SECOND_WAY =
  '<Link source="bed" target="plant" key="place"><ForeignKey><Column name="a"/><Column name="b"/></ForeignKey></Link>';

test.each([
  ['two tables of one alias', '<Table name="plant_closure"/>', '$&<Table name="plant"/>', 'DUPLICATE_NAME'],
  ['an undeclared table', 'table="plant_closure"', 'table="closure"', 'UNKNOWN_TABLE'],
  ['a link to a table without that key', '</PhysicalSchema>', `${LINK}$&`, 'NO_KEY AMBIGUOUS_JOIN_PATH'],
  ['two join paths', '</PhysicalSchema>', `${SECOND_WAY}$&`, 'AMBIGUOUS_JOIN_PATH'],
  ['no join path', /<Link .*<\/Link>/s, '', 'NO_JOIN_PATH'],
  ['a link of the wrong width', '<Column name="bed"/>', '', 'KEY_WIDTH'],
  ['a foreign key of the wrong width', 'foreignKeyColumn="plant_id"', '$& attribute="Bed"', 'KEY_WIDTH'],
  ['a calculated key of a table', '<Table name="orders" ', '$&keyColumn="takings" ', 'WRONG_TABLE'],
  ['a column that is calculated from itself', 'nvl(<Column name="pots"', 'nvl(<Column name="takings"', 'CYCLE'],
  ['a date that is none', '2025-01-01', '2025-02-30', 'INVALID_VALUE'],
  ['a column both short and listed', '<Attribute name="Bed" ', '$&keyColumn="x" ', 'COLUMN_TWICE'],
  ['several attributes and no key', ' key="Plant"', '', 'NO_KEY'],
  ['a key of two columns without a name', /<Name>.*<\/Name>/s, '', 'NO_COLUMN'],
  ['an unknown attribute', 'parentAttribute="Stock"', 'parentAttribute="Stok"', 'UNKNOWN_ATTRIBUTE'],
  ['a hierarchy named like an attribute', '"Grafts"', '"Bed"', 'DUPLICATE_NAME'],
  ['no hierarchy', '<Attribute name="Person" ', '$&hasHierarchy="false" ', 'NO_HIERARCHY'],
  ['a period outside TIME', '<Attribute name="Size" ', '$&levelType="TimeYears" ', 'LEVEL_TYPE'],
  ["Mondrian 3's type of dimension", '"PRODUCTS"', '"TimeDimension"', 'INVALID_VALUE'],
  ['two measures of one name', 'Measure name="Takings"', 'Measure name="Pots"', 'DUPLICATE_NAME'],
  ['an unknown default measure', 'defaultMeasure="Mean"', 'defaultMeasure="Men"', 'UNKNOWN_MEASURE'],
  ["a measure outside its group's table", 'Measure name="Pots"', '$& table="plant"', 'WRONG_TABLE'],
  [
    'a reference in a fact group',
    '<Measure name="Pots"',
    '<MeasureRef name="Pots" aggColumn="x"/>$&',
    'MEASURE_SOURCE',
  ],
  ['an unknown aggregator', '"sum"', '"summ"', 'UNKNOWN_AGGREGATOR'],
  ['two links for a dimension', '<FactLink dimension="Size"/>', '$&<NoLink dimension="Size"/>', 'DUPLICATE_NAME'],
  ['a missing link', '<FactLink dimension="Size"/>', '', 'MISSING_LINK'],
  ['a reference that leads nowhere', /<ForeignKeyLink [^>]*>/, '<NoLink dimension="Plant"/>', 'INVALID_LINK'],
  ['a rolling calculation without a window', ' window="3"', '', 'INVALID_VALUE'],
  ['a time calculation along what is no time', 'window=', 'timeDimension="Plant" $&', 'UNKNOWN_DIMENSION'],
  ['a calendar without dates', '<FactLink dimension="Size"/>', '$&<NoLink dimension="Date"/>', 'MISSING_LINK'],
  ['a weighted bridge without weights', /<ForeignKeyLink [^>]*>/, `${BRIDGE} aggregation="weighted"/>`, 'INVALID_LINK'],
  ['many-to-many in the fact table', '<Dimension name="Size"', '$& manyToMany="true"', 'INVALID_LINK'],
  ['a grant on a dimension of several hierarchies', '"[Plant].[Grower]"', '"[Plant]"', 'UNKNOWN_HIERARCHY'],
])('it refuses %s', (_, from, to, codes) => {
  const problems = validateSchema(everything4.replace(from, to));
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    codes.split(' ').map((code) => `error SCHEMA_${code}`),
  );
  expect(problems.every(({ line }) => line > 2)).toBe(true);
});

test.each([
  ['className', '<Role name="Buyer"', '$& className="a.B"'],
  ['Script', '<SchemaGrant', '<Script>x</Script>$&'],
  ['PredicateGrant', '<HierarchyGrant', '<PredicateGrant column="a"/>$&'],
  ['QueryParameter', '<Role ', '<QueryParameter name="a"/>$&'],
  ['distinctKeyColumn', '<Measure name="Pots"', '$& distinctKeyColumn="a"'],
  ['CurrencyConversions', '<DimensionLinks>', '<CurrencyConversions/>$&'],
  ['Tier', '<Property ', '<Tier column="a"/>$&'],
  ['Duration', '<Property ', '<Duration unit="DAY"/>$&'],
])('it refuses %s by name', (name, from, to) => {
  expect(validateSchema(everything4.replace(from, to))).toMatchObject([
    { severity: 'error', code: 'SCHEMA_NOT_SUPPORTED', message: expect.stringContaining(name) },
  ]);
});

test.each([
  ['a value whose name is not that of its position', '<Value>1', '<Value column="house">1', 'SCHEMA_VALUE_POSITION'],
  ['what changes no answer and is not built', '<Role ', '<Localization/>$&', 'SCHEMA_IGNORED_ELEMENT'],
])('it warns of %s', (_, from, to, code) => {
  expect(validateSchema(everything4.replace(from, to))).toMatchObject([{ severity: 'warning', code }]);
});
