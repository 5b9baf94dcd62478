import { isDeepStrictEqual } from 'node:util';
import type { Dialect } from '@cubewright/dialects';
import type { MdxError } from '@cubewright/mdx-parser';
import { loadSchema, type Schema, type SchemaDocument, type SchemaError, type SchemaProblem } from '@cubewright/schema';
import type * as neutral from '../model/index.ts';
import { localeKey } from '../plugins/locales/locale-tags.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { SchemaContent } from '../plugins/schema-content.ts';
import { SchemaPlugins } from '../plugins/schema-plugins.ts';
import { annotatedLocales, withAnnotatedLabels } from './annotated-labels.ts';
import { Context } from './context.ts';
import { type MemberTables, readMemberTables } from './mondrian3/member-tables.ts';
import { translateMondrian3 } from './mondrian3/translate.ts';

interface Parts {
  readonly document: SchemaDocument;
  /** The schema as its processors wrote it for other locales, by their keys. */
  readonly processed: ReadonlyMap<string, Schema>;
  readonly dialect: Dialect;
  readonly plugins: SchemaPlugins;
  readonly memberTables: MemberTables;
}

/** A valid schema, with the model that it means. This folder is the only one that reads a schema's elements. */
export class Translation {
  readonly model: neutral.Model;
  /** The keys of the locales in which it has labels. */
  readonly locales: ReadonlySet<string>;
  private readonly context: Context;

  private constructor(private readonly parts: Parts) {
    this.context = this.contextOf(parts.document.schema);
    this.model = translateMondrian3(this.context, parts.memberTables);
    this.locales = new Set([...parts.processed.keys(), ...annotatedLocales(parts.document.schema)]);
  }

  /** It asks the schema's member readers, and nothing of the database. */
  static async of(content: SchemaContent, host: PluginHost, dialect: Dialect): Promise<Translation> {
    const document = loadSchema(content.source, host.settings);
    const functions = document.schema.userDefinedFunctions.map((each) => ({
      ...each,
      place: document.locate(each),
      classPlace: document.locate(each, 'className'),
    }));
    const plugins = new SchemaPlugins(host, functions);
    const processed = new Map(
      Array.from(content.translated, ([tag, text]) => [localeKey(tag), loadSchema(text, host.settings).schema]),
    );
    const memberTables = await readMemberTables(document, plugins);
    return new Translation({ document, processed, dialect, plugins, memberTables });
  }

  /** For `engine.schema`. */
  get written(): Schema {
    return this.parts.document.schema;
  }

  get warnings(): readonly SchemaProblem[] {
    return this.parts.document.warnings;
  }

  get plugins(): SchemaPlugins {
    return this.parts.plugins;
  }

  get hasMemberReaders(): boolean {
    return this.parts.memberTables.size > 0;
  }

  /** Asks the member readers again. If their rows are the same, so is the answer. */
  async withCurrentMembers(): Promise<Translation> {
    const { parts } = this;
    const memberTables = await readMemberTables(parts.document, parts.plugins);
    return isDeepStrictEqual(memberTables, parts.memberTables) ? this : new Translation({ ...parts, memberTables });
  }

  /** The model with each label in the first of some locales that has it. Default captions follow by the usual rules. */
  modelIn(locales: readonly string[]): neutral.Model {
    const { document, processed, memberTables } = this.parts;
    const schema = locales.map((each) => processed.get(each)).find(Boolean) ?? document.schema;
    return translateMondrian3(this.contextOf(withAnnotatedLabels(schema, locales)), memberTables);
  }

  /** A mistake in the model's MDX, as an error of the schema. `fallback` stands in when its own place is unknown. */
  mdxError(cause: MdxError, fallback: neutral.Place): SchemaError {
    return this.context.mdxError(cause, fallback);
  }

  private contextOf(schema: Schema): Context {
    const { document, dialect, plugins } = this.parts;
    return new Context({ ...document, schema }, dialect, plugins);
  }
}
