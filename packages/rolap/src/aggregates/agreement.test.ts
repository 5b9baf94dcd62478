import { type Database, openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadUntidy } from '../../test/untidy.ts';
import { aggregatedSchema, loadHandMade, untidyPlan } from '../../test/untidy-aggregates.ts';
import { buildAggregates, verifyAggregates } from '../aggregates.ts';
import { createEngine, type Engine } from '../index.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 40);
const URLS = { duckdb: 'duckdb::memory:', postgres: process.env.CUBEWRIGHT_TEST_POSTGRES_URL };
const HIERARCHIES = ['Day', 'Item', 'Shop', 'Depot', 'Clerk', 'Channel'];
const MEASURES = ['Amount', 'Amount', 'Buyers', 'Buyers', 'Ratings', 'Rating', 'Least', 'Last Note', 'Last Paid'];

/** Without dangling keys, the tables that were made by inner joins are complete. */
const TIDYING = `DELETE FROM untidy_sale WHERE NOT COALESCE(day_id < 48 AND item_id < 8 AND shop_id < 7, FALSE)`;

function randomOf(seed: number) {
  let state = seed * 7919 + 11;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return (state >> 4) % limit;
  };
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)] };
}

/** Some measures by one or two hierarchies, with no slicer, a plain one or a compound one. */
function randomQuery(seed: number, members: Record<string, string[]>): string {
  const { below, pick } = randomOf(seed);
  const some = <T>(most: number, make: () => T) => Array.from({ length: 1 + below(most) }, make);
  const free = [...HIERARCHIES];
  const take = () => free.splice(below(free.length), 1)[0];
  const partOf = (hierarchy: string) => {
    const member = pick(members[hierarchy]);
    const all = members[hierarchy][0];
    return pick([all, `${all}.Children`, member, `${member}.Children`, `${member}.Level.Members`]);
  };
  const rows = some(2, take).map((hierarchy) => `{${some(2, () => partOf(hierarchy))}}`);
  const sliced = below(3) === 0 ? some(2, take).filter((hierarchy) => hierarchy !== 'Depot') : [];
  const tuples = some(3, () => `(${sliced.map((hierarchy) => pick(members[hierarchy]))})`);
  return `SELECT {${some(2, () => `[Measures].[${pick(MEASURES)}]`)}} ON 0,
    ${pick(['', 'NON EMPTY'])} ${rows.join(' * ')} ON 1 FROM Sales ${sliced.length > 0 ? `WHERE {${tuples}}` : ''}`;
}

async function answer(engine: Engine, mdx: string) {
  const result = await engine.query(mdx);
  return {
    rows: result.axes[1].tuples.map((tuple) => tuple.map((member) => member.uniqueName).join()),
    cells: Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value),
  };
}

/** A PostgreSQL schema of its own, as other tests have untidy tables on the same server. */
async function openEmpty(url: string, name: string): Promise<Database> {
  if (url.startsWith('duckdb')) return openDatabase(url);
  const database = await openDatabase(`${url}${url.includes('?') ? '&' : '?'}options=-c%20search_path%3D${name}`);
  await database.execute(`DROP SCHEMA IF EXISTS ${name} CASCADE`);
  await database.execute(`CREATE SCHEMA ${name}`);
  return database;
}

for (const [name, url] of Object.entries(URLS)) {
  describe.skipIf(!url).each(['untidy', 'tidy'])(`aggregates of %s facts on ${name}`, (facts) => {
    let database: Database;
    let plain: Engine;
    let aggregated: Engine;
    let tables: string[];
    const members: Record<string, string[]> = {};
    const read: string[] = [];

    beforeAll(async () => {
      database = await openEmpty(url, `aggregates_${facts}`);
      await loadUntidy(database);
      if (facts === 'tidy') await database.execute(TIDYING);
      await loadHandMade(database);
      const options = { schema: aggregatedSchema, database };
      await buildAggregates({ ...options, plan: untidyPlan, write: true });
      plain = await createEngine(options);
      aggregated = await createEngine({
        ...options,
        settings: { useAggregates: true, readAggregates: true },
        hooks: {
          onStatement: ({ aggregate, error }) =>
            void (aggregate?.table && read.push(error ? 'failed' : aggregate.table)),
        },
      });
      tables = (await aggregated.aggregates.list()).map(({ table }) => table);
      for (const hierarchy of HIERARCHIES) {
        members[hierarchy] = (await answer(plain, `SELECT {} ON 0, [${hierarchy}].Members ON 1 FROM Sales`)).rows;
      }
    }, 60_000);
    afterAll(() => database.close());

    // A random half of the tables is offline, so that the larger ones have their turn.
    test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('change no answer, seed %i', async (seed) => {
      const { below } = randomOf(seed + 1000);
      for (const table of tables) {
        const isOnline = below(2) === 0 && !(table.startsWith('cw_') && seed % 2 === 0);
        aggregated.aggregates[isOnline ? 'bringOnline' : 'takeOffline'](table);
      }
      await aggregated.cache.flush();
      const mdx = randomQuery(facts === 'tidy' ? seed : seed + SEEDS, members);
      expect(await answer(aggregated, mdx), mdx).toEqual(await answer(plain, mdx));
    });

    test('and they were read', () => {
      expect(read).not.toContain('failed');
      expect(read.length).toBeGreaterThan(SEEDS / 3);
      expect(new Set(read).size).toBeGreaterThan(5);
    });

    test('those that were built agree with the facts, and the wrong ones do not', async () => {
      const verdicts = await verifyAggregates({ schema: aggregatedSchema, database });
      const wrong = verdicts.filter(({ differenceCount }) => differenceCount > 0).map(({ table }) => table);
      const outer = facts === 'tidy' ? [] : ['agg_outer_families_untidy_sale', 'agg_outer_towns_untidy_sale'];
      expect(verdicts).toHaveLength(tables.length);
      expect(wrong.sort()).toEqual(['agg_filtered_untidy_sale', ...outer]);
    });
  });
}
