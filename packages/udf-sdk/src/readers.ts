import type { Awaitable, Call, Extension } from './extension.ts';
import type { CellValue, MemberKey, PlainMember } from './metadata.ts';

/** One row of a dimension table, by column name. A column that is left out is NULL. */
export type MemberRow = Readonly<Record<string, MemberKey | undefined>>;

export interface MemberRequest extends Call {
  /** The name of the dimension that declares the hierarchy. */
  readonly dimension: string;
  readonly hierarchy: string;
  /** The columns that the hierarchy's primary key, levels and properties name. */
  readonly columns: readonly string[];
  /** The hierarchy's `<MemberReaderParameter>` elements. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** Gives a hierarchy the rows that a dimension table would hold. Facts join them by the primary key. */
export interface MemberReader extends Extension {
  /** It is asked when the schema loads and when members are flushed, and never for one query or role. */
  read(request: MemberRequest): Awaitable<Iterable<MemberRow>> | AsyncIterable<MemberRow>;
}

/** A cell's members, by the unique name of their hierarchy. A hierarchy that is at its All member is absent. */
export type CellCoordinates = Readonly<Record<string, PlainMember | undefined>>;

export interface CellRequest extends Call {
  readonly cube: string;
  readonly measure: string;
  /** No two are the same. */
  readonly cells: readonly CellCoordinates[];
}

/** Gives a measure its values from somewhere other than the fact table. */
export interface CellReader extends Extension {
  /** One value for each of the cells, in their order. */
  read(request: CellRequest): Awaitable<readonly CellValue[]>;
}
