import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { Random, randomQuery } from '../../test/random-queries.ts';
import { cellBySql } from '../../test/sample-oracle.ts';
import { createEngine, type Engine, type Result } from '../index.ts';
import { DEFAULT_CELL_SETTINGS } from '../settings/cell-settings.ts';

// CUBEWRIGHT_TEST_SEEDS=2000 makes a long run, and CUBEWRIGHT_TEST_FIRST_SEED moves it on.
const FIRST = Number(process.env.CUBEWRIGHT_TEST_FIRST_SEED ?? 0);
const SEEDS = Array.from({ length: Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 50) }, (_, index) => FIRST + index);
const CELLS_BY_SQL = 3;

const SWITCHES = [
  'predictLoads',
  'sparseEvaluation',
  'bulkReads',
  'memoization',
  'keepStatements',
  ...Object.keys(DEFAULT_CELL_SETTINGS),
];
const ALWAYS = {
  sparseEvaluation: 'always',
  bulkReads: 'always',
  preAggregate: 'always',
  rankInDatabase: 'always',
  closureTables: 'always',
  columnarLevels: 'always',
  sendExclusions: 'always',
};
const switches = (isOn: (index: number) => boolean) =>
  Object.fromEntries(SWITCHES.map((name, index) => [name, isOn(index) && (ALWAYS[name] ?? true)]));
const OPTIMISED = {
  default: {},
  always: ALWAYS,
  'odd switches': switches((index) => index % 2 === 1),
  'even switches': switches((index) => index % 2 === 0),
};

const database = useDatabase(() => openSample({ size: 1500 }));
const engines = new Map<string, Engine>();
let unoptimised: Engine;
let cellsChecked = 0;

beforeAll(async () => {
  const open = (settings) => createEngine({ schema: sampleSchema, database: database(), settings });
  unoptimised = await open(switches(() => false));
  for (const [name, settings] of Object.entries(OPTIMISED)) engines.set(name, await open(settings));
});
afterAll(() => Promise.all([unoptimised, ...engines.values()].map((engine) => engine.close())));

const rounded = (value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(11)) + 0 : value);

/** One line for the columns, and one for each row with its cells. */
function linesOf(result: Result): string[] {
  const [columns, rows] = result.axes.map(({ tuples }) =>
    tuples.map((tuple) => `${tuple.map((each) => each.uniqueName)}`),
  );
  const cellsOf = (row: number) =>
    columns.map((_, column) => result.cell([column, row])).map(({ value, error }) => error?.code ?? rounded(value));
  return [`${columns}`, ...rows.map((names, row) => `${names} = ${cellsOf(row).map(String)}`)];
}

async function expectSqlToAgree(mdx: string, result: Result, random: Random): Promise<void> {
  if (result.cellCount === 0 || mdx.includes('FROM (')) return;
  const [columns, rows] = result.axes.map(({ tuples }) => tuples);
  for (let count = 0; count < CELLS_BY_SQL; count++) {
    const [column, row] = [count % columns.length, random.below(rows.length)];
    const value = await cellBySql(database(), columns[column][0], rows[row], result.slicer.tuples);
    if (value === undefined) continue;
    expect(rounded(result.cell([column, row]).value), `cell ${column}, ${row} of\n${mdx}`).toBe(rounded(value));
    cellsChecked++;
  }
}

describe('optimised = unoptimised = plain SQL', () => {
  test.each(SEEDS)('seed %i', async (seed) => {
    const random = new Random(-seed - 2);
    const mdx = randomQuery(seed);
    await unoptimised.cache.flush();
    // An axis fails where one of its cells does: an Aggregate that is solved before a calculated measure.
    const refusal = (error) => (error.code === 'MDX_NO_AGGREGATOR' ? undefined : Promise.reject(error));
    const result = await unoptimised.query(mdx).catch(refusal);
    const expected = result && linesOf(result);
    if (result) await expectSqlToAgree(mdx, result, random);

    for (const [name, engine] of engines) {
      // Without a flush, the cache holds what earlier queries left, some of which serves this one.
      if (random.below(3) === 0) await engine.cache.flush();
      const answer = () => engine.query(mdx).then(linesOf, refusal);
      expect(await answer(), `${name}, first:\n${mdx}`).toEqual(expected);
      expect(await answer(), `${name}, warm:\n${mdx}`).toEqual(expected);
    }
  });

  test('SQL has checked cells for a fair share of the queries', () => {
    expect(cellsChecked).toBeGreaterThanOrEqual(SEEDS.length / 2);
  });
});
