import { sql } from 'kysely';
import { render } from '../compile/render.ts';
import { probeSql } from '../compile/select.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { Lease } from '../pool/lease.ts';

/** The name of the column that ends each probe's own, when several are asked at once. */
const END = 'cubewright_end';

/** The columns of several probes, from one statement. Undefined if the database refuses one of them. */
export async function describeTogether(
  probes: readonly Sql[],
  lease: Lease,
  dialect: Dialect,
): Promise<DriverColumn[][] | undefined> {
  const alias = (index: number): Sql => sql.id(`p${index}`);
  const selected = probes.map((_, index) => sql`${alias(index)}.*, 1 as ${sql.id(END)}`);
  const sources = probes.map((probe, index) => dialect.aliasRelation(sql`(${probe})`, alias(index)));
  try {
    const parts: DriverColumn[][] = [[]];
    for (const column of await lease.describe(render(probeSql(sql.join(selected), sources), dialect))) {
      if (column.name === END) parts.push([]);
      else parts.at(-1)!.push(column);
    }
    return parts;
  } catch (error) {
    if (error instanceof DatabaseError && /^DATABASE_(STATEMENT|UNKNOWN_)/.test(error.code)) return undefined;
    throw error;
  }
}
