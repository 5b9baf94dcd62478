import { type CatalogOptions, sourceOf } from './catalogs/catalog-options.ts';
import { checkOptions } from './plan/options-model.ts';
import type { ServerSettings, Setup } from './plan/plan.ts';
import type { Server } from './plan/server.ts';
import { startServer } from './start-server.ts';

export interface ServerOptions extends ServerSettings {
  /** By name. The first is the default. */
  readonly catalogs: Readonly<Record<string, CatalogOptions>>;
}

/**
 * Opens the catalogs of a server for XMLA, the workbench and its JSON API. Given a function, it asks that for the
 * options again whenever a file in a `watch` changes.
 *
 * With several `workers`, `listen` runs the program again for each. In those processes this call serves and never returns.
 */
export function createServer(options: ServerOptions | (() => ServerOptions | Promise<ServerOptions>)): Promise<Server> {
  return startServer(async () => setupOf(typeof options === 'function' ? await options() : options));
}

export function setupOf(options: ServerOptions): Setup {
  checkOptions(options);
  const sources = Object.entries(options.catalogs).map(([name, catalog]) => sourceOf(name, catalog));
  return { ...options, catalogs: async () => sources };
}
