import { EngineError } from '@cubewright/rolap';
import type { Plugin, PluginConfig } from './config.ts';
import { messageOf } from './config-error.ts';
import { importDefault } from './load-module.ts';

/** Loads the plug-ins that the configuration at `from` names. Nothing else ever makes the command import a plug-in. */
export async function loadPlugins(entries: readonly PluginConfig[], from: string): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const entry of entries) {
    if (typeof entry === 'string') plugins.push(...(await loadModule(entry, undefined, from)));
    else if ('module' in entry) plugins.push(...(await loadModule(entry.module, entry.options, from)));
    else plugins.push(entry);
  }
  return plugins;
}

async function loadModule(specifier: string, options: unknown, from: string): Promise<Plugin[]> {
  try {
    const exported = await importDefault(specifier, from);
    const plugins: unknown[] = [typeof exported === 'function' ? await exported(options) : exported].flat();
    if (plugins.every(looksLikePlugin)) return plugins;
    throw new Error('its default export is not a plug-in, a list of them, or a function that gives those.');
  } catch (cause) {
    const message = `The plug-in ${specifier} of ${from} cannot be loaded: ${messageOf(cause).split('\n')[0]}`;
    throw new EngineError({ code: 'PLUGIN_LOAD', message, cause });
  }
}

/** The engine checks the rest. */
function looksLikePlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'name' in value;
}
