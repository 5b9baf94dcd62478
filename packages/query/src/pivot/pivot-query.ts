import type { NestedFilter } from '../compile/filters.ts';
import type { AnyShownMeasure } from '../compile/shows.ts';
import type { FormulaMeasure } from '../model/select-query.ts';

export type EdgeName = 'rows' | 'columns';

/** A pivot table as data. Its filters, formulas and shown measures are those of a query for rows. */
export interface PivotQuery {
  /** Measures of the query's own, which the rest names as `[Measures].[as]`. */
  readonly formulas: readonly FormulaMeasure[];
  readonly measures: readonly (AnyShownMeasure | FormulaMeasure)[];
  /** They are innermost there. */
  readonly measuresOn: EdgeName;
  /** Outermost first. A hierarchy has one field at most. */
  readonly rows: readonly PivotField[];
  readonly columns: readonly PivotField[];
  readonly filters: readonly NestedFilter[];
  readonly totals: boolean;
  readonly hideEmpty: boolean;
  /** What relative ranges count from, as `YYYY-MM-DD`. */
  readonly today: string;
}

/** All its names are unique names. */
export interface PivotField {
  readonly hierarchy: string;
  /** A level, and those below it that are opened as a whole. */
  readonly levels: readonly string[];
  /** In place of `levels`. */
  readonly namedSet?: string | undefined;
  /** Calculated members, which follow the others or stand alone. */
  readonly calculated: readonly string[];
  /** Members that are open although `levels` leaves them shut, and the other way round. */
  readonly expanded: readonly string[];
  readonly collapsed: readonly string[];
  readonly sort?: PivotSort | undefined;
  readonly top?: PivotTop | undefined;
}

export interface PivotSort {
  /** Without it, by caption. */
  readonly measure?: string | undefined;
  /** The members of the opposite edge at which the measure is read. */
  readonly at: readonly { readonly hierarchy: string; readonly member: string }[];
  readonly descending: boolean;
}

/** Of the members of one level that the field lists, only the highest or lowest. */
export interface PivotTop {
  readonly count: number;
  readonly bottom: boolean;
  readonly measure: string;
  /** By default, the members that the field starts with. */
  readonly level?: string | undefined;
  /** In a parent-child level, from 1 for the topmost. */
  readonly generation?: number | undefined;
}
