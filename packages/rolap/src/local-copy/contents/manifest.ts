/**
 * What a copy's file says of itself: which of the source's tables and expressions it holds, and all that a statement
 * must know to read them as the source would. It is JSON in a table of the file, so the two are swapped in together.
 */
import { createHash } from 'node:crypto';
import type { ColumnInfo, ColumnType, Expression, Relation, TableInfo } from '@cubewright/dialects';
import { identityOf } from '../../sql/relation-identity.ts';

/** Raise it when the manifest or the layout of the tables changes. A copy of another version is made again. */
export const FORMAT_VERSION = 1;

/** The table of one row that holds `version` and `manifest`. */
export const MANIFEST_TABLE = 'cubewright_copy';

export interface Manifest {
  /** Tells the source from other databases. */
  readonly source: string;
  /** When the source was read, in milliseconds since 1970. */
  readonly readAt: number;
  /** How long the refresh took. */
  readonly milliseconds: number;
  /** A digest of the probe's answer, as it was just before. */
  readonly probed?: string | undefined;
  readonly tables: readonly CopiedTable[];
  /** By the key of each join that was looked at, why it cannot be made in the copy, or null if it can. */
  readonly joins: Readonly<Record<string, string | null>>;
  readonly catalog: RecordedCatalog;
}

/** What the source told a schema about its tables while it was loaded. */
export interface RecordedCatalog {
  readonly schema: string;
  readonly tables: Readonly<Record<string, TableInfo[]>>;
  readonly columns: Readonly<Record<string, readonly ColumnInfo[]>>;
}

/** The rows of a relation that pass a filter. The filter and any SQL among the columns know the relation as `alias`. */
export interface TableIdentity {
  readonly relation: string;
  readonly alias: string;
  readonly filter?: string | undefined;
}

export interface CopiedTable extends TableIdentity {
  /** In the copy. */
  readonly name: string;
  /** For messages. */
  readonly label: string;
  readonly rowCount: number;
  /** How many of its rows the refresh read from the source. The others were kept from the copy before. */
  readonly rowsRead: number;
  /** By `columnKey`. */
  readonly columns: Readonly<Record<string, CopiedColumn | LeftOut>>;
}

export interface LeftOut {
  readonly problem: string;
}

/** How the source's values of a column behave. */
export interface Traits {
  readonly type: ColumnType;
  readonly padded?: boolean | undefined;
  /** What DuckDB holds them as. */
  readonly storage: 'text' | 'integer' | 'decimal' | 'double' | 'single' | 'boolean' | 'moment';
  /** For text, the source's order where that is known: that of the code points, or that of a column of ranks. */
  readonly order?: 'binary' | { readonly ranks: string; readonly mayTie: boolean } | undefined;
}

export interface CopiedColumn extends Traits {
  /** In the copy. */
  readonly name: string;
  readonly tally: Tally;
  /** For SQL, its value where an outer join finds no row. Absent if that is not known. */
  readonly unmatched?: string | number | boolean | null | undefined;
}

/** What kinds of value a column has, and how wide. */
export interface Tally {
  hasNumbers: boolean;
  hasTexts: boolean;
  hasBooleans: boolean;
  hasDates: boolean;
  hasTimesOfDay: boolean;
  /** The greatest magnitude of a whole or decimal number. */
  largest: number;
  /** The most digits after the point. */
  scale: number;
  /** Whether some value is not of the column's type, or beyond DuckDB's. */
  hasStrays: boolean;
}

export function isLeftOut(column: CopiedColumn | LeftOut): column is LeftOut {
  return 'problem' in column;
}

const DIGESTS_OF_ROWS = new WeakMap<object, string>();

/** Equal for relations of the same rows, whatever their aliases, and in any process. */
export function relationKey(relation: Exclude<Relation, { kind: 'select' }>): string {
  if (relation.kind !== 'rows') return String(identityOf(relation));
  if (!DIGESTS_OF_ROWS.has(relation.rows)) {
    DIGESTS_OF_ROWS.set(relation.rows, digestOf([relation.columns, relation.rows]));
  }
  return `rows ${DIGESTS_OF_ROWS.get(relation.rows)}`;
}

export function columnKey(expression: Extract<Expression, { kind: 'column' | 'sql' }>): string {
  return expression.kind === 'column' ? `column ${expression.name}` : `sql ${expression.sql}`;
}

export function digestOf(value: unknown): string {
  const text = JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? String(each) : each));
  return createHash('sha256').update(text).digest('base64url');
}

/** The table that serves a relation under an alias and some filters. Plain columns serve under any alias. */
export function findTable<Table extends TableIdentity>(
  tables: readonly Table[],
  { relation, alias }: TableIdentity,
  filters: readonly string[],
): Table | undefined {
  const candidates = tables.filter((table) => table.relation === relation);
  const unfiltered = candidates.filter(({ filter }) => filter === undefined);
  return (
    candidates.find((table) => table.alias === alias && table.filter !== undefined && filters.includes(table.filter)) ??
    unfiltered.find((table) => table.alias === alias) ??
    unfiltered[0]
  );
}

/** Whether some SQL is one of the constants that the engine writes itself, which mean the same in every database. */
export function isConstantSql(sql: string): boolean {
  return /^(\d{1,9}|1 = 0)$/.test(sql);
}
