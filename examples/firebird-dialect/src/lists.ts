// Firebird has no VALUES list and no arrays. A statement reads 255 tables at most, which rules out a long UNION.
import { type Parameter, type Sql, sql, type ValueList } from '@cubewright/dialects/authoring';
import { bind } from './values.ts';

const LONGEST_LIST = 500;
const LONGEST_STRING = 32_000;
/** The types whose values the server writes as JavaScript does. */
const SPELLED_ALIKE = /^(integer|bigint|varchar\(\d+\))$/;
const DIGITS = sql.raw(
  Array.from({ length: 10 }, (_, digit) => `select ${digit} as digit from rdb$database`).join(' union all '),
);

/** Counts the rows with a product of digits, and picks each row's values by its number. */
export function selectLists(lists: readonly (ValueList & { readonly name: string })[]): Sql {
  const count = lists[0]!.values.length;
  const places = Array.from(String(count), (_, place) => place);
  const row = sql.raw(places.map((place) => `d${place}.digit * ${10 ** place}`).join(' + '));
  const digits = places.map((place) => sql`(${DIGITS}) as ${sql.raw(`d${place}`)}`);
  const columns = lists.map(({ name, nativeType, values }) => {
    const branches = values.map((value, index) => sql`when ${sql.lit(index)} then ${literal(value, nativeType)}`);
    const picked = count === 0 ? sql`null` : sql`case n ${sql.join(branches, sql` `)} end`;
    return sql`cast(${picked} as ${sql.raw(nativeType)}) as ${sql.id(name)}`;
  });
  const numbers = sql`select ${row} as n from ${sql.join(digits)}`;
  return sql`select ${sql.join(columns)} from (${numbers}) as numbers where n < ${sql.lit(count)}`;
}

export function inLists(operands: readonly Sql[], lists: readonly ValueList[]): Sql {
  const rows = lists[0]!.values.map((_, row) => lists.map(({ values }) => values[row]!));
  if (rows.length > LONGEST_LIST && lists.every(({ nativeType }) => SPELLED_ALIKE.test(nativeType))) {
    return inBytes(operands, rows);
  }
  const equal = (value: Parameter, index: number): Sql =>
    sql`${operands[index]} = ${literal(value, lists[index]!.nativeType)}`;
  return anyOf(rows.map((row) => sql.join(row.map(equal), sql` and `)));
}

/**
 * The server takes minutes to prepare 100,000 comparisons. So a long list is a few strings of bytes, in which each row's
 * own bytes are looked for. FE parts the values and FF the rows, since neither is ever in UTF-8.
 */
function inBytes(operands: readonly Sql[], rows: readonly Parameter[][]): Sql {
  const strings = ['ff'];
  for (const row of rows) {
    const digits = `${row.map((value) => Buffer.from(String(value)).toString('hex')).join('fe')}ff`;
    if (strings.at(-1)!.length + digits.length > 2 * LONGEST_STRING) strings.push('ff');
    strings[strings.length - 1] += digits;
  }
  const own = sql`x'ff' || ${sql.join(operands, sql` || x'fe' || `)} || x'ff'`;
  return anyOf(strings.map((digits) => sql`position(${own} in x${sql.lit(digits)}) > 0`));
}

/** A balanced tree, as the server recurses over it. */
function anyOf(conditions: readonly Sql[]): Sql {
  if (conditions.length === 1) return sql`(${conditions[0]})`;
  const half = conditions.length >> 1;
  return sql`(${anyOf(conditions.slice(0, half))} or ${anyOf(conditions.slice(half))})`;
}

function literal(value: Parameter, nativeType: string): Sql {
  return /^(integer|bigint)$/.test(nativeType) && typeof value === 'number' ? sql.lit(value) : bind(value, nativeType);
}
