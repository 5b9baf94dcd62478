import { readFile } from 'node:fs/promises';
import { type Database, openDatabase } from '@cubewright/dialects';
import { createEngine } from '../engine/create-engine.ts';
import type { Engine, EngineOptions } from '../engine/engine.ts';
import { EngineError } from '../errors.ts';
import { type ConnectString, engineOptionsOf, parseConnectString } from './connect-string.ts';
import { loginParametersOf, schemaPathOf, withParameters } from './locations.ts';

export interface ConnectOptions extends Omit<EngineOptions, 'schema' | 'database' | 'role'> {
  /** The databases that `DataSource=` can name. They stay the caller's to close. */
  readonly dataSources?: Readonly<Record<string, Database>> | undefined;
}

export interface Connection {
  readonly engine: Engine;
  readonly database: Database;
  /** Closes the engine, and the database if `Jdbc=` opened it. */
  close(): Promise<void>;
}

/**
 * Opens an engine from a Mondrian connect string: `Provider=mondrian;Jdbc=…;Catalog=…;Role=…;Locale=…`. Its role and
 * locale are those of every request that names none.
 */
export async function connect(connectString: string, options: ConnectOptions = {}): Promise<Connection> {
  const entries = parseConnectString(connectString);
  const schema = schemaOf(entries);
  const url = entries.get('jdbc');
  const isOwn = url !== undefined;
  const database = isOwn
    ? await openDatabase(withParameters(url, loginParametersOf(entries)), { readOnly: true })
    : dataSourceOf(entries, options);
  const closeDatabase = async (): Promise<void> => (isOwn ? database.close() : undefined);

  try {
    const written = engineOptionsOf(entries);
    const engine = await createEngine({ ...written, ...options, role: written.role, schema, database });
    return { engine, database, close: () => engine.close().finally(closeDatabase) };
  } catch (error) {
    await closeDatabase();
    throw error;
  }
}

function schemaOf(entries: ConnectString): EngineOptions['schema'] {
  const [text, location] = [entries.get('catalogcontent'), entries.get('catalog')];
  if (text) return text;
  if (!location) throw refusal('The connect string has neither Catalog nor CatalogContent.');

  const path = schemaPathOf(location, 'CONFIG_CONNECT_STRING');
  return () =>
    readFile(path).catch((cause: Error) => {
      throw new EngineError({
        code: 'CONFIG_SCHEMA_FILE',
        message: `The schema cannot be read: ${cause.message}.`,
        cause,
      });
    });
}

function dataSourceOf(entries: ConnectString, { dataSources = {} }: ConnectOptions): Database {
  const name = entries.get('datasource');
  if (name === undefined) throw refusal('The connect string has neither Jdbc nor DataSource.');
  if (Object.hasOwn(dataSources, name)) return dataSources[name]!;
  throw refusal(`The option dataSources has no database "${name}".`);
}

function refusal(message: string): EngineError {
  return new EngineError({ code: 'CONFIG_CONNECT_STRING', message });
}
