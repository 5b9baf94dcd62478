import { readFileSync } from 'node:fs';
import type { Database } from '@cubewright/dialects';
import { openSample, sampleSchema } from '@cubewright/sample';
import { describe, expect, onTestFinished, test } from 'vitest';
import { grid, ON, openShopDatabase, shopSchema, tablesRead } from '../../test/shop-aggregates.ts';
import { buildAggregates, generateAggregateSql, recommendAggregates, verifyAggregates } from '../aggregates.ts';
import { createEngine } from '../index.ts';

const BUILT_ONLY = { useAggregates: true };
const fixture = (name: string) => readFileSync(new URL(`../../test/fixtures/${name}`, import.meta.url), 'utf8');
const planOf = (...tables) => ({ format: 'cubewright-aggregates', version: 1, tables }) as const;
const table = (name: string, levels: string[], more = {}) => ({
  name: `cw_agg_${name}`,
  cube: 'Sales',
  levels,
  measures: ['Takings'],
  ...more,
});
const YEARLY = planOf(table('years', ['[Day].[Year]']));
const TAKINGS = grid('Takings', '[Day].[Year].Members');

async function openShop() {
  const database = await openShopDatabase();
  onTestFinished(() => database.close());
  return { schema: shopSchema(), database };
}

async function madeTables(database: Database) {
  return (await database.tables()).map(({ name }) => name).filter((name) => name.startsWith('cw_'));
}

describe('on the sample', () => {
  const queries = [
    grid('Profit', '[Time].[2024].Children * [Product].Children'),
    grid('Revenue', 'NON EMPTY [Product].[Category].Members * [Channel].Members'),
    grid('Units', '{[Store].[All Stores], [Store].[Country].Members}'),
    grid('Customers', '[Time].[Year].Members'),
    grid('Rating', '[Shipping].Members', 'Orders'),
    grid('Promoted Revenue', '[Line Size].Members * [Audience].Children', 'Orders'),
    grid('Largest Line', '[Employee].[Employee].Members', 'Orders'),
    grid('Return Rate', '[Time].[Year].Members', 'Business'),
  ];

  test('the recommended tables serve the log within the budget, and are as large as expected', async () => {
    const database = await openSample({ size: 3000 });
    onTestFinished(() => database.close());
    const options = { schema: sampleSchema, database };
    const found = await recommendAggregates({
      ...options,
      queries: [...queries, 'SELECT FROM Nowhere'],
      maxRows: 1000,
    });
    expect(await madeTables(database)).toEqual([]);
    expect(found.skipped).toMatchObject([{ mdx: 'SELECT FROM Nowhere', error: { code: 'MDX_UNKNOWN_CUBE' } }]);
    expect(found.servedCount).toBe(found.statementCount);
    expect(found.rowsReadBefore).toBeGreaterThan(10 * found.rowsReadAfter);

    const steps = await buildAggregates({ ...options, plan: JSON.parse(JSON.stringify(found.plan)), write: true });
    expect(steps.reduce((sum, { rows }) => sum + rows, 0)).toBeLessThanOrEqual(1000);
    for (const { name, estimatedRows } of found.plan.tables) {
      expect(steps.find((step) => step.table === name).rows).toBeLessThanOrEqual(1.1 * estimatedRows);
    }
    for (const mdx of queries) {
      const { read } = await tablesRead(database, { mdx, schema: sampleSchema, settings: BUILT_ONLY });
      expect(read, mdx).toMatch(/^(cw_agg_\w+,?)+$/);
    }
    const verdicts = await verifyAggregates(options);
    expect(new Set(verdicts.map((each) => each.table)).size).toBe(steps.length);
    expect(verdicts.flatMap(({ examples }) => examples)).toEqual([]);
  });
});

describe('recommend', () => {
  const byLand = grid('Takings', '[Home Place].[Land].Members');
  const byQuarter = grid('Takings', '[Day].[Quarter].Members');
  test.each([
    {
      rule: 'one table for two grains',
      queries: [byLand, byQuarter],
      maxTables: 1,
      levels: [['[Day].[Quarter]', '[Home Place].[Land]']],
    },
    {
      rule: 'what is asked most',
      queries: [byLand, byQuarter, byQuarter, byQuarter, byQuarter],
      maxRows: 8,
      levels: [['[Day].[Quarter]']],
    },
    { rule: 'what fits', queries: [byLand, byQuarter, byQuarter], maxRows: 7, levels: [['[Home Place].[Land]']] },
    { rule: 'nothing, if nothing fits', queries: [byQuarter], maxRows: 7, levels: [] },
  ])('picks $rule', async ({ levels, ...options }) => {
    const { plan } = await recommendAggregates({ ...(await openShop()), ...options });
    expect(plan.tables.map((each) => each.levels)).toEqual(levels);
  });

  test('keeps the foreign key of a table that repeats facts, and leaves out a measure that fails', async () => {
    const { database } = await openShop();
    await database.execute('INSERT INTO day VALUES (0, 2024, 1)');
    const schema = shopSchema().replace('column="rating"', 'column="no_such"');
    const { plan } = await recommendAggregates({ schema, database, queries: [TAKINGS] });
    expect(plan.tables).toMatchObject([
      { levels: [], columns: ['day_id'], measures: ['Takings', 'Top Sale', 'Mean Sale', 'Lines'] },
    ]);
    await expect(buildAggregates({ schema, database, plan: YEARLY, write: true })).rejects.toThrow(
      'several rows of day',
    );
  });
});

