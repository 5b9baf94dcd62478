import assert from 'node:assert/strict';
import type { Dialect } from '../dialect/dialect.ts';
import type { Expression } from '../statement/expression.ts';
import type { ColumnType, SqlValue } from '../statement/value.ts';
import {
  by,
  COUNT,
  column,
  compare,
  definitions,
  type Rule,
  range,
  selecting,
  sum,
  type Types,
  utc,
  value,
} from './check.ts';

interface Sample {
  readonly kind: string;
  readonly type: Types[string];
  readonly needs?: Dialect['lacks'][number];
  readonly reads: ColumnType;
  readonly values: readonly SqlValue[];
  /** Another spelling of the first value. */
  readonly alike: SqlValue;
  /** Values that equal none of them. */
  readonly strangers: readonly SqlValue[];
}

const AWKWARD_TEXT = [
  "O'Neil",
  '"q"',
  'back\\slash\\',
  "'); drop table t; --",
  '$1 ? :a',
  '{a,b}',
  'NULL',
  'żółć 😀',
  'a\n\tb',
];

const SAMPLES: readonly Sample[] = [
  {
    kind: 'text',
    type: 'text',
    reads: 'text',
    values: ['7', '007', 'abc', 'ABC', 'abc ', 'àbc', ...AWKWARD_TEXT],
    alike: 7,
    strangers: [0, 'ab', 'a\0', true, '\ud800'],
  },
  {
    kind: 'integers',
    type: 'integer',
    reads: 'integer',
    values: [7, 0, -2147483648, 2147483647],
    alike: '7',
    strangers: ['abc', '', 7.4, 1e10, 1e300, Number.NaN],
  },
  {
    kind: '64-bit integers',
    type: 'bigint',
    reads: 'integer',
    values: [900719925474099301n, 900719925474099302n, -(2n ** 63n), 9007199254740991, 1],
    alike: '900719925474099301',
    strangers: [900719925474099303n, 2n ** 63n],
  },
  {
    kind: 'decimals',
    type: { type: 'decimal', precision: 10, scale: 2 },
    reads: 'decimal',
    values: [12.5, 0.07, -99999999.99, 3],
    alike: '12.500',
    strangers: [12.501, 1e12, 'x'],
  },
  {
    kind: 'long decimals',
    needs: 'longDecimal',
    type: { type: 'decimal', precision: 30, scale: 6 },
    reads: 'decimal',
    values: ['123456789012345678.000001', '123456789012345678.000002', 123456789012345678n, 0.000001],
    alike: '0123456789012345678.0000010',
    strangers: ['123456789012345678.000003'],
  },
  {
    kind: 'floats',
    type: 'float',
    reads: 'float',
    values: [0.1, 0.30000000000000004, -1e300, 5e-300, 2],
    alike: '0.1',
    strangers: [0.3, 'x'],
  },
  {
    kind: 'booleans',
    needs: 'boolean',
    type: 'boolean',
    reads: 'boolean',
    values: [true, false],
    alike: 1,
    strangers: ['maybe', 2],
  },
  {
    kind: 'dates',
    needs: 'date',
    type: 'date',
    reads: 'date',
    values: [utc('2024-02-29T00:00'), utc('1969-12-31T00:00'), utc('2299-12-31T00:00')],
    alike: '2024-02-29',
    strangers: ['2023-02-29', '9999-12-31', utc('2024-02-29T12:00'), 5, new Date(Number.NaN)],
  },
  {
    kind: 'timestamps of whole seconds',
    type: 'timestamp',
    reads: 'timestamp',
    values: [utc('2024-03-10T02:30'), utc('1969-12-31T23:59:59')],
    alike: '2024-03-10 02:30:00.0',
    strangers: ['2024-03-10', 'noon'],
  },
  {
    kind: 'timestamps',
    needs: 'microseconds',
    type: 'timestamp',
    reads: 'timestamp',
    values: [
      utc('2024-03-10T02:30'),
      utc('1969-12-31T23:59:59.25'),
      '2024-03-10 02:30:00.000001',
      '1969-12-31 23:59:59.250001',
    ],
    alike: '2024-03-10 02:30:00.0',
    strangers: ['2024-03-10', 'noon'],
  },
  {
    kind: 'times',
    needs: 'time',
    type: 'time',
    reads: 'time',
    values: ['13:05:00', '00:00:00'],
    alike: '13:05',
    strangers: ['25:00:00', 3],
  },
];

/** Zones on either side of UTC. In the first, one of the sample timestamps never happened. */
const TIME_ZONES = ['America/Los_Angeles', 'Pacific/Kiritimati'];

