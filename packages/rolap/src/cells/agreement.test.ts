import { type Database, openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inDatabaseUnderTest } from '../../test/other-database.ts';
import { loadUntidy, untidySchema } from '../../test/untidy.ts';
import { AGGREGATES, Oracle } from '../../test/untidy-oracle.ts';
import { createEngine, type Engine } from '../index.ts';
import { DEFAULT_CELL_SETTINGS } from '../settings/cell-settings.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 25);
const UNOPTIMISED = Object.fromEntries(Object.keys(DEFAULT_CELL_SETTINGS).map((name) => [name, false]));

/** A random grid: some measures by one to three hierarchies, with no slicer, a plain one or a compound one. */
function randomQuery(seed: number, oracle: Oracle) {
  let state = seed * 7919 + 1;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const some = <T>(most: number, make: () => T) => Array.from({ length: 1 + below(most) }, make);
  const shuffled = <T>(items: T[]) => items.map((item) => ({ item, at: below(1000) })).sort((a, b) => a.at - b.at);
  const memberOf = (hierarchy: string) =>
    pick([...oracle.members.values()].filter((member) => member.hierarchy === hierarchy)).name;
  const allOf = (hierarchy: string) => `[${hierarchy}].[All ${hierarchy}s]`;

  const partOf = (hierarchy: string) => {
    const member = memberOf(hierarchy);
    return pick([allOf(hierarchy), member, `${member}.Children`, `${member}.Level.Members`, `Descendants(${member})`]);
  };
  const hierarchies = shuffled(['Day', 'Item', 'Shop', 'Depot', 'Clerk', 'Channel']).map(({ item }) => item);
  const onRows = hierarchies.splice(0, 1 + below(3));
  const rows = onRows.map((hierarchy) => `{${some(3, () => partOf(hierarchy))}}`).join(' * ');

  // A fact that a join repeats has no one meaning under a compound slicer.
  const sliced = hierarchies.filter((hierarchy) => hierarchy !== 'Depot').slice(0, below(3));
  const tuple = () => sliced.map((hierarchy) => (below(6) === 0 ? allOf(hierarchy) : memberOf(hierarchy)));
  const slicer = sliced.length === 0 ? [] : some(4, tuple);
  const where = slicer.length === 0 ? '' : `WHERE {${slicer.map((members) => `(${members})`)}}`;

  const measures = some(3, () => `[Measures].[${pick(Object.keys(AGGREGATES))}]`);
  return { slicer, mdx: (prefix: string) => `SELECT {${measures}} ON 0, ${prefix} ${rows} ON 1 FROM Sales ${where}` };
}

async function rowsOf(engine: Engine, mdx: string) {
  const result = await engine.query(mdx);
  const measures = result.axes[0].tuples.map(([measure]) => measure.name);
  const rows = result.axes[1].tuples.map((tuple, row) => ({
    names: tuple.map((member) => member.uniqueName),
    values: measures.map((_, column) => result.cell([column, row]).value),
  }));
  return { measures, rows };
}

describe('cells of untidy data', () => {
  let database: Database;
  let oracle: Oracle;
  let longLived: Engine;
  const open = (settings = {}) => createEngine({ schema: untidySchema, database, settings });

  beforeAll(async () => {
    database = await openDatabase('duckdb::memory:');
    await loadUntidy(database);
    database = await inDatabaseUnderTest(database);
    oracle = await Oracle.open(database);
    longLived = await open();
  });
  afterAll(() => database.close());

  test.each(
    ['Day', 'Item', 'Shop', 'Clerk'].flatMap((hierarchy) =>
      ['Buyers', 'Rating'].map((measure) => [measure, hierarchy]),
    ),
  )('%s over many sets of %s members agrees with plain SQL', async (measure, hierarchy) => {
    const members = [...oracle.members.values()].filter((member) => member.hierarchy === hierarchy);
    const names = members.slice(-6).map((member) => member.name);
    const sets = [names.slice(0, 2), names.slice(0, 4), names.slice(2), names, [members[0].name, names[0]]];
    const formulas = sets.map((set, i) => `MEMBER [Measures].[${i}] AS Aggregate({${set}}, [Measures].[${measure}])`);
    const { rows } = await rowsOf(
      await open(),
      `WITH ${formulas.join(' ')} SELECT {${sets.map((_, i) => `[Measures].[${i}]`)}} ON 0, [Channel].Members ON 1 FROM Sales`,
    );
    expect(rows).toHaveLength(4);
    for (const row of rows) {
      const cellOver = (set: string[]) =>
        oracle.cell(
          measure,
          row.names,
          set.map((member) => [member]),
        );
      expect(row.values).toEqual(await Promise.all(sets.map(cellOver)));
    }
  });

  test.each([
    { flaw: 'a repeated join key, beside All', set: '[Depot].[All Depots], [Depot].[Side].Members' },
    { flaw: 'a repeated join key that is the level key', set: '[Depot].[Number].Members' },
    { flaw: 'a key under two parents of a unique level', set: '[Item].[Food].[Nuts].Children' },
    { flaw: 'dangling and NULL keys beside NULL members', set: '[Item].Members' },
  ])('cells agree with plain SQL despite $flaw', async ({ set }) => {
    const { rows } = await rowsOf(await open(), `SELECT [Measures].[Amount] ON 0, {${set}} ON 1 FROM Sales`);
    expect(rows.length).toBeGreaterThan(1);
    for (const { names, values } of rows) expect(values, `${names}`).toEqual([await oracle.cell('Amount', names)]);
  });

  test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('agree with plain SQL, seed %i', async (seed) => {
    const { mdx, slicer } = randomQuery(seed, oracle);
    const { measures, rows } = await rowsOf(await open(UNOPTIMISED), mdx(''));
    const expected = [];
    for (const { names } of rows) {
      const values = [];
      for (const measure of measures) values.push(await oracle.cell(measure, names, slicer));
      expected.push({ names, values });
    }
    expect(rows, mdx('')).toEqual(expected);

    const nonEmpty = expected.filter(({ values }) => values.some((value) => value !== null));
    expect((await rowsOf(await open(), mdx(''))).rows, mdx('')).toEqual(expected);
    expect((await rowsOf(await open(), mdx('NON EMPTY'))).rows, mdx('NON EMPTY')).toEqual(nonEmpty);
    const together = await Promise.all([rowsOf(longLived, mdx('NON EMPTY')), rowsOf(longLived, mdx(''))]);
    expect(
      together.map((answer) => answer.rows),
      mdx(''),
    ).toEqual([nonEmpty, expected]);
  });
});
