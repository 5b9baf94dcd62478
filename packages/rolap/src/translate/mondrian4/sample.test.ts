import { openSample, sampleSchema4 } from '@cubewright/sample';
import { readAnySchema, writeSchema } from '@cubewright/schema';
import { describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../../test/fixture.ts';
import { checkSchema } from '../../index.ts';

const database = useDatabase(() => openSample({ size: 1500 }));
const open = (settings = {}, schema = sampleSchema4) => watch(database(), schema, { cube: 'Business', settings });

const SALES = `sales JOIN calendar ON order_day = day_key JOIN product USING (product_id)
  JOIN category USING (category_id) JOIN customer USING (customer_id)`;
const TARGETS = `(FROM target WHERE scenario = 'Budget') JOIN calendar USING (day_key) JOIN category USING (category_id)`;

const rounded = (value) => (value === null ? null : Number(Number(value).toFixed(2)));
const bySql = async (sql) => (await database().execute(sql)).rows.map(([value]) => rounded(value));
const cellsOf = (result) => Array.from({ length: result.cellCount }, (_, at) => rounded(result.cell(at).value));

const ALWAYS = { preAggregate: 'always', sparseEvaluation: 'always', closureTables: 'always' };

describe.each([{}, ALWAYS])('cells agree with SQL under %j', (settings) => {
  test.each([
    {
      rule: 'a key of two columns that is not nested',
      set: '[Time].[Calendar].[2024].[Q1].Children',
      measure: 'Profit',
      sql: `SELECT sum(revenue - cost) FROM ${SALES} WHERE year_number = 2024 AND month_number < 4 GROUP BY month_number ORDER BY month_number`,
    },
    {
      rule: 'two members of one name, found by their keys',
      set: '{[Customer].[City].[City].&[London]&[Canada], [Customer].[City].[City].&[London]&[UK]}',
      measure: 'Customers',
      sql: `SELECT count(DISTINCT customer_id) FROM ${SALES} WHERE city = 'London' GROUP BY country ORDER BY country`,
    },
    {
      rule: 'two hierarchies of one dimension constrain one join',
      set: '{[Time].[Calendar].[2024].[Q2]} * {[Time].[Weekday].[Monday]} * [Time].[Year].Children',
      measure: 'Lines',
      sql: `SELECT nullif(count(*) FILTER (year_number = 2024 AND year_number = y AND quarter_name = 'Q2' AND weekday_name = 'Monday'), 0)
        FROM ${SALES}, (VALUES (2023), (2024), (2025)) years (y) GROUP BY y ORDER BY y`,
    },
    {
      rule: 'a second use of a dimension has its own join',
      set: '{([Time].[Year].[2024], [Shipped].[Weekday].[Friday])}',
      measure: 'Revenue',
      sql: `SELECT sum(revenue) FROM ${SALES} WHERE year_number = 2024 AND ship_day IN (SELECT day_key FROM calendar WHERE weekday_name = 'Friday')`,
    },
    {
      rule: 'a parent-child level counts over its subtrees',
      set: '[Staff].[Reports].[All Staff].Children',
      measure: 'Customers',
      sql: 'SELECT count(DISTINCT customer_id) FROM sales',
    },
    {
      rule: 'a fact that is linked at a coarser attribute counts once above it',
      set: '[Time].[Calendar].[2024].Children',
      measure: 'Target',
      sql: `SELECT sum(target_revenue) FROM ${TARGETS} WHERE year_number = 2024 GROUP BY quarter_name ORDER BY quarter_name`,
    },
    {
      rule: 'and once in another hierarchy, and through an outer table',
      set: '{[Time].[Year].[2025]} * [Product].[Range].[Department].Members',
      measure: 'Target',
      sql: `SELECT sum(target_revenue) FROM ${TARGETS} WHERE year_number = 2025 GROUP BY department ORDER BY department`,
    },
    {
      rule: 'it lies in no finer member',
      set: '{([2024].[Q1].[Mar].[1], [All Weekday]), ([2024], [Weekday].[Monday])}',
      measure: 'Target',
      sql: 'VALUES (NULL), (NULL)',
    },
    {
      rule: 'nor in a member of an unlinked dimension',
      set: '{[Channel].[All Channel], [Channel].[Online]}',
      measure: 'Target',
      sql: `SELECT sum(target_revenue) FROM ${TARGETS} UNION ALL SELECT NULL ORDER BY 1 NULLS LAST`,
    },
  ])('$rule', async ({ set, measure, sql }) => {
    const { engine } = await open(settings);
    const result = await engine.query(`SELECT ${set} ON 0 FROM [Business] WHERE [Measures].[${measure}]`);
    expect(cellsOf(result)).toEqual(await bySql(sql));
  });
});

test.each([
  { rule: 'a hierarchy alone', name: '[Weekday].[Monday]', found: '[Time].[Weekday].[Monday]' },
  { rule: 'a member of any hierarchy', name: '[Shipped].[Monday]', found: '[Shipped].[Weekday].[Monday]' },
  { rule: 'a member alone', name: '[Online]', found: '[Channel].[Channel].[Online]' },
  { rule: "Mondrian 3's spelling", name: '[Shipped.Calendar].[2024]', found: '[Shipped].[Calendar].[2024]' },
  {
    rule: 'a level without its hierarchy',
    name: '[Time].[Month].&[3]&[2024]',
    found: '[Time].[Calendar].[2024].[Q1].[Mar]',
  },
  { rule: 'a number as Java writes it', name: '[Time].[Year].[2024.0]', found: '[Time].[Year].[2024]' },
  { rule: "an attribute's All member", name: '[Tier].DefaultMember', found: '[Product].[Tier].[All Tier]' },
])('names: $rule', async ({ name, found }) => {
  expect(await (await open()).names(`{${name}}`)).toEqual([found]);
});

test.each([
  { rule: 'a dimension of several hierarchies is none of them', set: '[Time].Members' },
  { rule: 'a key needs all its columns', set: '{[Time].[Calendar].[Month].&[3]}' },
  { rule: 'no Fact Count is added', set: '{[Measures].[Fact Count]}' },
])('names: $rule', async ({ set }) => {
  const { engine } = await open();
  await expect(engine.query(`SELECT ${set} ON 0 FROM [Business]`)).rejects.toMatchObject({
    code: expect.stringMatching(/^MDX_/),
  });
});

test('a grant leaves the other hierarchies of its dimension open, and their cells follow its policy', async () => {
  const { engine } = await open();
  const result = await engine.query('SELECT [Customer].[Segment].Children ON 0 FROM [Business]', { role: 'Canada' });
  const sql = `SELECT sum(revenue) FILTER (country = 'Canada') FROM ${SALES} GROUP BY segment ORDER BY segment`;
  expect(cellsOf(result)).toEqual(await bySql(sql));
});

test('a role built in code cannot take a dimension of several hierarchies for one of them', async () => {
  const { engine } = await open();
  const hierarchyGrants = [{ hierarchy: '[Customer]', access: 'none' }];
  const role = {
    name: 'R',
    schemaGrants: [{ access: 'all', cubeGrants: [{ cube: 'Business', access: 'all', hierarchyGrants }] }],
  };
  await expect(engine.query('SELECT FROM [Business]', { role })).rejects.toMatchObject({ code: 'ACCESS_INVALID_ROLE' });
});

test("a shared dimension's cube is not listed, and a role with grants does not open it", async () => {
  const { engine } = await open();
  const mdx = 'SELECT [Time].[Year].Children ON 0 FROM [$Time]';
  expect((await engine.cubes()).map(({ name }) => name)).toEqual(['Business']);
  expect((await engine.query(mdx)).axes[0].tuples).toHaveLength(3);
  await expect(engine.query(mdx, { role: 'Canada' })).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE' });
});

test('drill-through gives each coarse fact once', async () => {
  const { engine } = await open();
  const { rows } = await engine.drillthrough(
    'SELECT [Measures].[Target] ON 0 FROM [Business] WHERE [Time].[Year].[2024]',
  );
  expect([rows.length]).toEqual(await bySql(`SELECT count(*) FROM ${TARGETS} WHERE year_number = 2024`));
});

test.each(['yaml', 'json', 'object'])('it is served from %s too', async (format) => {
  const schema = format === 'object' ? readAnySchema(sampleSchema4).schema : writeSchema(sampleSchema4, { format });
  const { engine } = await open({}, schema);
  const result = await engine.query('SELECT [Measures].[Profit] ON 0 FROM [Business]');
  expect(cellsOf(result)).toEqual(await bySql('SELECT sum(revenue - cost) FROM sales'));
  expect(engine.schema4.physicalSchema.links).toHaveLength(1);
  expect(engine.schema.roles.map(({ name }) => name)).toEqual(['Canada']);
});

test('it has no problem, and every missing table and column would be told', async () => {
  expect(await checkSchema({ schema: sampleSchema4, database: database() })).toEqual([]);
  const schema = sampleSchema4
    .replace('"segment"', '"segmnt"')
    .replace('name="cost"', 'name="Cost"')
    .replace('<Table name="employee" ', '<Table name="employe" alias="employee" ');
  const problems = await checkSchema({ schema, database: database() });
  expect(problems.map(({ code, suggestions }) => `${code} ${suggestions[0]}`)).toEqual([
    'SCHEMA_UNKNOWN_COLUMN cost',
    'SCHEMA_UNKNOWN_TABLE employee',
    'SCHEMA_UNKNOWN_COLUMN segment',
  ]);
});
