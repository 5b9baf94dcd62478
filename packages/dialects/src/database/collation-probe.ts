import { sql } from 'kysely';
import { chunks } from '../compile/fragments.ts';
import { render } from '../compile/render.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Lease } from '../pool/lease.ts';
import { valueFromRaw } from '../reading/from-raw.ts';

const PROBES_AT_ONCE = 24;

/**
 * The column of each probe, marked `loose` if it is text under a loose collation. No result says what its collation
 * is, so it is tried: an outer join gives each probe a NULL, and a text put in the place of that takes its collation.
 */
export async function describeWithCollations(
  probes: readonly Sql[],
  lease: Lease,
  dialect: Dialect,
): Promise<DriverColumn[]> {
  const [text, ...twins] = dialect.looseEquality!.twins.map((twin) => sql.raw(dialect.quoteText(twin)));
  const described: DriverColumn[] = [];
  for (const some of chunks(probes, PROBES_AT_ONCE)) {
    const aliases = some.map((_, index) => sql.id(`p${index}`));
    const selected = aliases.map(
      (alias) =>
        sql`${alias}.v, coalesce(${dialect.cast(sql`${alias}.v`, { type: 'text' })}, ${text}) in (${sql.join(twins)})`,
    );
    const joins = some.map((probe, index) => sql`left join (${probe}) as ${aliases[index]}(v) on 1 = 1`);
    const statement = sql`select ${sql.join(selected)} from (select 1) as one ${sql.join(joins, sql` `)}`;
    for await (const { columns, reader, rowCount } of lease.batches(render(statement, dialect))) {
      for (let index = 0; rowCount > 0 && index < columns.length; index += 2) {
        const column = columns[index]!;
        const isLoose = column.type === 'text' && valueFromRaw(reader(index + 1)(0), columns[index + 1]!, false);
        described.push(isLoose ? { ...column, loose: true } : column);
      }
    }
  }
  return described;
}
