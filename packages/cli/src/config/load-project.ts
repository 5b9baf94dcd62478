import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { MdxError, nearestNames } from '@cubewright/mdx-parser';
import { EngineError } from '@cubewright/rolap';
import { type ConnectString, engineOptionsOf, schemaPathOf } from '@cubewright/rolap/internal';
import type { Catalog, SchemaLocation } from './catalog.ts';
import type { CatalogConfig } from './config.ts';
import { configError, usageError } from './config-error.ts';
import { resolveDatabase } from './database-source.ts';
import { type ConfigFile, type LoadOptions, loadConfig } from './load-config.ts';
import { loadPlugins } from './load-plugins.ts';
import { loadSettings } from './load-settings.ts';
import { builtInPlugins, pluginUseOf } from './plugin-use.ts';
import type { SourceOptions } from './source-options.ts';

export interface ProjectOptions extends SourceOptions {
  /** A `datasources.xml`, in place of the configuration's. */
  readonly dataSources?: string | undefined;
}

export interface Reporter {
  warn(text: string): void;
}

export interface Project {
  readonly file: ConfigFile;
  /** The one that the flags choose or describe, or else, for a server, all. Never empty. */
  readonly catalogs: readonly Catalog[];
  /** The files that say which catalogs there are and how they are set. */
  readonly sources: readonly string[];
}

/** A catalog as it was written. */
interface Entry extends Partial<CatalogConfig> {
  readonly name?: string;
  readonly folder: string;
  /** Where it was written, to open a message. */
  readonly place?: string;
}

/** The one catalog that a command works on. */
export async function resolveCatalog(
  options: ProjectOptions,
  reporter: Reporter,
  load?: LoadOptions,
): Promise<Catalog> {
  return (await loadProject(options, reporter, load)).catalogs[0]!;
}

/** Joins the flags and the configuration. */
export async function loadProject(
  options: ProjectOptions,
  reporter: Reporter,
  load: LoadOptions = {},
): Promise<Project> {
  return projectOf(await loadConfig(options.config, load), options, reporter, load);
}

/** As `loadProject`, for a configuration that has been read. */
export async function projectOf(
  file: ConfigFile,
  options: ProjectOptions,
  reporter: Reporter,
  load: LoadOptions,
): Promise<Project> {
  const { config, folder, path = '' } = file;
  const dataSources = options.dataSources ?? (config.dataSources && resolve(folder, config.dataSources));
  const entries = chooseEntries(await readEntries(file, dataSources), options, file, load);

  const warn = (text: string): void => reporter.warn(text);
  const sharedSettings = await loadSettings(config, folder, warn);
  const sharedPlugins = await loadPlugins(config.plugins ?? [], path);
  const catalogs: Catalog[] = [];
  for (const entry of entries) {
    const located = locate(entry, options, file);
    catalogs.push({
      ...located,
      pluginUse: pluginUseOf(entry, file, located.database?.connect),
      plugins: [
        ...sharedPlugins,
        ...(await loadPlugins(entry.plugins ?? [], path)),
        ...(await builtInPlugins(entry, file)),
      ],
      settings: { ...sharedSettings, ...(await loadSettings(entry, folder, warn)) },
    });
  }
  const properties = [config, ...entries].map(({ properties }) => properties && resolve(folder, properties));
  return { file, catalogs, sources: [path, dataSources, ...properties].filter((source): source is string => !!source) };
}

async function readEntries({ config, folder, path }: ConfigFile, dataSources: string | undefined): Promise<Entry[]> {
  const entries: Entry[] = Object.entries(config.catalogs ?? {}).map(([name, catalog]) => ({
    ...catalog,
    name,
    folder,
    place: path,
  }));
  if (!dataSources) return entries;

  const { readDataSources } = await import('./data-sources.ts');
  for (const { name, connectString, definition, place } of await readDataSources(dataSources)) {
    if (entries.some((entry) => entry.name === name)) {
      throw configError('CONFIG_DATA_SOURCES', `${place}: There is already a catalog "${name}".`);
    }
    entries.push({ name, schema: definition, database: connectString, folder: dirname(resolve(dataSources)), place });
  }
  return entries;
}

