// For a database that cannot be asked for a query's types, they are told from its values: numbers make a numeric
// column, and so on. What a driver may have spoiled, such as a `Date` or a long number, is read again as text.
import { sql } from 'kysely';
import { renderWithLiterals } from '../compile/render.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import { type Batch, type RowColumn, rowBatch } from '../driver/driver.ts';
import { holdsYears } from '../driver/holds.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { ColumnType } from '../statement/value.ts';
import { parseMoment } from '../values/moments.ts';
import { plainDigits } from '../values/numbers.ts';
import type { Session } from './flavour.ts';
import type { KyselyRow } from './instance.ts';

const SAMPLE_SIZE = 200;
/** How a query ends that asks only for types. */
const NO_ROWS = / where 1 = 0$/;

interface Inquiry extends Session {
  /** Whether a column that comes as digits is of a numeric type, if the database can say so of a NULL. */
  readonly isNumeric?: (column: Sql) => Sql;
}

export async function* readByInference(query: SqlStatement, inquiry: Inquiry): AsyncGenerator<Batch> {
  const { dialect } = inquiry;
  const rows = await inquiry.send(query);
  if (rows.length > 0) return yield await typedBatch(query, rows, inquiry);

  const names = Object.keys(await rowOfNulls(query, sql`${sql.id('q')}.*`, inquiry));
  if (NO_ROWS.test(query.sql)) {
    const known = names.length === 1 ? sql`where ${sql.id('q', names[0]!)} is not null` : sql``;
    const page = dialect.page({ limit: SAMPLE_SIZE, offset: 0, ordered: false });
    const source = subquery(sql.raw(query.sql.replace(NO_ROWS, '')), dialect);
    const sampling = around(query, sql`select * from ${source} ${known} ${page}`, dialect);
    const sample = await inquiry.send(sampling);
    if (sample.length > 0) return yield rowBatch((await typedBatch(sampling, sample, inquiry)).columns, []);
  }
  yield rowBatch(
    names.map((name) => columnOf(name, undefined, dialect)),
    [],
  );
}

/** Some rows, with the types that their values show, but for those that are known. */
export function batchOf(rows: readonly KyselyRow[], dialect: Dialect, known = new Map<string, ColumnType>()): Batch {
  const names = Object.keys(rows[0] ?? {});
  return rowBatch(
    names.map((name) => columnOf(name, known.get(name) ?? typeOfValues(valuesOf(rows, name)), dialect)),
    rows.map(Object.values),
  );
}

async function typedBatch(query: SqlStatement, given: readonly KyselyRow[], inquiry: Inquiry): Promise<Batch> {
  const names = Object.keys(given[0]!);
  const doubtful = names.filter((name) => given.some((row) => isDoubtful(row[name])));
  const rows =
    doubtful.length === 0 ? given : await inquiry.send(withTexts(query, { names, doubtful }, inquiry.dialect));
  const known = new Map(doubtful.map((name) => [name, typeOfTexts(valuesOf(rows, name).map(String))]));

  const { isNumeric } = inquiry;
  const unclear = names.filter((name) => !known.has(name) && areDigits(valuesOf(rows, name)));
  if (isNumeric && unclear.length > 0) {
    const tests = unclear.map((name) => sql`${isNumeric(sql.id('q', name))} as ${sql.id(name)}`);
    const answers = await rowOfNulls(query, sql.join(tests), inquiry);
    for (const name of unclear) known.set(name, Number(answers[name]) ? 'decimal' : 'text');
  }
  return batchOf(rows, inquiry.dialect, known);
}

function withTexts(
  query: SqlStatement,
  { names, doubtful }: Record<'names' | 'doubtful', string[]>,
  dialect: Dialect,
): SqlStatement {
  const columns = names.map((name) => {
    const column = sql.id('q', name);
    return sql`${doubtful.includes(name) ? dialect.cast(column, { type: 'text' }) : column} as ${sql.id(name)}`;
  });
  // Some databases keep the order of a subquery only if it has a limit.
  const needsLimit = /\border by\b/i.test(query.sql) && !/\b(limit|offset|fetch)\b[\w\s]*$/i.test(query.sql);
  const page = needsLimit ? dialect.page({ limit: 2 ** 31 - 1, offset: 0, ordered: true }) : sql``;
  const source = subquery(sql`${sql.raw(query.sql)}\n${page}`, dialect);
  return around(query, sql`select ${sql.join(columns)} from ${source}`, dialect);
}

/** A join that finds nothing gives one row of NULLs, which have the names and the types of the query's columns. */
async function rowOfNulls(query: SqlStatement, selected: Sql, { send, dialect }: Session): Promise<KyselyRow> {
  const one = dialect.aliasRelation(sql`(${dialect.selectRow(sql`1 as ${sql.id('one')}`)})`, sql.id('one'));
  const joined = sql`select ${selected} from ${one} left join ${subquery(sql.raw(query.sql), dialect)} on 1 = 0`;
  return (await send(around(query, joined, dialect)))[0] ?? {};
}

function subquery(query: Sql, dialect: Dialect): Sql {
  return dialect.aliasRelation(sql`(${query}\n)`, sql.id('q'));
}

/** A statement that holds the text of a query, and so takes its values. */
function around({ parameters }: SqlStatement, outer: Sql, dialect: Dialect): SqlStatement {
  return { sql: renderWithLiterals(outer, dialect).sql, parameters };
}

function columnOf(name: string, type: ColumnType | undefined, dialect: Dialect): RowColumn {
  if (type === undefined) return { name, type: 'other', untyped: true };
  if (type === 'decimal' || type === 'other') return { name, type };
  const holds = type === 'date' || type === 'timestamp' ? holdsYears(1, 9999) : undefined;
  return { name, type, nativeType: dialect.typeName({ type }), holds };
}

function valuesOf(rows: readonly KyselyRow[], name: string): unknown[] {
  return rows.map((row) => row[name]).filter((value) => value !== null);
}

function isDoubtful(value: unknown): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && !Number.isSafeInteger(value);
  return typeof value === 'object' && value !== null;
}

/** Undefined where the values do not tell: there are none, or they are digits, as both a code and a decimal are. */
function typeOfValues(values: readonly unknown[]): ColumnType | undefined {
  if (values.length === 0 || areDigits(values)) return undefined;
  if (values.every((value) => typeof value === 'boolean')) return 'boolean';
  // Whole numbers so far do not rule out a fraction.
  if (values.every((value) => typeof value === 'number' || typeof value === 'bigint')) return 'decimal';
  return values.every((value) => typeof value === 'string') ? 'text' : undefined;
}

function typeOfTexts(texts: readonly string[]): ColumnType {
  if (areDigits(texts)) return texts.some((text) => /e/i.test(text)) ? 'float' : 'decimal';
  if (!texts.every(parseMoment)) return 'other';
  return texts.some((text) => text.includes(':')) ? 'timestamp' : 'date';
}

function areDigits(values: readonly unknown[]): boolean {
  return values.length > 0 && values.every((value) => typeof value === 'string' && plainDigits(value) !== undefined);
}
