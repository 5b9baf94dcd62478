import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Driver } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { KyselyConnection } from './connection.ts';
import type { Flavour } from './flavour.ts';
import { mysqlFlavour, plainFlavour } from './inferring-flavours.ts';
import { hold, type KyselyInstance } from './instance.ts';
import { postgresFlavour } from './postgres-flavour.ts';
import { sqliteFlavour } from './sqlite-flavour.ts';

export type { KyselyInstance };

export interface KyselyOptions extends Pick<PoolOptions, 'poolTimeout'> {
  /**
   * The most of the instance's connections in use at once. Keep it below the size of its pool, since stopping a
   * statement takes one more. The default is 5. Give 1 for a driver that has a single connection.
   */
  readonly maxConnections?: number | undefined;
}

/** By the dialect's name. */
const FLAVOURS: ReadonlyMap<string, Flavour> = new Map([
  ['postgres', postgresFlavour],
  ['sqlite', sqliteFlavour],
  ['mysql', mysqlFlavour],
  ['mariadb', mysqlFlavour],
]);

/** Serves an application's own Kysely instance as a database, in the SQL of a dialect. The instance stays open. */
export async function fromKysely(db: KyselyInstance, dialect: Dialect, options: KyselyOptions = {}): Promise<Database> {
  if (typeof db?.withoutPlugins !== 'function' || typeof dialect?.quoteIdentifier !== 'function') {
    const message = "fromKysely takes a Kysely instance and one of Cubewright's dialects, such as postgresDialect.";
    throw new DatabaseError({ code: 'CONFIG_DATABASE_OPTION', message });
  }
  const { maxConnections = 5, poolTimeout } = options;
  const flavour = FLAVOURS.get(dialect.name) ?? plainFlavour;
  const source = {
    // A plug-in such as CamelCasePlugin would rename the columns of results.
    instance: db.withoutPlugins(),
    dialect: { ...dialect, ...flavour.differences, ...(maxConnections === 1 && { beginSnapshot: [] }) },
    flavour,
  };
  const driver: Driver = {
    borrows: true,
    connect: async () => new KyselyConnection(await hold(source.instance.connection()), source),
    classify: flavour.classify,
  };
  return createDatabase({ dialect: source.dialect, driver, maxConnections, poolTimeout });
}
