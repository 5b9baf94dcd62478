import { expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE fact (team VARCHAR, id INTEGER, amount BIGINT);
  INSERT INTO fact VALUES ('a', 1, 123456789012345678), ('a', 2, 123456789012345679), ('a', 3, NULL),
    ('b', 4, 9007199254740991), ('b', 5, 2), ('c', 6, -123456789012345677), ('c', 7, 123456789012345678)`);

const SCHEMA = cubeOf(
  `<Dimension name="Team"><Hierarchy hasAll="true">
    <Level name="Team" column="team"/><Level name="Id" column="id" type="Integer"/></Hierarchy></Dimension>`,
  {
    rest: `<Measure name="Most" column="amount" aggregator="max" formatString="0"/>
      <Measure name="Least" column="amount" aggregator="min" formatString="#,##0.00;(0)"/>`,
  },
);

const CELLS = [
  { rule: 'a fact', at: '[Amount], [Team].[a].[2]', shows: '123,456,789,012,345,679' },
  { rule: 'a sum', at: '[Amount], [Team].[a]', shows: '246,913,578,024,691,357' },
  { rule: 'a sum of short integers', at: '[Amount], [Team].[b]', shows: '9,007,199,254,740,993' },
  { rule: 'a short sum of long integers', at: '[Amount], [Team].[c]', shows: '1' },
  { rule: 'the greater of two that share a double', at: '[Most], [Team].[a]', shows: '123456789012345679' },
  { rule: 'the lesser of them', at: '[Least], [Team].[a]', shows: '123,456,789,012,345,678.00' },
  { rule: 'a negative one', at: '[Least], [Team].[c]', shows: '(123456789012345677)' },
];

test.each(CELLS)('keeps the digits of $rule, from the database and from finer cells', async ({ at, shows }) => {
  const query = `SELECT {([Measures].${at})} ON 0 FROM [C]`;
  const [cold, warm] = [await watch(database(), SCHEMA), await watch(database(), SCHEMA)];
  await warm.engine.query('SELECT [Measures].Members ON 0, [Team].[Id].Members ON 1 FROM [C]');
  for (const { engine } of [cold, warm]) {
    const { value, formatted } = (await engine.query(query)).cell(0);
    expect([formatted, value]).toEqual([shows, Number(shows.replace('(', '-').replace(/[,)]/g, ''))]);
  }
});

test('keeps them over a set in the slicer', async () => {
  const { engine } = await watch(database(), SCHEMA);
  const result = await engine.query('SELECT [Measures].[Amount] ON 0 FROM [C] WHERE {[Team].[a].[2], [Team].[b].[5]}');
  expect(result.cell(0).formatted).toBe('123,456,789,012,345,681');
});