function chooseEntries(
  entries: Entry[],
  options: ProjectOptions,
  file: ConfigFile,
  { forServer, forSchemaAlone }: LoadOptions,
): Entry[] {
  const names = entries.map(({ name }) => name!);
  const named = (name: string): Entry[] => entries.filter((entry) => entry.name === name);
  const { defaultCatalog } = file.config;
  if (defaultCatalog !== undefined && !names.includes(defaultCatalog)) {
    throw file.mistake(['defaultCatalog'], 'names no catalog', nearestNames(defaultCatalog, names));
  }

  if (options.catalog !== undefined) {
    if (names.includes(options.catalog)) return named(options.catalog);
    const known = names.length > 0 ? `There are: ${names.join(', ')}.` : 'None is configured.';
    throw usageError(`There is no catalog "${options.catalog}". ${known}`);
  }
  if (entries.length === 0 || (options.schema && options.database)) return [{ folder: file.folder }];

  const first = defaultCatalog === undefined ? [] : named(defaultCatalog);
  if (forServer && !options.schema && !options.database) return [...new Set([...first, ...entries])];
  if (entries.length === 1) return entries;
  if (forSchemaAlone && options.schema) {
    // The catalog that has this schema gives it its plug-ins and settings.
    const path = resolve(options.schema);
    const owner = [...first, ...entries].find(({ schema, folder }) => schema && resolve(folder, schema) === path);
    return [owner ?? first[0] ?? { folder: file.folder }];
  }
  if (first.length > 0) return first;
  throw usageError(`Choose a catalog with --catalog, or set defaultCatalog. There are: ${names.join(', ')}.`);
}

function locate(entry: Entry, options: ProjectOptions, file: ConfigFile): Omit<Catalog, 'plugins' | 'settings'> {
  try {
    const written = entry.database === undefined ? undefined : resolveDatabase(entry.database, entry.folder, file);
    const flagged = options.database === undefined ? undefined : resolveDatabase(options.database, '.', file);
    const connect = new Map([...(written?.connect ?? []), ...(flagged?.connect ?? [])]);
    const database = flagged ?? written;
    const schema =
      (options.schema === undefined ? undefined : { path: options.schema }) ??
      schemaIn(flagged?.connect, '.') ??
      (entry.schema === undefined ? schemaIn(written?.connect, entry.folder) : schemaAt(entry.schema, entry.folder));
    if (schema === undefined) {
      throw entry.place === undefined
        ? usageError(
            `Give --schema and --database, or ${file.path ? `add a catalog to ${file.path}` : 'run this in a folder that has a cubewright.config file'}.`,
          )
        : configError('CONFIG_INVALID', 'It has no schema.');
    }
    return {
      name: entry.name,
      schema,
      database: database && { ...database, connect },
      // They are of the schema and the database that the configuration names.
      ...(options.database === undefined && options.schema === undefined && freshnessOf(entry, database?.files)),
      roles: entry.roles ?? engineOptionsOf(connect).role,
      locale: (entry.locale ?? connect.get('locale'))?.replaceAll('_', '-'),
    };
  } catch (error) {
    if (!(error instanceof MdxError || error instanceof EngineError) || entry.place === undefined) throw error;
    const { code, message, suggestions } = error;
    throw new MdxError({ code, message: `${entry.place}: The catalog "${entry.name}": ${message}`, suggestions });
  }
}

function freshnessOf({ localCopy, probe, folder }: Entry, files: unknown): Pick<Catalog, 'localCopy' | 'probe'> {
  if (localCopy !== undefined && files !== undefined) {
    throw configError('CONFIG_INVALID', 'Its data files are read into DuckDB already, so it takes no localCopy.');
  }
  const copy = typeof localCopy === 'string' ? { path: localCopy } : localCopy;
  return {
    ...(copy && { localCopy: { ...copy, path: resolve(folder, copy.path) } }),
    ...(probe && { probe: typeof probe === 'string' ? { sql: probe } : probe }),
  };
}

function schemaIn(connect: ConnectString | undefined, folder: string): SchemaLocation | undefined {
  const text = connect?.get('catalogcontent');
  if (text) return { path: 'CatalogContent', text };
  const location = connect?.get('catalog');
  return location ? schemaAt(location, folder) : undefined;
}

/** Mondrian's files also hold paths from the root of a web application. */
function schemaAt(location: string, folder: string): SchemaLocation {
  const written = schemaPathOf(location, 'CONFIG_SCHEMA_FILE');
  const inWebApplication = [`..${written}`, written.replace(/^\/(WEB-INF\/)?/, '')];
  const candidates = [written, ...(written.startsWith('/WEB-INF/') ? inWebApplication : [])].map((path) =>
    resolve(folder, path),
  );
  return { path: candidates.find((path) => existsSync(path)) ?? candidates.at(-1)! };
}