describe('build', () => {
  test('writes only when asked, and fills the coarse from the fine', async () => {
    const shop = await openShop();
    const plan = planOf(
      ...YEARLY.tables,
      table('quarters', ['[Day].[Quarter]']),
      table('keys', [], { columns: ['day_id', 'buyer_id'] }),
    );
    const order = [
      ['cw_agg_keys', undefined],
      ['cw_agg_quarters', 'cw_agg_keys'],
      ['cw_agg_years', 'cw_agg_quarters'],
    ];
    expect((await buildAggregates({ ...shop, plan })).map((step) => [step.table, step.source])).toEqual(order);
    expect(await madeTables(shop.database)).toEqual([]);

    const heard = [];
    const steps = await buildAggregates({
      ...shop,
      plan,
      write: true,
      onProgress: (step) => heard.push([step.position, step.rows]),
    });
    expect(steps.map((step) => [step.table, step.source])).toEqual(order);
    expect(steps[2].sql).not.toContain('"sale"');
    expect(heard.slice(2)).toEqual([
      [2, undefined],
      [2, 8],
      [3, undefined],
      [3, 2],
    ]);
    expect((await verifyAggregates(shop)).map(({ differenceCount }) => differenceCount)).toEqual([0, 0, 0]);
  });

  test('a build that fails leaves the old table, and nothing half made', async () => {
    const shop = await openShop();
    await buildAggregates({ ...shop, plan: YEARLY, write: true });
    const seen = [];
    const renameTable = async () => {
      seen.push(...(await (await createEngine(shop)).aggregates.list()).map((each) => each.table));
      throw new Error('No room');
    };
    await expect(
      buildAggregates({ ...shop, database: { ...shop.database, renameTable }, plan: YEARLY, write: true }),
    ).rejects.toThrow('No room');
    expect(seen).toEqual(['cw_agg_years']);
    expect(await madeTables(shop.database)).toEqual(['cw_agg_years']);
  });

  test('a table goes stale, which verify and checkAggregates see, until it is built again', async () => {
    const shop = await openShop();
    await buildAggregates({ ...shop, plan: YEARLY, write: true });
    await shop.database.execute(`INSERT INTO sale VALUES (0, 0, 1, 'Web', 1000, NULL), (99, 0, 1, 'Web', 5, NULL)`);
    const [verdict] = await verifyAggregates({ ...shop, tables: ['cw_agg_years'] });
    expect(verdict).toMatchObject({ groupCount: 3, differenceCount: 2 });
    expect(verdict.examples.join()).toMatch(/= 2023.* is 300, and the facts give 301/);
    const asked = {
      mdx: grid('Takings', '[Day].[All Days]'),
      settings: { ...BUILT_ONLY, checkAggregates: 'always' },
    } as const;
    expect((await tablesRead(shop.database, asked)).read).toBe('sale');

    expect(await buildAggregates({ ...shop, plan: YEARLY, write: true })).toMatchObject([{ replaces: true, rows: 3 }]);
    expect((await tablesRead(shop.database, asked)).read).toBe('cw_agg_years');
  });

  test.each(['cw_agg_years', 'cw_new_years', 'CW_AGG_YEARS'])('never touches another’s table %s', async (name) => {
    const shop = await openShop();
    await shop.database.execute(`CREATE TABLE "${name}" AS SELECT 7 AS mine`);
    const plan = planOf(table('quarters', ['[Day].[Quarter]']), ...YEARLY.tables);
    await expect(buildAggregates({ ...shop, plan, write: true })).rejects.toMatchObject({
      code: 'CONFIG_TABLE_EXISTS',
    });
    expect((await shop.database.execute(`SELECT * FROM ${name}`)).rows).toEqual([[7]]);
    expect(await madeTables(shop.database)).not.toContain('cw_agg_quarters');
  });

  test.each([
    { plan: null, says: '"format"' },
    { plan: { ...YEARLY, version: 2 }, says: 'version 2' },
    { plan: planOf({ ...YEARLY.tables[0], name: 'sale' }), says: 'not "sale"' },
    { plan: planOf(...YEARLY.tables, ...YEARLY.tables), says: 'two tables' },
    { plan: planOf(table('a', ['[Day].[Yaer]'])), says: 'no level', suggestion: '[Day].[Year]' },
    { plan: planOf(table('a', [], { level: [] })), says: 'no field', suggestion: 'levels' },
    { plan: planOf(table('a', [], { cube: 'Both' })), says: 'no plain cube' },
    { plan: planOf(table('a', [], { columns: ['1; DROP TABLE sale'] })), says: 'no fact column' },
    { plan: planOf(table('a', [], { measures: 'Takings' })), says: 'list of names' },
  ])('refuses a plan: $says', async ({ plan, says, suggestion }) => {
    const error = await buildAggregates({ ...(await openShop()), plan, write: true }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'CONFIG_AGGREGATE_PLAN', message: expect.stringContaining(says) });
    if (suggestion) expect(error.suggestions).toContain(suggestion);
  });

  test.each([
    { change: 'a level is renamed', from: 'name="Quarter"', to: 'name="Season"', reads: 'cw_agg_years' },
    { change: 'a level has another column', from: 'column="yr"', to: 'column="qtr"', reads: 'sale' },
    { change: 'a dimension has another key', from: 'foreignKey="day_id"', to: 'foreignKey="buyer_id"', reads: 'sale' },
    { change: 'a measure has another column', from: 'column="amount"', to: 'column="rating"', reads: 'sale' },
    {
      change: 'the facts are filtered',
      from: '<Table name="sale">',
      to: '<Table name="sale"><SQL>amount > 9</SQL>',
      reads: 'sale',
    },
  ])('after $change, queries read $reads', async ({ from, to, reads }) => {
    const shop = await openShop();
    await buildAggregates({ ...shop, plan: YEARLY, write: true });
    const schema = shop.schema.replace(from, to);
    expect((await tablesRead(shop.database, { mdx: TAKINGS, schema, settings: BUILT_ONLY })).read).toBe(reads);
  });
});

