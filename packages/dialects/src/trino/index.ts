import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { trinoDialect } from './dialect.ts';
import { trinoDriver } from './driver.ts';
import { parseTrinoUrl, type TrinoAccess } from './url.ts';

export { trinoDialect };

export interface TrinoOptions extends PoolOptions, TrinoAccess {
  /** `trino://user:password@host:443/catalog/schema`, or `jdbc:trino://host:8080/catalog/schema?user=…`. */
  readonly url: string;
  readonly readOnly?: boolean | undefined;
}

/** Opens a schema of a Trino cluster. It needs no driver package. */
export async function trino(options: TrinoOptions): Promise<Database> {
  const driver = trinoDriver(parseTrinoUrl(options.url, options), options.readOnly ?? false);
  return createDatabase({ ...options, dialect: trinoDialect, driver });
}
