import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { type Batch, rowBatch } from '../driver/driver.ts';
import { postgresColumn } from '../postgres/columns.ts';
import { zoned } from '../postgres/dialect.ts';
import { classify } from '../postgres/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Flavour, Session } from './flavour.ts';
import type { KyselyRow } from './instance.ts';

const ROWS_PER_FETCH = 5000;

/** Asks for a query's names and types, and then for its values as the text that the server would send. */
export const postgresFlavour: Flavour = {
  differences: {
    // A driver that learns a placeholder's type may convert the value for it, as Postgres.js passes a timestamp through a Date.
    bind(value, nativeType) {
      if (!nativeType) return sql`${value}`;
      const text = value === null ? null : String(zoned(value, nativeType));
      return sql`cast(cast(${text} as text) as ${sql.raw(nativeType)})`;
    },
  },
  classify,
  read,
  async cancel(mark, send) {
    const text =
      "select pg_cancel_backend(pid) from pg_stat_activity where state = 'active' and starts_with(query, $1)";
    await send({ sql: text, parameters: [mark] });
  },
};

async function* read({ sql: query, parameters }: SqlStatement, session: Session): AsyncGenerator<Batch> {
  const send = (text: string): Promise<readonly KyselyRow[]> => session.send({ sql: text, parameters });
  // A join that finds nothing gives one row of NULLs, which have the query's types, without running it.
  const rowOfNulls = (alias: string): string => `(select) as one left join (${query}\n) as ${alias} on false`;
  const names = await send(
    `select json_object_keys(to_json(r)) as name from (select q.* from ${rowOfNulls('q')}) as r`,
  );
  const keys = names.map((_, index) => `c${index}`);
  const alias = `q(${keys.join(', ')})`;
  const each = (select: (key: string) => string): string => keys.map((key) => `${select(key)} as ${key}`).join(', ');

  // COALESCE turns a domain into its base type.
  const [types] = await send(
    `select ${each((key) => `pg_typeof(coalesce(${key}, null))::oid::int8::text`)} from ${rowOfNulls(alias)}`,
  );
  const columns = keys.map((key, index) =>
    postgresColumn({ name: String(names[index]!.name), dataTypeID: Number(types![key]) }),
  );
  const asTexts = `select ${each((key) => `case when num_nulls(${key}) = 0 then concat(${key}) end`)} from (${query}\n) as ${alias}`;
  const batch = (rows: readonly KyselyRow[]): Batch => rowBatch(columns, rows.map(Object.values));
  if (!session.streaming) return yield batch(await send(asTexts));

  const cursor = `cubewright_${randomBytes(8).toString('hex')}`;
  const endTransaction = await session.ensureTransaction();
  try {
    await send(`declare ${cursor} no scroll cursor for ${asTexts}`);
    for (let count = ROWS_PER_FETCH; count === ROWS_PER_FETCH; ) {
      const rows = await session.send(`fetch ${ROWS_PER_FETCH} from ${cursor}`);
      count = rows.length;
      yield batch(rows);
    }
    await session.send(`close ${cursor}`);
  } finally {
    await endTransaction();
  }
}
