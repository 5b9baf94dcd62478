import {
  type ExtensionKind,
  type ExtensionOf,
  PluginCatalog,
  type Registered,
  type Watchdog,
} from '@cubewright/calc/internal';
import type { Awaitable, Call, ChangeListener, SchemaProcessor } from '@cubewright/udf-sdk';
import { EngineError } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { tagOf } from './locales/locale-tags.ts';
import type { PluginOptions } from './plugin-options.ts';
import { awaitPlugin, createWatchdog } from './time-limits.ts';

/** An engine's plug-ins, with what its options say of them. It outlives every schema that the engine loads. */
export class PluginHost {
  readonly catalog: PluginCatalog;
  readonly watchdog: Watchdog;
  readonly processors: readonly Registered<SchemaProcessor>[];
  readonly listeners: readonly Registered<ChangeListener>[];
  /** The names of the plug-ins' aggregators. */
  readonly aggregators: readonly string[];
  readonly locale: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly allowsScripts: boolean;
  readonly usesChecksum: boolean;
  /** Hears that running code was cut short, which may have left anything in memory half made. */
  onInterrupt: () => void = () => {};

  constructor(
    options: PluginOptions,
    readonly settings: Settings,
  ) {
    const { plugins, schemaProcessors = [], changeListeners, locale = 'en-US' } = options;
    this.catalog = new PluginCatalog(plugins);
    this.watchdog = createWatchdog(settings, () => this.onInterrupt());
    this.processors = schemaProcessors.map((name) => this.named('schemaProcessors', name));
    this.listeners =
      changeListeners?.map((name) => this.named('changeListeners', name)) ?? this.catalog.all('changeListeners');
    this.aggregators = this.catalog.all('aggregators').map(({ extension }) => extension.name);
    this.locale = tagOf(locale);
    this.properties = Object.freeze({ ...options.properties });
    this.allowsScripts = options.allowScripts === true;
    this.usesChecksum = options.useContentChecksum === true;
  }

  /** Every call of a method that may wait goes through here. */
  ask<T>(label: string, work: (call: Call) => Awaitable<T>, signal?: AbortSignal): Promise<T> {
    return awaitPlugin(work, { label, seconds: this.settings.pluginTimeout, signal });
  }

  private named<Kind extends ExtensionKind>(kind: Kind, name: string): Registered<ExtensionOf<Kind>> {
    const found = this.catalog.find(kind, name);
    if (found !== undefined) return found;
    throw new EngineError({ code: 'PLUGIN_NOT_FOUND', ...this.catalog.missing(kind, name) });
  }
}
