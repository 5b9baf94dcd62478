import assert from 'node:assert/strict';
import type { Dialect } from '../dialect/dialect.ts';
import { rowsOf } from '../result/result.ts';
import type { AggregateExpression, Expression } from '../statement/expression.ts';
import type { Relation, Select } from '../statement/select.ts';
import { by, COUNT, column, compare, definitions, type Row, type Rule, range, selecting, sum, value } from './check.ts';
import { salesTable } from './sales.ts';

const [id, city, year, amount] = [column('id'), column('city'), column('year'), column('amount')];
const SET: Expression = { kind: 'groupingSet' };
const FUNCTIONS: AggregateExpression['function'][] = ['sum', 'count', 'countDistinct', 'min', 'max', 'avg'];
const aggregates = (parts: Partial<AggregateExpression>): Expression[] =>
  FUNCTIONS.map((name) => ({ kind: 'aggregate', function: name, argument: amount, ...parts }));
const region = (): Expression => ({
  kind: 'case',
  branches: [{ when: compare(city, '=', 'Oslo'), result: value('north') }],
  otherwise: value('south'),
});
const countries: Relation = {
  kind: 'rows',
  alias: 'c',
  columns: definitions({ city: 'text', code: 'integer' }),
  rows: [
    ['Oslo', '47'],
    ['Lima', 51],
  ],
};
const withCountry = (type: 'inner' | 'left'): Omit<Select, 'from'> => ({
  columns: selecting(id, column('code', 'c')),
  joins: [
    { type, relation: countries, on: { kind: 'compare', operator: '=', left: city, right: column('city', 'c') } },
  ],
  where: compare(id, '>', 1),
  orderBy: by(id),
});
const years = (order: Partial<NonNullable<Select['orderBy']>[number]>): Omit<Select, 'from'> => ({
  distinct: true,
  columns: selecting(year),
  orderBy: [{ expression: year, ...order }],
});

/** Each gives a statement over the sales, and its rows. */
const CASES: Readonly<Record<string, readonly [Omit<Select, 'from'>, readonly Row[]]>> = {
  'every aggregate': [{ columns: selecting(...aggregates({}), COUNT) }, [[44.5, 4, 3, 4, 20.5, 11.125, 5]]],
  'every aggregate with a filter': [
    {
      columns: selecting(...aggregates({ filter: compare(city, '=', 'Oslo') }), {
        ...COUNT,
        filter: compare(id, '>', 3),
      }),
    },
    [[30.5, 2, 2, 10, 20.5, 15.25, 2]],
  ],
  'aggregates of no rows': [
    { columns: selecting(...aggregates({})), where: compare(id, '<', 0) },
    [[null, 0, 0, null, null, null]],
  ],
  'an average of integers keeps its fraction': [
    { columns: selecting({ kind: 'aggregate', function: 'avg', argument: year }) },
    [[2023.75]],
  ],
  'arithmetic, where division keeps its fraction and by zero is NULL': [
    {
      columns: selecting(
        {
          kind: 'arithmetic',
          operator: '*',
          left: { kind: 'arithmetic', operator: '-', left: id, right: value(-1) },
          right: value(1.5),
        },
        { kind: 'arithmetic', operator: '/', left: id, right: value(2) },
        { kind: 'arithmetic', operator: '/', left: id, right: value(0) },
      ),
      where: compare(id, '=', 3),
    },
    [[6, 1.5, null]],
  ],
  'an inner join': [
    withCountry('inner'),
    [
      [2, 47],
      [5, 51],
    ],
  ],
  'a left join pads with NULL': [
    withCountry('left'),
    [
      [2, 47],
      [3, null],
      [4, null],
      [5, 51],
    ],
  ],
  'NULL sorts last': [years({}), [[2023], [2024], [null]]],
  'NULL sorts last in descending order too': [years({ direction: 'desc' }), [[2024], [2023], [null]]],
  'NULL sorts first when asked': [years({ nulls: 'first' }), [[null], [2023], [2024]]],
  'limit and offset': [{ columns: selecting(id), orderBy: by(id), limit: 2, offset: 1 }, [[2], [3]]],
  'an offset alone': [{ columns: selecting(id), orderBy: by(id), offset: 4 }, [[5]]],
  'a limit of zero': [{ columns: selecting(id), limit: 0 }, []],
  HAVING: [{ columns: selecting(year), groupBy: [year], having: compare(sum(amount), '>', 10) }, [[2024]]],
  'ordering by an aggregate that is not selected': [
    { columns: selecting(city), groupBy: [city], orderBy: [{ expression: sum(amount), direction: 'desc' }], limit: 2 },
    [['Oslo'], ['Évry']],
  ],
  'grouping by an expression that holds values': [
    { columns: selecting(region(), COUNT), groupBy: [region()], orderBy: by(region()) },
    [
      ['north', 2],
      ['south', 3],
    ],
  ],
  'grouping and ordering by constants': [
    { columns: selecting(value(9), COUNT), groupBy: [value(9), { kind: 'sql', sql: "'all'" }], orderBy: by(value(9)) },
    [[9, 5]],
  ],
  'grouping sets tell a NULL key from a total': [
    {
      columns: selecting(SET, year, region(), sum(amount)),
      groupBy: [year, region()],
      groupingSets: [[], [1], [0]],
      orderBy: by(SET, year, region()),
    },
    [
      [0, null, null, 44.5],
      [1, null, 'north', 30.5],
      [1, null, 'south', 14],
      [2, 2023, null, 10],
      [2, 2024, null, 34.5],
      [2, null, null, null],
    ],
  ],
  'grouping sets keep a key that is made from one which they leave out': [
    {
      columns: selecting(SET, region(), sum(amount)),
      groupBy: [city, region()],
      groupingSets: [[1], [0, 1]],
      having: compare(SET, '=', 0),
      orderBy: by(region()),
    },
    [
      [0, 'north', 30.5],
      [0, 'south', 14],
    ],
  ],
  'grouping sets aggregate over a key that they leave out': [
    {
      columns: selecting(SET, year, { kind: 'aggregate', function: 'countDistinct', argument: year }),
      groupBy: [year],
      groupingSets: [[0], []],
      having: compare(COUNT, '>', 1),
      orderBy: by(SET),
    },
    [
      [0, 2024, 1],
      [1, null, 2],
    ],
  ],
  'grouping sets may repeat, and leave a key out of all': [
    { columns: selecting(SET, year), groupBy: [year], groupingSets: [[], []], orderBy: by(SET) },
    [
      [0, null],
      [1, null],
    ],
  ],
  'the empty grouping set gives a row where there are none': [
    { columns: selecting(SET, COUNT), where: compare(id, '<', 0), groupBy: [year], groupingSets: [[0], []] },
    [[1, 0]],
  ],
  'a page of grouping sets': [
    {
      columns: selecting(year, COUNT),
      groupBy: [year],
      groupingSets: [[0], []],
      orderBy: [{ expression: COUNT, direction: 'desc' }],
      limit: 2,
    },
    [
      [null, 5],
      [2024, 3],
    ],
  ],
};

