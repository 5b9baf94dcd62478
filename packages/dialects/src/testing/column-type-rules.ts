import assert from 'node:assert/strict';
import type { AggregateExpression, Predicate } from '../statement/expression.ts';
import type { SqlValue } from '../statement/value.ts';
import { type Bench, by, column, compare, type Rule, range, selecting, sum, type Table } from './check.ts';

/** One of a database's own types, with some values of it. */
export interface ColumnTypeSample {
  /** As written in CREATE TABLE, with any collation. */
  readonly type: string;
  /** SQL for each value. Include those that the database takes for equal though they read differently. */
  readonly values: readonly string[];
  /** The number that each value is. Without them, a sum and an average of the type must be refused. */
  readonly numbers?: readonly number[] | undefined;
  /** False if the type cannot be grouped or cannot be searched, which must then be refused. */
  readonly isKey?: boolean | undefined;
}

const [id, weight, v] = [column('id'), column('weight'), column('v')];
const total = sum(weight);
const aggregate = (name: AggregateExpression['function']): AggregateExpression => ({
  kind: 'aggregate',
  function: name,
  argument: v,
});
const REFUSAL = { name: 'DatabaseError', code: /^DATABASE_(VALUE|STATEMENT)$/ };

export function columnTypeRules(sample: ColumnTypeSample): Rule[] {
  const { type, numbers, isKey = true } = sample;
  return [
    {
      rule: isKey ? `a member of ${type} has the same cell on an axis and in a slicer` : `${type} is refused as a key`,
      async check(bench) {
        const from = await tableOf(sample, bench);
        if (isKey) await checkMembers(from, bench);
        else await assert.rejects(checkMembers(from, bench), REFUSAL);
      },
    },
    {
      rule: `a measure of ${type} is ${numbers ? 'a number' : 'refused'}`,
      async check(bench) {
        const from = await tableOf(sample, bench);
        const measure = async (name: AggregateExpression['function']): Promise<number> =>
          Number((await bench.rows({ columns: [{ expression: aggregate(name), read: 'number' }], from }))[0]![0]);
        if (numbers) return checkMeasures(numbers, measure);
        await assert.rejects(measure('sum'), REFUSAL);
        await assert.rejects(measure('avg'), REFUSAL);
      },
    },
  ];
}

/** A row for each value and for NULL. The weights are powers of two, so a sum says which rows it has. */
async function tableOf({ type, values }: ColumnTypeSample, bench: Bench): Promise<Table> {
  const { database } = bench;
  const { quoteIdentifier: quote } = database.dialect;
  const integer = database.dialect.typeName({ type: 'integer' });
  const table = bench.reserve();
  const name = quote(table.name);
  await database.execute(
    `create table ${name} (${quote('id')} ${integer}, ${quote('weight')} ${integer}, ${quote('v')} ${type})`,
  );
  for (const [row, value] of [...values, 'null'].entries()) {
    await database.execute(`insert into ${name} values (${row}, ${2 ** row}, ${value})`);
  }
  return table;
}

async function checkMembers(from: Table, bench: Bench): Promise<void> {
  // The members are the values as they read, row by row, with no help from the database's equality.
  const rows = await bench.rows({ columns: selecting(v, weight), from, orderBy: by(id) });
  const cells = new Map<string, [SqlValue, number]>();
  for (const [key = null, amount] of rows) {
    cells.set(identityOf(key), [key, (cells.get(identityOf(key))?.[1] ?? 0) + Number(amount)]);
  }
  const everything = 2 ** rows.length - 1;
  const expected = inOrder(cells.values());

  const axis = { columns: selecting(v, total), from, groupBy: [v] };
  assertSame(inOrder(await bench.rows(axis)), expected, 'on an axis');
  const withTotal = inOrder([...cells.values(), [null, everything]]);
  assertSame(inOrder(await bench.rows({ ...axis, groupingSets: [[0], []] })), withTotal, 'beside their total');
  const listed = await bench.rows({ columns: selecting(v), from, distinct: true });
  assertSame(listed.flat().map(identityOf).sort(), [...cells.keys()].sort(), 'as a list of members');
  const counted = await bench.rows({ columns: selecting(aggregate('countDistinct')), from });
  assertSame(counted, [[cells.size - Number(cells.has(identityOf(null)))]], 'in a distinct count');
  // NaN may equal nothing, and so join nothing.
  if (!rows.some(([key]) => Number.isNaN(key))) await checkJoin(from, expected, bench);

  const cellAt = async (where: Predicate): Promise<number> =>
    Number((await bench.rows({ columns: selecting(total), from, where }))[0]![0]);
  for (const [name, [key, amount]] of cells) {
    const among: Predicate = { kind: 'in', operand: v, values: range(30).map(() => key) };
    assertSame(await cellAt(compare(v, '=', key)), amount, `in a slicer of ${name}`);
    assertSame(await cellAt(among), amount, `in a long list of ${name}`);
    assertSame(await cellAt({ kind: 'not', operand: among }), everything - amount, `in all but ${name}`);
  }
}

/** A table of the members, joined as a dimension is, has each row once and under its own member. */
async function checkJoin(from: Table, expected: readonly string[], bench: Bench): Promise<void> {
  const members = { distinct: true, columns: [{ expression: v, alias: 'v' }], from };
  const member = column('v', 'd');
  const on: Predicate = { kind: 'compare', operator: '=', left: v, right: member };
  const joins = [{ type: 'left', relation: { kind: 'select', select: members, alias: 'd' }, on }] as const;
  const joined = await bench.rows({ columns: selecting(member, total), from, joins, groupBy: [member] });
  assertSame(inOrder(joined), expected, 'through a join');
}

async function checkMeasures(
  numbers: readonly number[],
  measure: (name: AggregateExpression['function']) => Promise<number>,
): Promise<void> {
  const added = numbers.reduce((left, right) => left + right);
  for (const [name, expected] of [
    ['sum', added],
    ['avg', added / numbers.length],
  ] as const) {
    const found = await measure(name);
    const isNear = Object.is(found, expected) || Math.abs(found - expected) <= 1e-6 * Math.abs(expected);
    assert.ok(isNear, `The ${name} is ${found}, and not ${expected}.`);
  }
}

function inOrder(cells: Iterable<readonly SqlValue[]>): string[] {
  return Array.from(cells, ([key = null, amount]) => `${identityOf(key)}: ${amount}`).sort();
}

function identityOf(key: SqlValue): string {
  return key instanceof Date ? key.toISOString() : `${typeof key} ${key}`;
}

function assertSame(found: unknown, expected: unknown, where: string): void {
  assert.deepEqual(
    found,
    expected,
    `${JSON.stringify(found)} was found ${where}, and not ${JSON.stringify(expected)}.`,
  );
}
