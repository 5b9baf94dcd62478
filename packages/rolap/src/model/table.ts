import type { Relation } from '@cubewright/dialects';
import type { SourcePosition } from '../schema-files.ts';

/** Where the schema says something, for a message. Undefined when the schema has no text. */
export type Place = SourcePosition | undefined;

/** A source of rows, under the alias that the schema's SQL knows it by. Tables compare by identity. */
export interface Table {
  readonly relation: Relation;
  /** SQL that its rows must meet. */
  readonly filter: string | undefined;
  readonly place: Place;
}

/** A column of a table, or SQL over it. The SQL may also name the other tables of its hierarchy, by their aliases. */
export type Column = { readonly table: Table; readonly place: Place } & (
  | { readonly name: string }
  | { readonly sql: string }
);

/** A join: each column of `from` equals the one at its index in `to`. Those of `to` are of one table. */
export interface Link {
  readonly from: readonly Column[];
  readonly to: readonly Column[];
  /** It is `many-to-many` where one row on the side of `from` may meet several on the side of `to`. */
  readonly cardinality: 'many-to-one' | 'many-to-many';
}

/** A tree of tables, whose links lead away from the root. */
export interface Snowflake {
  /** The table that has a row for each of the finest members. */
  readonly root: Table;
  readonly links: readonly Link[];
}