export const valueRules: readonly Rule[] = [
  ...SAMPLES.flatMap((sample) => rulesFor(sample).map((rule) => ({ ...rule, needs: sample.needs }))),
  {
    rule: 'reads numbers into doubles and a null mask, and keeps the digits of long integers',
    async check(bench) {
      const from = await bench.table({ id: 'integer', amount: 'decimal', big: 'bigint' }, [
        [1, 2.5, 2n ** 60n + 1n],
        [2, null, -3],
      ]);
      const columns = ['amount', 'big'].map((name) => ({
        expression: column(name),
        alias: name,
        read: 'number' as const,
      }));
      const result = await bench.database.query({ columns, from, orderBy: by(column('id')) });
      assert.deepEqual(result.columns, [
        {
          kind: 'number',
          name: 'amount',
          type: 'decimal',
          numbers: Float64Array.of(2.5, 0),
          nulls: Uint8Array.of(0, 1),
        },
        {
          kind: 'number',
          name: 'big',
          type: 'integer',
          numbers: Float64Array.of(2 ** 60, -3),
          exact: [2n ** 60n + 1n],
          nulls: Uint8Array.of(0, 0),
        },
      ]);
    },
  },
  {
    rule: 'adds decimals exactly',
    async check(bench) {
      const from = await bench.table({ amount: 'decimal' }, [[0.1], [0.2]]);
      assert.deepEqual(await bench.rows({ columns: selecting(sum(column('amount'))), from }), [[0.3]]);
    },
  },
  {
    rule: 'lists each distinct value once, across batches',
    async check(bench) {
      const cycle = ['a', null, 'b'];
      const from = await bench.table(
        { id: 'integer', v: 'text' },
        range(9000).map((id) => [id, cycle[id % 3]!]),
      );
      const result = await bench.database.query({ columns: selecting(column('v')), from, orderBy: by(column('id')) });
      const codes = Int32Array.from(range(9000), (id) => id % 3);
      assert.deepEqual(result.columns, [{ kind: 'value', name: 'c0', type: 'text', codes, values: cycle }]);
    },
  },
  {
    rule: 'gives the columns of an empty result',
    async check(bench) {
      const from = await bench.table({ day: 'timestamp' }, []);
      const { rowCount, columns } = await bench.database.query({ columns: selecting(column('day')), from });
      assert.deepEqual([rowCount, columns[0]?.type], [0, 'timestamp']);
    },
  },
  {
    rule: 'selects constants',
    async check(bench) {
      const constants = [null, "it's", -2, 1.5, 2n ** 60n, true, utc('2024-01-02T03:04:05')];
      const from = await bench.table({ id: 'integer' }, [[1]]);
      assert.deepEqual(await bench.rows({ columns: selecting(...constants.map(value)), from }), [constants]);
    },
  },
];

function rulesFor({ kind, type, reads, values, alike, strangers }: Sample): Rule[] {
  const types: Types = { id: 'integer', v: type };
  const rows = [...values, null].map((sample, id) => [id, sample]);
  const everything = { columns: selecting(column('id'), column('v')), orderBy: by(column('id')) };
  const among = (list: readonly SqlValue[]) => ({ kind: 'in', operand: column('v'), values: list }) as const;
  return [
    {
      rule: `${kind} come back as they went in, in any time zone`,
      check: (bench) =>
        inEachTimeZone(async () => {
          const from = await bench.table(types, rows);
          assert.deepEqual(await bench.rows({ ...everything, from }), rows);
          assert.equal((await bench.database.columns(from))[1]?.type, reads);
          assert.deepEqual(await bench.ids(from, compare(column('v'), '=', values[0]!)), [0]);
        }),
    },
    {
      rule: `${kind} travel as inline rows`,
      async check(bench) {
        const from = { kind: 'rows', columns: definitions(types), rows, alias: 't' } as const;
        assert.deepEqual(await bench.rows({ ...everything, from }), rows);
      },
    },
    {
      rule: `${kind} are grouped, counted and joined as they read`,
      async check(bench) {
        const from = await bench.table(types, [...rows, ...rows]);
        const [v, id] = [column('v'), column('id')];
        const first: Expression = { kind: 'aggregate', function: 'min', argument: id };
        const grouped = { columns: selecting(first, v), from, groupBy: [v], orderBy: by(first) };
        assert.deepEqual(await bench.rows(grouped), rows);
        const having = compare(COUNT, '=', 2);
        assert.deepEqual(await bench.rows({ ...grouped, groupingSets: [[0], []], having }), rows);
        assert.equal((await bench.rows({ columns: selecting(v), from, distinct: true })).length, rows.length);

        const on = { kind: 'compare', operator: '=', left: v, right: column('v', 'u') } as const;
        const counts = selecting(COUNT, { kind: 'aggregate', function: 'countDistinct', argument: v });
        const joined = { columns: counts, from, joins: [{ relation: { ...from, alias: 'u' }, on }] };
        assert.deepEqual(await bench.rows(joined), [[4 * values.length, values.length]]);
      },
    },
    {
      rule: `${kind} keep their type through an aggregate, and in a table made from a statement`,
      async check(bench) {
        const [from, copy] = [await bench.table(types, rows), bench.reserve()];
        const greatest: Expression = { kind: 'aggregate', function: 'max', argument: column('v') };
        const columns = [
          { expression: column('id'), alias: 'id' },
          // Not every database can order booleans.
          { expression: reads === 'boolean' ? column('v') : greatest, alias: 'v' },
        ];
        const select = { columns, from, groupBy: [column('id'), column('v')] };
        assert.deepEqual(await bench.rows({ ...select, orderBy: everything.orderBy }), rows);
        await bench.database.createTableAs(copy, select);
        assert.deepEqual(await bench.rows({ ...everything, from: copy }), rows);
      },
    },
    {
      rule: `${kind} find their own rows and no others`,
      async check(bench) {
        const from = await bench.table(types, rows);
        for (const [id, key] of [...values, null].entries()) {
          assert.deepEqual(await bench.ids(from, compare(column('v'), '=', key)), [id], `= ${key}`);
        }
        assert.deepEqual(await bench.ids(from, compare(column('v'), '=', alike)), [0]);
        assert.deepEqual(await bench.ids(from, among(strangers)), []);
        const others = [...values.slice(1), ...strangers];
        const expected = range(values.length).slice(1);
        assert.deepEqual(await bench.ids(from, among(others)), expected);
        assert.deepEqual(await bench.ids(from, among(range(50).flatMap(() => others))), expected);
      },
    },
  ];
}

async function inEachTimeZone(work: () => Promise<void>): Promise<void> {
  const original = process.env.TZ;
  try {
    for (const zone of TIME_ZONES) {
      process.env.TZ = zone;
      await work();
    }
  } finally {
    if (original === undefined) delete process.env.TZ;
    else process.env.TZ = original;
  }
}
