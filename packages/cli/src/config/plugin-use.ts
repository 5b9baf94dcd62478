import { resolve } from 'node:path';
import { localizingPlugin, type PluginOptions } from '@cubewright/rolap';
import { type ConnectString, engineOptionsOf } from '@cubewright/rolap/internal';
import type { CatalogConfig, Plugin } from './config.ts';
import type { ConfigFile } from './load-config.ts';

export type PluginUse = Omit<PluginOptions, 'plugins' | 'locale'>;

/** How a catalog uses its plug-ins. Its keys override its connect string. */
export function pluginUseOf(
  catalog: Partial<CatalogConfig>,
  { config }: ConfigFile,
  connect: ConnectString = new Map(),
): PluginUse {
  const written = engineOptionsOf(connect);
  return {
    schemaProcessors: catalog.schemaProcessors ?? written.schemaProcessors,
    changeListeners: catalog.changeListeners ?? written.changeListeners,
    useContentChecksum: catalog.useContentChecksum ?? written.useContentChecksum,
    properties: { ...written.properties, ...catalog.processorProperties },
    allowScripts: catalog.allowScripts ?? config.allowScripts,
  };
}

export async function builtInPlugins(
  catalog: Partial<CatalogConfig>,
  { config, folder }: ConfigFile,
): Promise<Plugin[]> {
  const bundle = catalog.localeBundle ?? config.localeBundle;
  return bundle === undefined ? [] : [await localizingPlugin({ bundle: resolve(folder, bundle) })];
}
