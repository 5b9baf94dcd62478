import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@cubewright/dialects';
import type { MdxError } from '@cubewright/mdx-parser';
import {
  type AnySchemaDocument,
  isMondrian4,
  loadAnySchema,
  type Schema,
  type Schema4,
  type SchemaError,
  type SchemaProblem,
} from '@cubewright/schema';
import type * as neutral from '../model/index.ts';
import { localeKey } from '../plugins/locales/locale-tags.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { SchemaContent } from '../plugins/schema-content.ts';
import { SchemaPlugins } from '../plugins/schema-plugins.ts';
import { annotatedLocales, withAnnotatedLabels } from './annotated-labels.ts';
import { Context } from './context.ts';
import { type MemberTables, readMemberTables } from './mondrian3/member-tables.ts';
import { translateMondrian3 } from './mondrian3/translate.ts';
import { type Catalog, readCatalog } from './mondrian4/catalog.ts';
import { translateMondrian4 } from './mondrian4/translate.ts';

interface Parts {
  readonly document: AnySchemaDocument;
  /** The schema as its processors wrote it for other locales, by their keys. */
  readonly processed: ReadonlyMap<string, AnySchemaDocument>;
  readonly database: Database;
  readonly plugins: SchemaPlugins;
  /** Empty for Mondrian 4. */
  readonly memberTables: MemberTables;
  /** Empty for Mondrian 3. */
  readonly catalog: Catalog;
  readonly onForeignSql: ((error: SchemaError) => void) | undefined;
}

/** A valid schema, with the model that it means. This folder is the only one that reads a schema's elements. */
export class Translation {
  readonly model: neutral.Model;
  /** The keys of the locales in which it has labels. */
  readonly locales: ReadonlySet<string>;
  private readonly context: Context;

  private constructor(private readonly parts: Parts) {
    const { document, database, plugins, processed } = parts;
    this.context = new Context(document, database.dialect, plugins, parts.onForeignSql);
    this.model = this.translate(document, this.context);
    this.locales = new Set([...processed.keys(), ...annotatedLocales(document.schema)]);
  }

  /** For Mondrian 3 it asks the member readers, and for Mondrian 4 the database for its columns. */
  static async of(
    content: SchemaContent,
    host: PluginHost,
    database: Database,
    onForeignSql?: Parts['onForeignSql'],
  ): Promise<Translation> {
    const options = { ...host.settings, aggregators: host.aggregators };
    const document = loadAnySchema(content.source, options);
    const functions = document.schema.userDefinedFunctions.map((each) => ({
      ...each,
      place: document.locate(each),
      classPlace: document.locate(each, 'className'),
    }));
    const plugins = new SchemaPlugins(host, functions);
    const processed = new Map(
      Array.from(content.translated, ([tag, text]) => [localeKey(tag), loadAnySchema(text, options)]),
    );
    const parts = { document, processed, database, plugins, memberTables: new Map(), catalog: new Map(), onForeignSql };
    if (!isMondrian4(document))
      return new Translation({ ...parts, memberTables: await readMemberTables(document, plugins) });

    const context = new Context(document, database.dialect, plugins, onForeignSql);
    return new Translation({ ...parts, catalog: await readCatalog(document.schema, database, context) });
  }

  /** For `engine.schema`. */
  get written(): Schema {
    return this.context.schema;
  }

  /** For `engine.schema4`. */
  get written4(): Schema4 | undefined {
    const { document } = this.parts;
    return isMondrian4(document) ? document.schema : undefined;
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
    if (isMondrian4(parts.document)) return this;
    const memberTables = await readMemberTables(parts.document, parts.plugins);
    return isDeepStrictEqual(memberTables, parts.memberTables) ? this : new Translation({ ...parts, memberTables });
  }

  /** The model with each label in the first of some locales that has it. Default captions follow by the usual rules. */
  modelIn(locales: readonly string[]): neutral.Model {
    const { document, processed, database, plugins } = this.parts;
    const labelled = withAnnotatedLabels(locales.map((each) => processed.get(each)).find(Boolean) ?? document, locales);
    return this.translate(labelled, new Context(labelled, database.dialect, plugins));
  }

  /** A mistake in the model's MDX, as an error of the schema. `fallback` stands in when its own place is unknown. */
  mdxError(cause: MdxError, fallback: neutral.Place): SchemaError {
    return this.context.mdxError(cause, fallback);
  }

  private translate(document: AnySchemaDocument, context: Context): neutral.Model {
    const { catalog, memberTables } = this.parts;
    return isMondrian4(document)
      ? translateMondrian4(document.schema, catalog, context)
      : translateMondrian3(context, memberTables);
  }
}
