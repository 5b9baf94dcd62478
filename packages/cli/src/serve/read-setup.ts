import { resolve } from 'node:path';
import type { Authenticate, ServerConfig } from '@cubewright/server';
import type { CatalogSource, Setup } from '@cubewright/server/internal';
import type { Catalog } from '../config/catalog.ts';
import { messageOf, usageError } from '../config/config-error.ts';
import { type ConfigFile, loadConfig } from '../config/load-config.ts';
import { importDefault } from '../config/load-module.ts';
import { type ProjectOptions, projectOf } from '../config/load-project.ts';
import { openCatalog, readCatalogSchema } from '../config/open-catalog.ts';
import type { ListenOptions } from './serve-options.ts';

export interface ServeOptions extends ProjectOptions, ListenOptions {
  readonly workers?: number | undefined;
  readonly tlsCert?: string | undefined;
  readonly tlsKey?: string | undefined;
}

/** The flags and the configuration, joined, as the server takes them. */
export async function readSetup(options: ServeOptions): Promise<Setup> {
  const file = await loadConfig(options.config, { forServer: true });
  const { server = {}, users, cache } = file.config;
  return {
    ...server,
    users,
    cache,
    host: options.host ?? server.host,
    port: options.port ?? server.port,
    workers: options.workers ?? server.workers,
    logLevel: options.logLevel ?? server.logLevel,
    allowAnonymous: options.allowAnonymous,
    tls: tlsOf(options, file),
    savedViews: savedViewsOf(file),
    authenticate: await loadHook(file),
    watch: file.path === undefined ? [] : [file.path],
    ownsProcess: true,
    async catalogs(warn) {
      const { catalogs, sources } = await projectOf(file, options, { warn }, { forServer: true });
      return catalogs.map((catalog) => sourceOf(catalog, sources));
    },
  };
}

function sourceOf(catalog: Catalog, projectFiles: readonly string[]): CatalogSource {
  const { name, roles, plugins, schema, database } = catalog;
  return {
    name,
    roles,
    hasRoleProviders: plugins.some(({ roleProviders }) => roleProviders?.length),
    files: [
      ...projectFiles,
      ...(schema.text === undefined ? [schema.path] : []),
      ...Object.keys(database?.stamps ?? {}),
    ],
    copyPath: catalog.localCopy?.path,
    revision: async () => [{ ...catalog, roles: undefined }, (await readCatalogSchema(catalog)).bytes],
    open: ({ copy, ...engine }) => openCatalog(catalog, { engine, copy }),
  };
}

function savedViewsOf({ config, folder }: ConfigFile): ServerConfig['savedViews'] {
  const given = config.server?.savedViews ?? { folder: 'cubewright-views' };
  return given && { ...given, folder: resolve(folder, given.folder) };
}

function tlsOf({ tlsCert, tlsKey }: ServeOptions, { config, folder }: ConfigFile): ServerConfig['tls'] {
  const tls = config.server?.tls;
  const cert = tlsCert ?? (tls && resolve(folder, tls.cert));
  const key = tlsKey ?? (tls && resolve(folder, tls.key));
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined) throw usageError('Give both --tls-cert and --tls-key.');
  return { ...tls, cert, key };
}

async function loadHook({ config, path = '', mistake }: ConfigFile): Promise<Authenticate | undefined> {
  const given = config.server?.authenticate;
  if (typeof given !== 'string') return given;
  const key = ['server', 'authenticate'];
  const hook = await importDefault(given, path).catch((error: unknown) => {
    throw mistake(key, `cannot be loaded: ${messageOf(error).split('\n')[0]}`);
  });
  if (typeof hook !== 'function') throw mistake(key, 'must name a module whose default export is a function');
  return hook as Authenticate;
}
