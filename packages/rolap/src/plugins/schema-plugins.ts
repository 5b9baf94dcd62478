import {
  adaptAggregator,
  adaptCellFormatter,
  adaptMemberFormatter,
  adaptPropertyFormatter,
  type CellFormatter,
  cellFormattersOf,
  createFunctionRegistry,
  type ExtensionKind,
  type ExtensionOf,
  type FunctionRegistry,
  type MemberFormatter,
  type PropertyFormatter,
  pluginFailure,
  type Registered,
} from '@cubewright/calc/internal';
import type { Aggregator, FunctionDefinition } from '@cubewright/udf-sdk';
import type { Place } from '../model/index.ts';
import { SchemaError, type SchemaErrorCode } from '../schema-files.ts';
import type { PluginHost } from './plugin-host.ts';
import { cellFormatterScript, functionScript, memberFormatterScript, propertyFormatterScript } from './scripts.ts';

/** Mondrian ships some of its functions as plug-ins, and schemas declare them. Here they are built in. */
const SHIPPED_FUNCTION = /^mondrian\.udf\.(\w+?)(?:Exact)?Udf$/;

/** Code that a schema gives one of its elements: a plug-in's by name, a script, or neither. */
export interface NamedCode {
  /** The element's. */
  readonly name: string;
  readonly className?: string | undefined;
  readonly script?: { readonly language: string; readonly text: string } | undefined;
  readonly place: Place;
  readonly classPlace: Place;
}

/** Finds what one schema names among an engine's plug-ins, and turns its scripts into the same. */
export class SchemaPlugins {
  readonly functions: FunctionRegistry;
  /** Those that a query may name. */
  readonly cellFormatters: ReadonlyMap<string, CellFormatter>;

  constructor(
    readonly host: PluginHost,
    functions: readonly NamedCode[],
  ) {
    const declared = functions.flatMap((each) => this.declaredFunction(each) ?? []);
    const undeclared = host.catalog
      .all('functions')
      .filter(({ extension }) => !declared.some((each) => isNamesake(each.extension, extension)));
    this.functions = createFunctionRegistry([...undeclared, ...declared], host.watchdog);
    this.cellFormatters = cellFormattersOf(host.catalog, host.watchdog);
  }

  find<Kind extends ExtensionKind>(kind: Kind, name: string, place: Place): Registered<ExtensionOf<Kind>> {
    return this.host.catalog.find(kind, name) ?? this.refuseMissing(kind, name, place);
  }

  aggregator(name: string, place: Place): Required<Aggregator> {
    return adaptAggregator(this.find('aggregators', name, place), this.host.watchdog);
  }

  cellFormatter(code: NamedCode): CellFormatter | undefined {
    const found = this.formatter('cellFormatters', code, cellFormatterScript);
    return found && adaptCellFormatter(found, this.host.watchdog);
  }

  memberFormatter(code: NamedCode): MemberFormatter | undefined {
    const found = this.formatter('memberFormatters', code, memberFormatterScript);
    return found && adaptMemberFormatter(found, this.host.watchdog);
  }

  propertyFormatter(code: NamedCode): PropertyFormatter | undefined {
    const found = this.formatter('propertyFormatters', code, propertyFormatterScript);
    return found && adaptPropertyFormatter(found, this.host.watchdog);
  }

  private formatter<Kind extends ExtensionKind>(
    kind: Kind,
    code: NamedCode,
    load: (name: string, text: string) => ExtensionOf<Kind>,
  ): Registered<ExtensionOf<Kind>> | undefined {
    if (code.className !== undefined) return this.find(kind, code.className, code.classPlace);
    return code.script && this.script(code, load);
  }

  private declaredFunction(declared: NamedCode): Registered<FunctionDefinition> | undefined {
    const { name, className = '', script } = declared;
    if (script !== undefined) return this.script(declared, functionScript);

    const all = this.host.catalog.all('functions');
    const matches = all.filter(({ extension }) => extension.className === className || extension.name === className);
    const found = matches.find(({ extension }) => isSameName(extension.name, name)) ?? matches[0];
    if (found !== undefined) return { ...found, extension: { ...found.extension, name } };
    if (isSameName(SHIPPED_FUNCTION.exec(className)?.[1] ?? '', name)) return undefined;
    return this.refuseMissing('functions', className, declared.classPlace);
  }

  private script<Extension>(owner: NamedCode, load: (name: string, text: string) => Extension): Registered<Extension> {
    const { language, text } = owner.script!;
    const label = `The script of "${owner.name}"`;
    if (!this.host.allowsScripts) {
      const message = `${label} is code, which runs only if the engine has the option allowScripts. Set it if you trust the schema.`;
      throw this.error('SCHEMA_SCRIPT_NOT_ALLOWED', message, owner.place);
    }
    if (!isSameName(language, 'JavaScript')) {
      throw this.error('SCHEMA_SCRIPT_LANGUAGE', `${label} is in ${language}. Only JavaScript can run.`, owner.place);
    }
    return this.host.watchdog(label)(() => {
      try {
        return { extension: load(owner.name, text), label };
      } catch (cause) {
        throw pluginFailure(label, cause);
      }
    });
  }

  private refuseMissing(kind: ExtensionKind, name: string, place: Place): never {
    const { message, suggestions } = this.host.catalog.missing(kind, name);
    throw this.error('SCHEMA_UNKNOWN_PLUGIN', message, place, suggestions);
  }

  private error(code: SchemaErrorCode, message: string, place: Place, suggestions?: string[]): SchemaError {
    return new SchemaError({ code, message, suggestions, ...place });
  }
}

function isSameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

function isNamesake(a: FunctionDefinition, b: FunctionDefinition): boolean {
  return a.syntax === b.syntax && isSameName(a.name, b.name);
}