/** A dialect refuses a name that its database has no way to write. */
function canQuote(dialect: Dialect, name: string): boolean {
  try {
    return dialect.quoteIdentifier(name) !== '';
  } catch {
    return false;
  }
}

export const selectRules: readonly Rule[] = [
  ...Object.entries(CASES).map(
    ([rule, [select, rows]]): Rule => ({
      rule,
      check: async (bench) => assert.deepEqual(await bench.rows({ ...select, from: await salesTable(bench) }), rows),
    }),
  ),
  {
    rule: 'selects from a view and from a subselect',
    async check(bench) {
      const sales = await salesTable(bench);
      const view: Relation = {
        kind: 'view',
        sql: `select * from ${bench.database.dialect.quoteIdentifier(sales.name)};\n`,
        alias: 't',
      };
      const select: Select = {
        columns: [{ expression: id, alias: 'id' }],
        from: view,
        where: compare(year, '=', '2024'),
      };
      assert.deepEqual(await bench.ids({ kind: 'select', select, alias: 't' }, compare(id, '<', '4')), [2, 3]);
    },
  },
  {
    rule: 'inline rows may be none, or thousands',
    async check(bench) {
      for (const count of [0, 2000]) {
        assert.equal(await bench.count({ ...countries, rows: range(count).map((n) => ['x', n]) }), count);
      }
    },
  },
  {
    rule: 'any text can be a name',
    async check(bench) {
      const { dialect } = bench.database;
      // The table's name starts with 12 characters of the kit's own.
      const name = ['a ', '"b"', ".'c'", ' `d`', ' $1?']
        .filter((part) => canQuote(dialect, part))
        .join('')
        .slice(0, (dialect.maxIdentifierLength ?? Number.POSITIVE_INFINITY) - 12)
        .trimEnd();
      const table = await bench.table({ [name]: 'integer', select: 'integer' }, [[1, 2]], name);
      const columns = [{ expression: column(name, name), alias: name }, { expression: column('select', name) }];
      const select = { columns, from: { ...table, alias: name }, where: compare(column(name, name), '=', 1) };
      assert.deepEqual(await bench.rows(select), [[1, 2]]);
      assert.equal((await bench.database.query(select)).columns[0]?.name, name);
    },
  },
  {
    rule: 'long aliases stay apart, where the dialect gives a limit',
    async check(bench) {
      const long = 'x'.repeat(bench.database.dialect.maxIdentifierLength ?? 1);
      const from = { ...(await salesTable(bench)), alias: long + long };
      const columns = ['id', 'year'].map((name) => ({ expression: column(name, from.alias), alias: long + name }));
      const result = await bench.database.query({ columns, from, where: compare(column('id', from.alias), '=', 1) });
      assert.deepEqual(rowsOf(result), [[1, 2023]]);
      assert.deepEqual(
        result.columns.map(({ name }) => name),
        [`${long}id`, `${long}year`],
      );
    },
  },
  {
    rule: 'tells the SQL that it sends, with text bound',
    async check(bench) {
      const select = { columns: selecting(id), from: await salesTable(bench), where: compare(city, '=', 'Oslo') };
      const heard: unknown[] = [];
      const result = await bench.database.query(select, { onStatement: (statement) => heard.push(statement) });
      assert.deepEqual(heard, [{ sql: result.sql, parameters: ['Oslo'] }]);
      assert.deepEqual([await bench.database.compile(select)], heard);
    },
  },
];
