import assert from 'node:assert/strict';
import { rowsOf } from '../result/result.ts';
import type { Expression } from '../statement/expression.ts';
import type { Select } from '../statement/select.ts';
import { type Bench, by, COUNT, column, compare, type Rule, range, selecting, sum, type Table } from './check.ts';
import { salesTable } from './sales.ts';

const id = column('id');

function numbers(bench: Bench, count: number): Promise<Table> {
  return bench.table(
    { id: 'integer' },
    range(count).map((n) => [n]),
  );
}

/** Selects from a thousand rows, times a thousand for each alias. No database finishes that within a test. */
async function endless(
  bench: Bench,
  select: (total: Expression) => Expression,
  aliases = ['a', 'b', 'c'],
): Promise<Select & { from: Table }> {
  const from = await numbers(bench, 1000);
  const total = aliases.reduce<Expression>(
    (left, alias) => ({ kind: 'arithmetic', operator: '+', left, right: column('id', alias) }),
    id,
  );
  const joins = aliases.map((alias) => ({ relation: { ...from, alias }, on: { kind: 'and', operands: [] } as const }));
  return { columns: selecting(select(total)), from, joins };
}

export const sessionRules: readonly Rule[] = [
  {
    rule: 'answers more statements at once than it has connections',
    async check(bench) {
      const from = await numbers(bench, 100);
      const counts = await Promise.all(range(100).map((n) => bench.count(from, compare(id, '<', n))));
      assert.deepEqual(counts, range(100));
    },
  },
  {
    rule: 'streams every row in order, and the columns when there is none',
    async check(bench) {
      for (const count of [0, 30_000]) {
        const seen: unknown[] = [];
        const names = new Set<unknown>();
        const select = { columns: selecting(id), from: await numbers(bench, count), orderBy: by(id) };
        for await (const { columns, rows } of bench.database.stream(select)) {
          names.add(columns[0]?.name);
          for (const [n] of rows) seen.push(n);
        }
        assert.deepEqual([seen, [...names]], [range(count), ['c0']]);
      }
    },
  },
  {
    rule: 'streams the start of an endless result, and stops when the reader leaves',
    async check(bench) {
      // A hash join may take in the whole product of the tables before the last, and only then give its first row.
      const select = await endless(bench, (total) => total, ['a', 'b']);
      let count = 0;
      for await (const { rows } of bench.database.stream(select)) {
        count += rows.length;
        if (count > 10_000) break;
      }
      assert.ok(count > 10_000);
      // This waits for the statement's locks.
      await bench.database.dropTable(select.from);
    },
  },
  {
    rule: 'stops a running statement when the signal aborts',
    async check(bench) {
      const select = await endless(bench, sum);
      // A statement that ran on would hold a connection, a thread or a lock, and these rounds would use them up.
      for (const delay of [0, 1, 5, 20, 50]) {
        const controller = new AbortController();
        const onStatement = (): unknown => setTimeout(() => controller.abort('enough'), delay);
        const query = bench.database.query(select, { signal: controller.signal, onStatement });
        await assert.rejects(query, { code: 'DATABASE_CANCELLED', cause: 'enough' });
      }
      assert.equal(await bench.count(select.from), 1000);
      await bench.database.dropTable(select.from);
    },
  },
  {
    rule: 'sends nothing for a signal that has already aborted',
    async check(bench) {
      const table = await numbers(bench, 0);
      await assert.rejects(bench.database.insert(table, [[1]], { signal: AbortSignal.abort() }), {
        code: 'DATABASE_CANCELLED',
      });
      assert.equal(await bench.count(table), 0);
    },
  },
  {
    rule: 'a snapshot sees no later write, where the database has snapshots',
    async check(bench) {
      const { database } = bench;
      if (database.dialect.beginSnapshot.length === 0) {
        return assert.rejects(database.snapshot(), { code: 'DATABASE_UNSUPPORTED' });
      }
      const from = await salesTable(bench);
      const select = { columns: selecting(COUNT), from };
      const snapshot = await database.snapshot();
      try {
        await database.insert(from, [[6, 'Rome', 2024, 1, null]]);
        const results = await Promise.all(range(3).map(() => snapshot.query(select)));
        assert.deepEqual(results.flatMap(rowsOf), [[5], [5], [5]]);
        assert.equal(await bench.count(from), 6);
      } finally {
        await snapshot.close();
      }
      await assert.rejects(snapshot.query(select), { code: 'DATABASE_CLOSED' });
      assert.equal(await bench.count(from), 6);
    },
  },
];
