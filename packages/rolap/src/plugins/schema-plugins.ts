import {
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
import type * as xml from '@cubewright/schema';
import { SchemaError, type SchemaErrorCode } from '@cubewright/schema';
import type { FunctionDefinition } from '@cubewright/udf-sdk';
import type { Place } from '../model/model-context.ts';
import type { PluginHost } from './plugin-host.ts';
import { cellFormatterScript, functionScript, memberFormatterScript, propertyFormatterScript } from './scripts.ts';

/** Mondrian ships some of its functions as plug-ins, and schemas declare them. Here they are built in. */
const SHIPPED_FUNCTION = /^mondrian\.udf\.(\w+?)(?:Exact)?Udf$/;

/** Finds what one schema names among an engine's plug-ins, and turns its scripts into the same. */
export class SchemaPlugins {
  readonly functions: FunctionRegistry;
  /** Those that a query may name. */
  readonly cellFormatters: ReadonlyMap<string, CellFormatter>;

  constructor(
    readonly host: PluginHost,
    private readonly document: xml.SchemaDocument,
  ) {
    const declared = document.schema.userDefinedFunctions.flatMap((each) => this.declaredFunction(each) ?? []);
    const undeclared = host.catalog
      .all('functions')
      .filter(({ extension }) => !declared.some((each) => isNamesake(each.extension, extension)));
    this.functions = createFunctionRegistry([...undeclared, ...declared], host.watchdog);
    this.cellFormatters = cellFormattersOf(host.catalog, host.watchdog);
  }

  find<Kind extends ExtensionKind>(kind: Kind, name: string, place: Place): Registered<ExtensionOf<Kind>> {
    return this.host.catalog.find(kind, name) ?? this.refuseMissing(kind, name, place);
  }

  cellFormatter(measure: xml.Measure | xml.CalculatedMember): CellFormatter | undefined {
    const property = (name: string): string | undefined =>
      measure.properties.find((each) => each.name.toUpperCase() === name)?.value;
    const text = property('CELL_FORMATTER_SCRIPT');
    const declared = measure.cellFormatter ?? {
      className: ('formatter' in measure ? measure.formatter : undefined) ?? property('CELL_FORMATTER'),
      script:
        text === undefined ? undefined : { language: property('CELL_FORMATTER_SCRIPT_LANGUAGE') ?? 'JavaScript', text },
    };
    const found = this.formatter('cellFormatters', declared, measure, cellFormatterScript);
    return found && adaptCellFormatter(found, this.host.watchdog);
  }

  memberFormatter(level: xml.Level): MemberFormatter | undefined {
    const declared = level.memberFormatter ?? { className: level.formatter };
    const found = this.formatter('memberFormatters', declared, level, memberFormatterScript);
    return found && adaptMemberFormatter(found, this.host.watchdog);
  }

  propertyFormatter(property: xml.Property): PropertyFormatter | undefined {
    const declared = property.propertyFormatter ?? { className: property.formatter };
    const found = this.formatter('propertyFormatters', declared, property, propertyFormatterScript);
    return found && adaptPropertyFormatter(found, this.host.watchdog);
  }

  private formatter<Kind extends ExtensionKind>(
    kind: Kind,
    { className, script }: xml.Formatter,
    owner: { readonly name: string },
    load: (name: string, text: string) => ExtensionOf<Kind>,
  ): Registered<ExtensionOf<Kind>> | undefined {
    if (className !== undefined) return this.find(kind, className, [owner, 'formatter']);
    return script && this.script(script, owner, load);
  }

  private declaredFunction(declared: xml.UserDefinedFunction): Registered<FunctionDefinition> | undefined {
    const { name, className = '', script } = declared;
    if (script !== undefined) return this.script(script, declared, functionScript);

    const all = this.host.catalog.all('functions');
    const matches = all.filter(({ extension }) => extension.className === className || extension.name === className);
    const found = matches.find(({ extension }) => isSameName(extension.name, name)) ?? matches[0];
    if (found !== undefined) return { ...found, extension: { ...found.extension, name } };
    if (isSameName(SHIPPED_FUNCTION.exec(className)?.[1] ?? '', name)) return undefined;
    return this.refuseMissing('functions', className, [declared, 'className']);
  }

  private script<Extension>(
    { language, text }: xml.Script,
    owner: { readonly name: string },
    load: (name: string, text: string) => Extension,
  ): Registered<Extension> {
    const label = `The script of "${owner.name}"`;
    if (!this.host.allowsScripts) {
      const message = `${label} is code, which runs only if the engine has the option allowScripts. Set it if you trust the schema.`;
      throw this.error('SCHEMA_SCRIPT_NOT_ALLOWED', message, [owner]);
    }
    if (!isSameName(language, 'JavaScript')) {
      throw this.error('SCHEMA_SCRIPT_LANGUAGE', `${label} is in ${language}. Only JavaScript can run.`, [owner]);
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
    return new SchemaError({ code, message, suggestions, ...this.document.locate(...place) });
  }
}

function isSameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

function isNamesake(a: FunctionDefinition, b: FunctionDefinition): boolean {
  return a.syntax === b.syntax && isSameName(a.name, b.name);
}
