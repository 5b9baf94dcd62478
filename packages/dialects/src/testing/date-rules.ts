import assert from 'node:assert/strict';
import { datePartSql } from '../compile/date-part.ts';
import type { DatePart } from '../dialect/dialect.ts';
import { by, column, type Rule, selecting, utc } from './check.ts';

/** One before 1970, two whose ISO week is another year's, and a leap day. */
const DAYS: readonly Readonly<Record<DatePart, string | number>>[] = [
  { date: '1969-07-20', year: 1969, month: 7, isoWeek: 29 },
  { date: '2021-01-03', year: 2021, month: 1, isoWeek: 53 },
  { date: '2024-02-29', year: 2024, month: 2, isoWeek: 9 },
  { date: '2024-12-30', year: 2024, month: 12, isoWeek: 1 },
];

export const dateRules: readonly Rule[] = (['date', 'timestamp'] as const).map((type) => ({
  rule: `gives the parts of a ${type} to a calendar`,
  needs: type === 'date' ? 'date' : undefined,
  async check(bench) {
    const { dialect } = bench.database;
    const time = type === 'date' ? '00:00:00' : '23:30:00';
    const rows = [...DAYS.map(({ date }, id) => [id, utc(`${date}T${time}`)]), [DAYS.length, null]];
    const from = await bench.table({ id: 'integer', moment: type }, rows);
    for (const part of ['date', 'year', 'month', 'isoWeek'] as const) {
      const sql = datePartSql(dialect, part, ['t', 'moment'].map(dialect.quoteIdentifier).join('.'));
      if (sql === undefined) continue;
      const found = await bench.rows({ columns: selecting({ kind: 'sql', sql }), from, orderBy: by(column('id')) });
      const read = found
        .flat()
        .map((each) => (each instanceof Date ? each.toISOString().replace('T00:00:00.000Z', '') : each));
      assert.deepEqual(read, [...DAYS.map((day) => day[part]), null], part);
    }
  },
}));
