import type { Column, Place } from './table.ts';

/** What a schema says of the aggregate tables over one group's facts. */
export interface AggregateTables {
  readonly declared: readonly AggregateTable[];
  /** Tables that are not to be read, whatever else says so. */
  readonly excluded: readonly TableSelector[];
  /** Whether the rules that go by the names of tables and columns may find more. */
  readonly usesRules: boolean;
}

/** The table of a name, or those whose names match a regular expression. */
export interface TableSelector {
  readonly name?: string | undefined;
  readonly pattern?: string | undefined;
  readonly ignoreCase: boolean;
}

/** What the columns of some tables hold. Names are looked up when a table is found, so a wrong one stops only that. */
export interface AggregateTable extends TableSelector {
  /** The tables that its pattern leaves out. */
  readonly excluded: readonly TableSelector[];
  readonly place: Place;
  readonly approxRowCount: number | undefined;
  readonly factCountColumn: string | undefined;
  readonly ignoredColumns: readonly string[];
  readonly foreignKeys: readonly { readonly factColumn: string; readonly column: string }[];
  /** Columns of the keys of a dimension's attributes. */
  readonly copies: readonly { readonly dimension: string; readonly source: Column; readonly column: string }[];
  /** By unique name. A level that is collapsed has the levels above it in the table too. */
  readonly levels: readonly { readonly name: string; readonly column: string; readonly collapsed: boolean }[];
  /** By unique name. */
  readonly measures: readonly { readonly name: string; readonly column: string }[];
}
