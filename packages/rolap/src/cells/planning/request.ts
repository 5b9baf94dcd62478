import type { Level } from '@cubewright/calc';
import type { FactBinding, MeasureBinding } from '../../star/binding.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Layout } from '../region/layout.ts';
import type { Range } from '../region/range.ts';
import { distinctParts, isAdditive, type Part, partsOf } from './parts.ts';

/** A segment that is wanted. */
export class Request {
  /** Whether the database must compute its cells at their own grain. */
  readonly isExact: boolean;
  readonly parts: readonly Part[];
  /** The levels by which its cells are keyed, and its ranges bounded. */
  readonly levels: readonly Level[];
  /** The tables whose inner join defines its cells. A join to any other must change no cell. */
  readonly tables: ReadonlySet<StarTable>;

  constructor(
    readonly layout: Layout,
    /** One for each axis. */
    readonly ranges: readonly Range[],
    readonly measures: readonly MeasureBinding[],
    /** For each axis, the members whose own facts go into the cells: more than its range where these cover subtrees. */
    readonly sources: readonly Range[] = ranges,
  ) {
    const { facts, axes } = layout;
    const hasSubtrees = axes.some((axis) => axis.isSubtree);
    const axisLevels = axes.map((axis) => axis.level);
    this.isExact = !hasSubtrees && !measures.every(isAdditive);
    this.parts = distinctParts(measures.flatMap((measure) => partsOf(measure, hasSubtrees)));
    this.levels = [...new Set([...axisLevels, ...sources.flatMap((range) => range.levels)])];
    this.tables = tablesOf(columnsOf(facts, axisLevels));
  }

  withMeasures(measures: readonly MeasureBinding[]): Request {
    return new Request(this.layout, this.ranges, measures, this.sources);
  }
}

/** The distinct columns that members of some levels constrain. */
export function columnsOf(facts: FactBinding, levels: readonly Level[]): StarColumn[] {
  return [...new Set(levels.flatMap((level) => facts.levels[level.id]!.constraining))];
}
