import { expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { checkSchema } from '../index.ts';

const database = useDatabase(`
  CREATE TABLE fact (town_id INTEGER, lost_id INTEGER, amount INTEGER);
  INSERT INTO fact VALUES (1, 1, 10), (2, 9, 20), (3, NULL, 30);
  CREATE TABLE town (id INTEGER, county VARCHAR, label VARCHAR);
  INSERT INTO town VALUES (1, 'Kent', 'Sutton'), (2, 'Essex', 'Sutton'), (3, 'Essex', 'Epping');
  CREATE TABLE tag (id INTEGER, county VARCHAR, label VARCHAR);
  INSERT INTO tag VALUES (1, 'a', 'b'), (2, 'Kent', 'c'), (2, 'Kent', 'd'), (3, 'a', 'b');
  CREATE TABLE period (id INTEGER, y INTEGER, m INTEGER);
  INSERT INTO period VALUES (1, 2023, 12), (2, 2024, 1), (3, 2024, 3)`);

const SOUND = `<Schema name="S">
<Cube name="C">
<Table name="fact"/>
<Dimension name="Town" foreignKey="town_id">
<Hierarchy hasAll="true" primaryKey="id">
<Table name="town"/>
<Level name="County" column="county"/>
<Level name="Town" column="label" uniqueMembers="false"/>
</Hierarchy></Dimension>
<Measure name="Amount" column="amount" aggregator="sum"/>
<CalculatedMember name="One" dimension="Measures" formula="[Town].[Kent] * 1"/>
<CalculatedMember name="Two" dimension="Measures" formula="[Amount] * 2"/>
</Cube></Schema>`;

async function problems(changes, options = { database: database() }) {
  const schema = Object.entries(changes).reduce((text, [from, to]) => text.replace(from, to), SOUND);
  const found = await checkSchema({ schema, ...options });
  return found.map(({ severity, code, line, suggestions }) => [severity, code, line, ...suggestions].join(' '));
}

test.each([
  { rule: 'a sound schema has no problem', changes: {}, found: [] },
  { rule: 'a missing table', changes: { 'name="town"': 'name="towns"' }, found: ['error SCHEMA_UNKNOWN_TABLE 6 town'] },
  {
    rule: 'every missing column',
    changes: { '"town_id"': '"towns_id"', '"county"': '"conty"', '"amount"': '"amont"' },
    found: [
      'error SCHEMA_UNKNOWN_COLUMN 4 town_id',
      'error SCHEMA_UNKNOWN_COLUMN 7 county',
      'error SCHEMA_UNKNOWN_COLUMN 10 amount',
    ],
  },
  {
    rule: 'a filter that the database refuses',
    changes: { '<Table name="fact"/>': '<Table name="fact"><SQL>nothing > 0</SQL></Table>' },
    found: ['error SCHEMA_INVALID_SQL 3'],
  },
  {
    rule: 'every formula that does not resolve',
    changes: { '[Kent]': '[Kant]', '[Amount] *': '[Measures].[Amont] *' },
    found: ['error SCHEMA_INVALID_MDX 11 [Kent]', 'error SCHEMA_INVALID_MDX 12 [Amount]'],
  },
  {
    rule: 'all SQL that is for another database, and what else is wrong',
    changes: {
      '<Table name="town"/>': '<View alias="town"><SQL dialect="access">SELECT TOP 9 * FROM town</SQL></View>',
      'column="amount" aggregator="sum"/>':
        'aggregator="sum"><MeasureExpression><SQL dialect="access">CDbl(amount)</SQL></MeasureExpression></Measure>',
      '"town_id"': '"towns_id"',
    },
    found: ['error SCHEMA_UNKNOWN_COLUMN 4 town_id', 'error SCHEMA_SQL_DIALECT 6', 'error SCHEMA_SQL_DIALECT 10'],
  },
  {
    rule: 'a declared aggregate table that is missing',
    changes: {
      '<Table name="fact"/>':
        '<Table name="fact"><AggName name="by_county"><AggFactCount column="n"/><AggMeasure name="[Measures].[Amount]" column="a"/></AggName></Table>',
    },
    found: ['warning SCHEMA_UNKNOWN_TABLE 3'],
  },
  { rule: 'text after a complete formula', changes: { '* 2': '* 2) + 1' }, found: ['warning SCHEMA_INVALID_MDX 12'] },
  { rule: 'false uniqueMembers', changes: { '"false"': '"true"' }, found: ['warning SCHEMA_FALSE_UNIQUE_MEMBERS 8'] },
  {
    rule: 'facts with no dimension row',
    changes: { '"town_id"': '"lost_id"' },
    found: ['warning SCHEMA_ORPHAN_FACTS 4'],
  },
  { rule: 'a key that repeats', changes: { 'name="town"': 'name="tag"' }, found: ['warning SCHEMA_REPEATED_KEY 5'] },
  {
    rule: 'a many-to-many key may repeat, and facts may lack it',
    changes: { 'name="town"': 'name="tag"', '"town_id"': '"lost_id" manyToMany="true"' },
    found: [],
  },
])('with a database: $rule', async ({ changes, found }) => {
  expect(await problems(changes)).toEqual(found);
});

test('it finds the level of time that has a gap, and says where and what mends it', async () => {
  const time = `<Dimension name="Time" foreignKey="town_id"><Hierarchy primaryKey="id"><Table name="period"/>
    <Level name="Year" column="y" type="Integer" levelType="TimeYears"/>
    <Level name="Month" column="m" type="Integer" levelType="TimeMonths"/></Hierarchy></Dimension><Measure`;
  expect(await checkSchema({ schema: SOUND.replace('<Measure', time), database: database() })).toMatchObject([
    {
      code: 'SCHEMA_TIME_GAPS',
      line: 12,
      message: expect.stringMatching(/after \[Time]\.\[2024]\.\[1]\..*<Calendar>/),
    },
  ]);
});

test('it counts the facts whose key is dangling or NULL', async () => {
  const [problem] = await checkSchema({ schema: SOUND.replace('"town_id"', '"lost_id"'), database: database() });
  expect(problem.message).toContain('2 of the facts');
});

test('without a database it checks the structure, and the syntax of formulas', async () => {
  const found = await problems({ '"sum"': '"summ"', '* 2': '* * 2', '"county"': '"conty"' }, {});
  expect(found.map((problem) => problem.split(' ').slice(0, 3).toSpliced(1, 1).join(' '))).toEqual([
    'error 10',
    'error 12',
  ]);
});

test('text that is no schema is a problem, not a crash', async () => {
  expect(await checkSchema({ schema: '<Schema' })).toMatchObject([{ severity: 'error' }]);
});
