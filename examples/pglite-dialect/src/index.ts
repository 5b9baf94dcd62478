import type { Database } from '@cubewright/dialects';
import { createDatabase } from '@cubewright/dialects/authoring';
import { pgliteDialect } from './dialect.ts';
import { pgliteDriver } from './driver.ts';

/** Opens the PGlite database in a folder, and makes it if there is none. */
export function pglite(folder: string): Promise<Database> {
  return createDatabase({ dialect: pgliteDialect, driver: pgliteDriver(folder), maxConnections: 1 });
}
