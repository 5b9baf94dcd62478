import { openDatabase } from '@cubewright/dialects';
import { loadTables, randomModel, toSchema } from '@cubewright/naive';
import { expect, onTestFinished, test } from 'vitest';
import { naiveSelect, randomSelect, requestOf } from '../../test/random-select.ts';
import { createEngine } from '../index.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 2);
const QUERIES_PER_SEED = 40;

const near = (value) => (value === null ? null : expect.closeTo(value, 8));

/** Rows with equal values keep the cube's order, and empty values come last. */
function paged(rows, { descending, offset, limit }) {
  const keyOf = ({ values: [value] }) => (value === null ? Number.MAX_VALUE : descending ? -value : value);
  return rows.toSorted((one, other) => keyOf(one) - keyOf(other)).slice(offset, offset + limit);
}

test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))(
  'select agrees with the naive evaluator: seed %i',
  async (seed) => {
    const model = randomModel(seed);
    const database = await openDatabase('duckdb::memory:');
    onTestFinished(() => database.close());
    await loadTables(database, model);
    const engine = await createEngine({ schema: toSchema(model), database });
    onTestFinished(() => engine.close());

    let filled = 0;
    for (let number = 1; number <= QUERIES_PER_SEED; number++) {
      const query = randomSelect(model, `${seed}.${number}`);
      const { rows, total } = naiveSelect(model, query);
      const table = await engine.select(requestOf(query), { role: query.role });
      const actual = table.rows.map((row, index) => ({
        members: table.members[index],
        values: query.measures.map(({ as }) => row[as]),
      }));
      const expected = query.page ? paged(rows, query.page) : rows;
      expect(
        { rows: actual, rowCount: table.rowCount, total: table.total.m0 },
        `Query ${number}, as ${JSON.stringify(model.roles.find(({ name }) => name === query.role))}: ${JSON.stringify(requestOf(query))}\n${table.mdx}\n`,
      ).toEqual({
        rows: expected.map(({ members, values }) => ({ members, values: values.map(near) })),
        rowCount: rows.length,
        total: near(total),
      });
      if (total !== null) filled++;
    }
    expect(filled).toBeGreaterThan(QUERIES_PER_SEED / 3);
  },
);
