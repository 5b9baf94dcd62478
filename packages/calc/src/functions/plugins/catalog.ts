import { nearestNames } from '@cubewright/mdx-parser';
import { type Plugin, SPI_VERSION } from '@cubewright/udf-sdk';
import { calcError } from '../../errors.ts';

export type ExtensionKind = Exclude<keyof Plugin, 'name' | 'spiVersion'>;
export type ExtensionOf<Kind extends ExtensionKind> = NonNullable<Plugin[Kind]>[number];

/** An extension, and the words with which an error about it begins. */
export interface Registered<Extension> {
  readonly extension: Extension;
  readonly label: string;
}

/** What each kind is called, and the method that it must have. */
const KINDS: Readonly<Record<ExtensionKind, { readonly noun: string; readonly method?: string }>> = {
  functions: { noun: 'function' },
  aggregators: { noun: 'aggregator', method: 'aggregate' },
  cellFormatters: { noun: 'cell formatter', method: 'format' },
  memberFormatters: { noun: 'member formatter', method: 'format' },
  propertyFormatters: { noun: 'property formatter', method: 'format' },
  memberReaders: { noun: 'member reader', method: 'read' },
  cellReaders: { noun: 'cell reader', method: 'read' },
  schemaProcessors: { noun: 'schema processor', method: 'process' },
  changeListeners: { noun: 'change listener', method: 'changes' },
  roleProviders: { noun: 'role provider', method: 'rolesOf' },
};

type Fields = Readonly<Record<string, unknown>>;

/** The extensions of some plug-ins, checked. A name is only ever looked up here, so no name makes code load. */
export class PluginCatalog {
  constructor(private readonly plugins: readonly Plugin[] = []) {
    for (const [index, plugin] of plugins.entries()) checkPlugin(plugin, index);
    for (const kind of Object.keys(KINDS) as ExtensionKind[]) {
      // Functions may share a name across syntaxes, which their registry sees to.
      if (kind !== 'functions') this.checkDistinct(kind);
    }
  }

  all<Kind extends ExtensionKind>(kind: Kind): Registered<ExtensionOf<Kind>>[] {
    return this.plugins.flatMap((plugin) =>
      ((plugin[kind] ?? []) as readonly ExtensionOf<Kind>[]).map((extension) => ({
        extension,
        label: `The ${KINDS[kind].noun} "${extension.name}" of the plug-in "${plugin.name}"`,
      })),
    );
  }

  find<Kind extends ExtensionKind>(kind: Kind, name: string): Registered<ExtensionOf<Kind>> | undefined {
    return this.all(kind).find(({ extension }) => extension.name === name);
  }

  /** The parts of an error that says what to register. */
  missing(kind: ExtensionKind, name: string): { message: string; suggestions: string[] } {
    const names = this.all(kind).map(
      ({ extension }) => ('className' in extension && extension.className) || extension.name,
    );
    const field = kind === 'functions' ? 'className' : 'name';
    return {
      message:
        `No ${KINDS[kind].noun} is registered as "${name}". ` +
        `Give the engine a plug-in whose ${kind} include one with that ${field}.`,
      suggestions: nearestNames(name, names),
    };
  }

  private checkDistinct(kind: ExtensionKind): void {
    const labels = new Map<string, string>();
    for (const { extension, label } of this.all(kind)) {
      const earlier = labels.get(extension.name);
      if (earlier !== undefined) {
        throw calcError('PLUGIN_DUPLICATE', `${earlier} is registered twice. ${label} is the other.`);
      }
      labels.set(extension.name, label);
    }
  }
}

/** Plug-ins are often plain JavaScript, so this refuses what the types would. */
function checkPlugin(plugin: unknown, index: number): void {
  if (!isNamed(plugin) || plugin.spiVersion === undefined) {
    const message = `Plug-in ${index + 1} of the list has no name or no spiVersion. Make it with definePlugin.`;
    throw calcError('PLUGIN_INVALID', message);
  }
  const { name, spiVersion, ...extensions } = plugin;
  if (spiVersion !== SPI_VERSION) {
    const message = `The plug-in "${name}" is written for SPI version ${JSON.stringify(spiVersion)}, and this engine implements ${SPI_VERSION}.`;
    throw calcError('PLUGIN_SPI_VERSION', message);
  }
  for (const [kind, list] of Object.entries(extensions)) {
    if (!Object.hasOwn(KINDS, kind)) {
      const message = `The plug-in "${name}" has ${kind}, which is no extension point of this engine.`;
      throw calcError('PLUGIN_INVALID', message, undefined, nearestNames(kind, Object.keys(KINDS)));
    }
    const { method } = KINDS[kind as ExtensionKind];
    const isValid = (each: unknown): boolean =>
      isNamed(each) && (method === undefined ? isFunctionDefinition(each) : typeof each[method] === 'function');
    if (list === undefined || (Array.isArray(list) && list.every(isValid))) continue;
    const expected =
      method === undefined ? 'made with defineFunction and overload' : `with a name and a ${method} method`;
    throw calcError('PLUGIN_INVALID', `The ${kind} of the plug-in "${name}" must be a list, each ${expected}.`);
  }
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function isNamed(value: unknown): value is Fields & { readonly name: string } {
  return isFields(value) && typeof value.name === 'string' && value.name !== '';
}

function isFunctionDefinition({ syntax, overloads }: Fields): boolean {
  const isSyntax = syntax === 'function' || syntax === 'method' || syntax === 'property';
  return isSyntax && Array.isArray(overloads) && overloads.length > 0 && overloads.every(isOverload);
}

function isOverload(overload: unknown): boolean {
  if (!isFields(overload)) return false;
  const { params, returns, compile } = overload;
  if (!isFields(params) || !isFields(returns) || typeof compile !== 'function') return false;
  const isType = (type: unknown): boolean => isFields(type) && typeof type.kind === 'string' && isFields(type.traits);
  return Object.values(params).every(isType) && isType('sameAs' in returns ? params[String(returns.sameAs)] : returns);
}
