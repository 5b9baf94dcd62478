// For a database that cannot be asked for a query's types, they are told from its values: numbers make a numeric
// column, and so on. What a driver may have spoiled, such as a `Date` or a long number, is read again as text.
import { sql } from 'kysely';
import { render } from '../compile/render.ts';
import type { Dialect } from '../dialect/dialect.ts';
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

export async function* readByInference(query: SqlStatement, session: Session): AsyncGenerator<Batch> {
  const { send, dialect } = session;
  const rows = await send(query);
  if (rows.length > 0) return yield await typedBatch(query, rows, session);

  const names = await namesOf(query, session);
  if (!NO_ROWS.test(query.sql)) return yield batchOf([], { names, dialect });
  const known = names.length === 1 ? sql`where ${sql.id('q', names[0]!)} is not null` : sql``;
  const source = dialect.aliasRelation(sql.raw(`(${query.sql.replace(NO_ROWS, '')})`), sql.id('q'));
  const page = dialect.page({ limit: SAMPLE_SIZE, offset: 0, ordered: false });
  const sampling = { ...query, sql: render(sql`select * from ${source} ${known} ${page}`, dialect).sql };
  const sample = await send(sampling);
  const { columns } = sample.length > 0 ? await typedBatch(sampling, sample, session) : batchOf([], { names, dialect });
  yield rowBatch(columns, []);
}

/** Some rows, with the types that their values show. `retold` are the columns that were read again as text. */
export function batchOf(
  rows: readonly KyselyRow[],
  {
    dialect,
    names = Object.keys(rows[0] ?? {}),
    retold = [],
  }: { dialect: Dialect; names?: string[]; retold?: string[] },
): Batch {
  const columns = names.map((name): RowColumn => {
    const values = rows.map((row) => row[name]).filter((value) => value !== null);
    const type = retold.includes(name) ? typeOfTexts(values.map(String)) : typeOfValues(values);
    if (type === undefined) return { name, type: 'other', untyped: true };
    if (type === 'decimal' || type === 'other') return { name, type };
    const holds = type === 'date' || type === 'timestamp' ? holdsYears(1, 9999) : undefined;
    return { name, type, nativeType: dialect.typeName({ type }), holds };
  });
  return rowBatch(
    columns,
    rows.map((row) => names.map((name) => row[name])),
  );
}

async function typedBatch(query: SqlStatement, rows: readonly KyselyRow[], { send, dialect }: Session): Promise<Batch> {
  const names = Object.keys(rows[0]!);
  const retold = names.filter((name) => rows.some((row) => isDoubtful(row[name])));
  if (retold.length === 0) return batchOf(rows, { dialect });

  const columns = names.map((name) => {
    const column = sql.id('q', name);
    return sql`${retold.includes(name) ? dialect.cast(column, { type: 'text' }) : column} as ${sql.id(name)}`;
  });
  // Some databases keep the order of a subquery only if it has a limit.
  const needsLimit = /\border by\b/i.test(query.sql) && !/\b(limit|offset|fetch)\b[\w\s]*$/i.test(query.sql);
  const page = needsLimit ? dialect.page({ limit: 2 ** 31 - 1, offset: 0, ordered: true }) : sql``;
  const source = dialect.aliasRelation(sql`(${sql.raw(query.sql)}\n${page})`, sql.id('q'));
  const again = await send({ ...query, sql: render(sql`select ${sql.join(columns)} from ${source}`, dialect).sql });
  return batchOf(again, { dialect, names, retold });
}

/** A join that finds nothing gives one row of NULLs, whose keys are the query's columns. */
async function namesOf(query: SqlStatement, { send, dialect }: Session): Promise<string[]> {
  const one = dialect.aliasRelation(sql`(${dialect.selectRow(sql`1 as ${sql.id('one')}`)})`, sql.id('one'));
  const source = dialect.aliasRelation(sql.raw(`(${query.sql}\n)`), sql.id('q'));
  const [row] = await send({
    ...query,
    sql: render(sql`select ${sql.id('q')}.* from ${one} left join ${source} on 1 = 0`, dialect).sql,
  });
  return Object.keys(row ?? {});
}

function isDoubtful(value: unknown): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && !Number.isSafeInteger(value);
  return typeof value === 'object' && value !== null;
}

/** Undefined where the values do not tell: there are none, or they are digits, as both a code and a decimal are. */
function typeOfValues(values: readonly unknown[]): ColumnType | undefined {
  if (values.length === 0) return undefined;
  if (values.every((value) => typeof value === 'boolean')) return 'boolean';
  // Whole numbers so far do not rule out a fraction.
  if (values.every((value) => typeof value === 'number' || typeof value === 'bigint')) return 'decimal';
  return values.every((value) => typeof value === 'string') && !values.every(isNumeral) ? 'text' : undefined;
}

function typeOfTexts(texts: readonly string[]): ColumnType {
  if (texts.every(isNumeral)) return texts.some((text) => /e/i.test(text)) ? 'float' : 'decimal';
  if (!texts.every(parseMoment)) return 'other';
  return texts.some((text) => text.includes(':')) ? 'timestamp' : 'date';
}

function isNumeral(text: unknown): boolean {
  return plainDigits(String(text)) !== undefined;
}