describe('version 1 of the stored formats', () => {
  const mdx = grid('Mean Rating', '[Day].Members * [Gender].Members');

  test('a plan builds', async () => {
    const shop = await openShop();
    await buildAggregates({ ...shop, plan: JSON.parse(fixture('aggregates-v1.json')), write: true });
    expect((await tablesRead(shop.database, { mdx, settings: BUILT_ONLY })).read).toBe('cw_agg_kept');
  });

  test('a table is read, verified and replaced', async () => {
    const shop = await openShop();
    await shop.database.execute(fixture('aggregates-v1.sql'));
    for (const each of [
      mdx,
      grid('Top Sale', '[Channel].Members'),
      grid('Buyers', '[Day].[Quarter].Members * [Channel].Children'),
    ]) {
      expect((await tablesRead(shop.database, { mdx: each, settings: BUILT_ONLY })).read).toBe('cw_agg_kept');
    }
    expect((await (await createEngine(shop)).aggregates.list())[0].unknownColumns).toEqual([]);
    expect(await verifyAggregates(shop)).toMatchObject([{ differenceCount: 0 }]);
    expect(await buildAggregates({ ...shop, plan: JSON.parse(fixture('aggregates-v1.json')) })).toMatchObject([
      { replaces: true },
    ]);
  });

  test('a table of a later version is neither read nor replaced', async () => {
    const shop = await openShop();
    await shop.database.execute(fixture('aggregates-v1.sql').replace('cubewright_v1', 'cubewright_v2'));
    expect(await tablesRead(shop.database, { mdx, settings: BUILT_ONLY })).toMatchObject({
      read: 'sale',
      reasons: expect.stringContaining('later release'),
    });
    await expect(buildAggregates({ ...shop, plan: JSON.parse(fixture('aggregates-v1.json')) })).rejects.toThrow(
      'later release',
    );
  });
});

describe('generateAggregateSql', () => {
  test.each(['Takings', 'Mean Rating', 'Top Sale', 'Buyers'])(
    'gives a lost and a collapsed table for %s',
    async (measure) => {
      const shop = await openShop();
      const mdx = `${grid(measure, '[Day].[Quarter].Members * [Home Place].Children')} WHERE [Channel].[Web]`;
      const tables = await generateAggregateSql({ ...shop, mdx });
      expect(tables.map(({ kind, insert }) => [kind, insert.includes('join')])).toEqual([
        ['lost', false],
        ['collapsed', true],
      ]);
      for (const { table: name, create, insert } of tables) {
        await shop.database.execute(create);
        expect((await tablesRead(shop.database, { mdx, settings: ON })).read).not.toBe(name);
        await shop.database.execute(insert);
        expect((await tablesRead(shop.database, { mdx, settings: ON })).read).toBe(name);
      }
    },
  );
});
