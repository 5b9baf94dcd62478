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
import { type Schema, type SchemaDocument, SchemaError, type SchemaErrorCode, type Sql } from '@cubewright/schema';
import type { MemberTables } from '../plugins/readers/member-tables.ts';
import type { SchemaPlugins } from '../plugins/schema-plugins.ts';

/** An object of the schema, and perhaps one of its fields. */
export type Place = readonly [object: object, field?: string];

/** What building a model needs throughout: the schema, the dialect, and errors that point into the schema's text. */
export class ModelContext {
  readonly schema: Schema;
  private readonly mdxPlaces = new Map<Source, Place>();

  constructor(
    private readonly document: SchemaDocument,
    readonly dialect: Dialect,
    readonly plugins: SchemaPlugins,
    readonly memberTables: MemberTables,
    private readonly limits: ParseOptions,
  ) {
    this.schema = document.schema;
  }

  error(code: SchemaErrorCode, message: string, place: Place, suggestions?: readonly string[]): SchemaError {
    return new SchemaError({ code, message, suggestions, ...this.document.locate(...place) });
  }

  /** The item of a name: in the same case if there is one, else in any. */
  find<Item extends { readonly name: string }>(items: readonly Item[], name: string, what: string, place: Place): Item {
    const found = findNamed(items, name);
    if (found !== undefined) return found;
    const names = items.map((item) => item.name);
    throw this.error('SCHEMA_UNKNOWN_NAME', `There is no ${what} named "${name}".`, place, nearestNames(name, names));
  }

  sql(variants: readonly Sql[], place: Place): string {
    const chosen = chooseSql(this.dialect, variants);
    if (chosen !== undefined) return chosen.text;
    const written = variants.map((variant) => variant.dialect).join(', ');
    const message = `This SQL is written for ${written}. Add it for "${this.dialect.sqlNames[0]}" or "generic".`;
    throw this.error('SCHEMA_SQL_DIALECT', message, place);
  }

  /** `sourceName` says whose MDX it is: "the formula of [Profit]". */
  expression(text: string, sourceName: string, place: Place): Expression {
    return this.parse(() => parseExpression(text, { ...this.limits, sourceName, ignoreRest: true }), place);
  }

  identifier(text: string, sourceName: string, place: Place): Identifier {
    return this.parse(() => parseIdentifier(text, { ...this.limits, sourceName }), place);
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
      ...this.document.locate(...place),
    });
  }

  private parse<Node extends Expression>(parse: () => Node, place: Place): Node {
    try {
      const node = parse();
      if (node.span) this.mdxPlaces.set(node.span.source, place);
      return node;
    } catch (error) {
      throw error instanceof MdxError ? this.mdxError(error, place) : error;
    }
  }
}

export function findNamed<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  const folded = name.toLowerCase();
  return items.find((item) => item.name === name) ?? items.find((item) => item.name.toLowerCase() === folded);
}
