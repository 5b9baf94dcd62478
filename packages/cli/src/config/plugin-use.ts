import { resolve } from 'node:path';
import { localizingPlugin, type PlugInOptions } from '@cubewright/rolap';
import type { CatalogConfig, Plugin } from './config.ts';
import type { ConnectString } from './connect-string.ts';
import type { ConfigFile } from './load-config.ts';

export type PluginUse = Omit<PlugInOptions, 'plugins' | 'locale'>;

/** How a catalog uses its plug-ins. Its keys override its connect string. */
export function pluginUseOf(
  catalog: Partial<CatalogConfig>,
  { config }: ConfigFile,
  connect: ConnectString = new Map(),
): PluginUse {
  const namesIn = (entry: string): string[] | undefined => connect.get(entry)?.match(/[^\s,]+/g) ?? undefined;
  const withoutCredentials = [...connect].filter(([name]) => !name.startsWith('jdbc'));
  return {
    schemaProcessors: catalog.schemaProcessors ?? namesIn('dynamicschemaprocessor'),
    changeListeners: catalog.changeListeners ?? namesIn('datasourcechangelistener'),
    useContentChecksum: catalog.useContentChecksum ?? connect.get('usecontentchecksum')?.toLowerCase() === 'true',
    properties: { ...Object.fromEntries(withoutCredentials), ...catalog.processorProperties },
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
