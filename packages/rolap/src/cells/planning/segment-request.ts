import type { Level } from '@cubewright/calc/internal';
import type { FactBinding, MeasureBinding } from '../../star/binding.ts';
import { isBridged, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Filter } from '../region/filter.ts';
import { factsKeyOf, type Layout } from '../region/layout.ts';
import type { Range } from '../region/range.ts';
import { distinctParts, isAdditive, type Part, partsOf } from './parts.ts';

/** The members of a level whose own facts go into some cells. */
export interface Source {
  readonly level: Level;
  readonly range: Range;
}

export interface SegmentRequestOptions {
  readonly layout: Layout;
  /** One for each axis. */
  readonly ranges: readonly Range[];
  readonly measures: readonly MeasureBinding[];
  /**
   * One for each axis, wider than its range where cells cover subtrees. One more stands for a filter of the layout that
   * is applied in memory.
   */
  readonly sources: readonly Source[];
  /** The filters that the database applies. */
  readonly filters: readonly Filter[];
}

/** A segment that is wanted. */
export class SegmentRequest {
  readonly layout: Layout;
  readonly sources: readonly Source[];
  /**
   * Of the filters that the database applies, and of its many-to-many columns: facts by tag are other rows than facts
   * by group, and neither follows from the other.
   */
  readonly factsKey: string;
  /** Whether a cell takes the facts of several members of one level, so that every measure is combined in memory. */
  readonly spansMembers: boolean;
  /** Whether the database must compute its cells at their own grain. */
  readonly isExact: boolean;
  readonly parts: readonly Part[];
  /** The levels of its sources, and of their bounds. */
  readonly levels: readonly Level[];
  /** The tables whose inner join defines its cells. A join to any other must change no cell. */
  readonly tables: ReadonlySet<StarTable>;

  constructor(readonly options: SegmentRequestOptions) {
    const { layout, sources, measures, filters } = options;
    const ownLevels = sources.map((source) => source.level);
    this.layout = layout;
    this.sources = sources;
    this.spansMembers = sources.length > layout.axes.length || layout.axes.some((axis) => axis.isSubtree);
    this.isExact = !this.spansMembers && !measures.every(isAdditive);
    this.parts = distinctParts(measures.flatMap((measure) => partsOf(measure, this.spansMembers)));
    this.levels = [...new Set([...ownLevels, ...sources.flatMap(({ range }) => range.levels)])];
    this.tables = tablesOf(columnsOf(layout.facts, ownLevels));
    const bridged = columnsOf(layout.facts, this.levels).filter(isBridged);
    this.factsKey = [factsKeyOf(layout.facts, filters), ...bridged.map(({ id }) => `by ${id}`).sort()].join('&');
  }

  withMeasures(measures: readonly MeasureBinding[]): SegmentRequest {
    return new SegmentRequest({ ...this.options, measures });
  }
}

/** The distinct columns that members of some levels constrain. */
export function columnsOf(facts: FactBinding, levels: readonly Level[]): StarColumn[] {
  return [...new Set(levels.flatMap((level) => facts.levels[level.id]!.constraining))];
}
