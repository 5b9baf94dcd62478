export interface PluginSettings {
  /** The seconds that one call of a plug-in may take; 0 for no limit. */
  readonly pluginTimeout: number;
  /**
   * Which calls of functions and formatters are interrupted when they overrun. Watching one costs far more than making
   * it, so `true` watches the first few of each use, and `always` all.
   */
  readonly interruptPlugins: boolean | 'always';
}

export const DEFAULT_PLUGIN_SETTINGS: PluginSettings = { pluginTimeout: 60, interruptPlugins: true };
