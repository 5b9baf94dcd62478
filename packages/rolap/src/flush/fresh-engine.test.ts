import { type Database, openDatabase } from '@cubewright/dialects';
import { openSample, sampleSchema } from '@cubewright/sample';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cellsOf } from '../../test/ledger.ts';
import { loadUntidy, untidySchema } from '../../test/untidy.ts';
import { createEngine, type Region } from '../index.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 2);
const ROUNDS = 5;

interface Warehouse {
  name: string;
  schema: string;
  open(): Promise<Database>;
  facts: string;
  /** The column of one measure of the cube Sales. */
  measure: [name: string, column: string];
  /** For each hierarchy of Sales, the SQL for the names on the path of the fact `f`. */
  paths: Record<string, string>;
  cubes: Record<string, { measures: string[]; levels: string[] }>;
}

const WAREHOUSES: Warehouse[] = [
  {
    name: 'the sample',
    schema: sampleSchema,
    open: () => openSample({ size: 600 }),
    facts: 'sales',
    measure: ['Revenue', 'revenue'],
    paths: {
      Time: 'year_number, quarter_name, month_name FROM f JOIN calendar ON day_key = order_day',
      Product:
        'department, category_name, brand FROM f JOIN product USING (product_id) JOIN category USING (category_id)',
      Store: 'region, country, store_name FROM f JOIN store USING (store_id)',
      Channel: 'channel FROM f',
    },
    cubes: {
      Sales: {
        measures: ['Revenue', 'Units', 'Customers'],
        levels: ['[Time].[Year]', '[Time].[Month]', '[Product].[Brand]', '[Store].[Country]', '[Channel].[Channel]'],
      },
      Orders: {
        measures: ['Revenue', 'Largest Line', 'Promoted Revenue'],
        levels: ['[Order Date].[Quarter]', '[Ship Date].[Month]', '[Geography].[Country]', '[Employee].[Employee]'],
      },
      Business: {
        measures: ['Revenue', 'Refunds', 'Units Received'],
        levels: ['[Time].[Quarter]', '[Product].[Department]', '[Store].[Store]'],
      },
    },
  },
  {
    name: 'untidy data',
    schema: untidySchema,
    async open() {
      const database = await openDatabase('duckdb::memory:');
      await loadUntidy(database);
      return database;
    },
    facts: 'untidy_sale',
    measure: ['Amount', 'amount'],
    paths: {
      Day: 'yr, qtr, mon FROM f JOIN untidy_day USING (day_id)',
      Item: 'family, kind, item FROM f JOIN untidy_item USING (item_id) JOIN untidy_kind USING (kind_id)',
      Shop: 'region, town, shop_id FROM f JOIN untidy_shop USING (shop_id)',
      Depot: 'side, depot_id FROM f JOIN untidy_depot USING (depot_id) ORDER BY side',
      Channel: 'channel FROM f',
    },
    cubes: {
      Sales: {
        measures: ['Amount', 'Least', 'Rating', 'Buyers', 'Last Note'],
        levels: [
          '[Day].[Quarter]',
          '[Item].[Kind]',
          '[Item].[Name]',
          '[Shop].[Town]',
          '[Depot].[Side]',
          '[Clerk].[Number]',
        ],
      },
    },
  },
];

function randomOf(seed: number) {
  let state = seed * 7919 + 1;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)] };
}

type Random = ReturnType<typeof randomOf>;

/** Whole levels or parts of them, with or without their totals, and at times a slicer of one member or two. */
function randomQuery({ cubes }: Warehouse, { below, pick }: Random): string {
  const [cube, { measures, levels }] = pick(Object.entries(cubes));
  const hierarchyOf = (level: string) => level.split('.')[0];
  const chosen = new Map([pick(levels), pick(levels), pick(levels)].map((level) => [hierarchyOf(level), level]));
  const [first, second, sliced] = chosen.values();
  const part = (level: string) => `Subset(${level}.Members, ${below(2)}, ${1 + below(3)})`;
  const setOf = (level: string) =>
    pick([`${level}.Members`, part(level), `{${hierarchyOf(level)}.DefaultMember, ${level}.Members}`]);
  const rows = second ? `${setOf(first)} * ${setOf(second)}` : setOf(first);
  const columns = [pick(measures), pick(measures)].map((name) => `[Measures].[${name}]`);
  const where = sliced ? `WHERE ${part(sliced)}` : '';
  return `SELECT {${columns}} ON 0, ${pick(['', 'NON EMPTY'])} ${rows} ON 1 FROM ${cube} ${where}`;
}

/** Changes one fact, and gives some region that holds it. */
async function randomWrite(database: Database, warehouse: Warehouse, { below, pick }: Random): Promise<Region> {
  const { facts, paths, measure } = warehouse;
  const rowId = pick((await database.execute(`SELECT rowid FROM ${facts} ORDER BY 1`)).rows)[0];
  const fact = `FROM ${facts} WHERE rowid = ${rowId}`;
  const factors: Region[] = [];
  for (const [hierarchy, sql] of Object.entries(paths)) {
    const [path] = (await database.execute(`WITH f AS (SELECT * ${fact}) SELECT ${sql}`)).rows;
    if (path === undefined || below(3) === 0) continue;
    const name = [hierarchy, ...path.slice(0, 1 + below(path.length))].map((part) => `[${part ?? '#null'}]`).join('.');
    factors.push(pick([name, name, name, { from: name }, { to: name }]));
  }
  const update = `UPDATE ${facts} SET ${measure[1]} = ${measure[1]} + 5000 WHERE rowid = ${rowId}`;
  const write = pick([update, `DELETE ${fact}`, `INSERT INTO ${facts} SELECT * ${fact}`]);
  await database.execute(write);
  const region = { crossjoin: write === update ? [...factors, `[Measures].[${measure[0]}]`] : factors };
  return below(4) === 0 ? { union: [region, { crossjoin: factors.slice(0, 2) }] } : region;
}

describe.each(WAREHOUSES)('after a write and a flush of its region, $name reads as in a fresh engine', (warehouse) => {
  test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('seed %i', { timeout: 180_000 }, async (seed) => {
    const database = await warehouse.open();
    onTestFinished(() => database.close());
    const { schema } = warehouse;
    const random = randomOf(seed);
    const queries = Array.from({ length: 8 }, () => randomQuery(warehouse, random));
    const engine = await createEngine({ schema, database });
    const fresh = await createEngine({ schema, database, settings: { maxCacheBytes: 0 } });
    for (const mdx of queries) await engine.query(mdx);

    for (let round = 0; round < ROUNDS; round++) {
      const cells = await randomWrite(database, warehouse, random);
      await engine.cache.flush({ cube: 'Sales', cells });
      // Those that are left out meet the next flush with segments that are cut already.
      for (const mdx of queries.filter(() => round === ROUNDS - 1 || random.below(3) > 0)) {
        expect(await cellsOf(engine, mdx), `${JSON.stringify(cells)}\n${mdx}`).toEqual(await cellsOf(fresh, mdx));
      }
    }
  });
});
