import type { SqlValue } from '@cubewright/dialects';
import type { Attribute } from '../survey/hierarchies.ts';
import type { Link } from '../survey/links.ts';
import type { Table } from '../survey/tables.ts';
import type { Tree } from '../survey/trees.ts';

/** What was guessed about a cube, before it is put as a schema. */
export interface CubePlan {
  readonly name: string;
  readonly table: Table;
  readonly dimensions: readonly DimensionPlan[];
  /** Each with the name of the time dimension that it moves along. */
  readonly timeCalculations: readonly { readonly name: string; readonly dimension: string }[];
  readonly measures: readonly MeasurePlan[];
}

export interface DimensionPlan {
  readonly name: string;
  /** `time` has one date column in `levels`. `rows` ends in the rows of a table. */
  readonly kind: 'column' | 'time' | 'hierarchy' | 'rows';
  /** From the facts to the table that the levels' paths start at. Undefined if that is the fact table. */
  readonly link: Link | undefined;
  /** Whether it stands for the joined table, and not for some of its columns. */
  readonly isWholeTable?: boolean;
  /** Coarsest first. */
  readonly levels: readonly Attribute[];
  /** For `rows`: the columns that name a row, and those that describe it. */
  readonly label?: readonly Attribute[];
  readonly properties?: readonly Attribute[];
  /** For `rows`: the keys of those whose name is not enough to find them. */
  readonly namesakes?: readonly SqlValue[];
  /** For `rows` that stand under each other. */
  readonly tree?: Tree;
}

export interface MeasurePlan {
  readonly name: string;
  readonly column?: string;
  /** In place of a column. The discount is a fraction. */
  readonly product?: { readonly price: string; readonly quantity: string; readonly discount?: string };
  readonly aggregator: 'sum' | 'avg' | 'count';
  readonly formatString: string;
  /** Where the numbers are whole today: the format of one that is not. */
  readonly fractionFormat?: string | undefined;
}
