import type { Attribute } from '../survey/hierarchies.ts';
import type { Link } from '../survey/links.ts';
import type { Table } from '../survey/tables.ts';

/** What was guessed about a cube, before it is put as a schema. */
export interface CubePlan {
  readonly name: string;
  readonly table: Table;
  readonly dimensions: readonly DimensionPlan[];
  readonly measures: readonly MeasurePlan[];
}

export interface DimensionPlan {
  readonly name: string;
  /** `time` has one date column in `levels`. `rows` ends in the rows of a joined table. */
  readonly kind: 'column' | 'time' | 'hierarchy' | 'rows';
  /** From the facts to the table that the levels' paths start at. Undefined if that is the fact table. */
  readonly link: Link | undefined;
  /** Whether it stands for the joined table, and not for some of its columns. */
  readonly isWholeTable?: boolean;
  /** Coarsest first. */
  readonly levels: readonly Attribute[];
  /** For `rows`: the column that names a row, and those that describe it. */
  readonly label?: Attribute | undefined;
  readonly properties?: readonly Attribute[];
}

export interface MeasurePlan {
  readonly name: string;
  readonly column?: string;
  readonly aggregator: 'sum' | 'avg' | 'count';
  readonly formatString: string;
}
