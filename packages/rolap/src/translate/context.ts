import { chooseSql, type Dialect } from '@cubewright/dialects';
import {
  type Expression,
  type Identifier,
  MdxError,
  nearestNames,
  type ParseOptions,
  parseExpression,
  parseIdentifier,
  type Source,
} from '@cubewright/mdx-parser';
import {
  type AnySchemaDocument,
  isMondrian4,
  type Schema,
  SchemaError,
  type SchemaErrorCode,
  type Sql,
} from '@cubewright/schema';
import { mondrian4 } from '@cubewright/schema/internal';
import { findNamed } from '../model/find-named.ts';
import type { Place } from '../model/index.ts';
import type { SchemaPlugins } from '../plugins/schema-plugins.ts';

/** An object of the schema, and perhaps one of its fields. */
export type Site = readonly [object: object, field?: string];

/** What a translation needs throughout: the schema, the dialect, and errors that point into the schema's text. */
export class Context {
  /** Of a Mondrian 4 schema, only what it has in common with the others. */
  readonly schema: Schema;
  private readonly limits: ParseOptions;
  private readonly mdxPlaces = new Map<Source, Place>();

  constructor(
    private readonly document: AnySchemaDocument,
    readonly dialect: Dialect,
    readonly plugins: SchemaPlugins,
    /** Hears of SQL that is not written for this database, and the translation goes on. Without it, that is an error. */
    private readonly onForeignSql?: (error: SchemaError) => void,
  ) {
    this.schema = isMondrian4(document) ? mondrian4.outlineOf(document.schema) : document.schema;
    this.limits = plugins.host.settings;
  }

  readonly place = (object: object, field?: string): Place => this.document.locate(object, field);

  error(code: SchemaErrorCode, message: string, site: Site, suggestions?: readonly string[]): SchemaError {
    return new SchemaError({ code, message, suggestions, ...this.place(...site) });
  }

  /** The item of a name: in the same case if there is one, else in any. */
  find<Item extends { readonly name: string }>(items: readonly Item[], name: string, what: string, site: Site): Item {
    const found = findNamed(items, name);
    if (found !== undefined) return found;
    const names = items.map((item) => item.name);
    throw this.error('SCHEMA_UNKNOWN_NAME', `There is no ${what} named "${name}".`, site, nearestNames(name, names));
  }

  sql(variants: readonly Sql[], site: Site): string {
    return this.variant(variants, site).text;
  }

  /** The one for this database, of some that each name a dialect. */
  variant<Variant extends Pick<Sql, 'dialect'>>(variants: readonly Variant[], site: Site): Variant {
    const chosen = chooseSql(this.dialect, variants);
    if (chosen !== undefined) return chosen;
    const written = variants.map((variant) => variant.dialect).join(', ');
    const message = `This SQL is written for ${written}. Add it for "${this.dialect.sqlNames[0]}" or "generic".`;
    const error = this.error('SCHEMA_SQL_DIALECT', message, site);
    if (this.onForeignSql === undefined || variants[0] === undefined) throw error;
    this.onForeignSql(error);
    return variants[0];
  }

  /** `sourceName` says whose MDX it is: "the formula of [Profit]". */
  expression(text: string, sourceName: string, site: Site): Expression {
    return this.parse(() => parseExpression(text, { ...this.limits, sourceName, ignoreRest: true }), site);
  }

  identifier(text: string, sourceName: string, site: Site): Identifier {
    return this.parse(() => parseIdentifier(text, { ...this.limits, sourceName }), site);
  }

  /** A mistake in the schema's MDX, as an error of the schema. `fallback` stands in when its own place is unknown. */
  mdxError(cause: MdxError, fallback: Place): SchemaError {
    const source = cause.span?.source;
    const place = (source && this.mdxPlaces.get(source)) ?? fallback;
    return new SchemaError({
      code: 'SCHEMA_INVALID_MDX',
      message: source?.name === undefined ? cause.message : `In ${source.name}: ${cause.message}`,
      suggestions: cause.suggestions,
      cause,
      ...place,
    });
  }

  private parse<Node extends Expression>(parse: () => Node, site: Site): Node {
    try {
      const node = parse();
      if (node.span) this.mdxPlaces.set(node.span.source, this.place(...site));
      return node;
    } catch (error) {
      throw error instanceof MdxError ? this.mdxError(error, this.place(...site)) : error;
    }
  }
}
