import {
  type ExtensionKind,
  type ExtensionOf,
  PluginCatalog,
  type Registered,
  type Watchdog,
  wrongType,
} from '@cubewright/calc/internal';
import { roleModel } from '@cubewright/schema';
import type { Awaitable, Call, ChangeListener, SchemaProcessor, User } from '@cubewright/udf-sdk';
import type { RoleChoice } from '../access/role-book.ts';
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
    this.locale = tagOf(locale);
    this.properties = Object.freeze({ ...options.properties });
    this.allowsScripts = options.allowScripts === true;
    this.usesChecksum = options.useContentChecksum === true;
  }

  /** Every call of a method that may wait goes through here. */
  ask<T>(label: string, work: (call: Call) => Awaitable<T>, signal?: AbortSignal): Promise<T> {
    return awaitPlugin(work, { label, seconds: this.settings.pluginTimeout, signal });
  }

  async rolesOf(user: User, signal?: AbortSignal): Promise<RoleChoice[]> {
    const answers = this.catalog.all('roleProviders').map(async ({ extension, label }) => {
      const roles: unknown = await this.ask(label, (call) => extension.rolesOf(user, call), signal);
      if (!Array.isArray(roles)) throw wrongType(label, roles, 'a list of roles');
      return Array.from(roles, (role: unknown): RoleChoice => {
        const choice = typeof role === 'string' ? role : roleModel.safeParse(role).data;
        if (choice === undefined) throw wrongType(label, role, "a role's name or a valid definition");
        return choice;
      });
    });
    return (await Promise.all(answers)).flat();
  }

  private named<Kind extends ExtensionKind>(kind: Kind, name: string): Registered<ExtensionOf<Kind>> {
    const found = this.catalog.find(kind, name);
    if (found !== undefined) return found;
    throw new EngineError({ code: 'PLUGIN_NOT_FOUND', ...this.catalog.missing(kind, name) });
  }
}
