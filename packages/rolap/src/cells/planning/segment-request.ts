import type { Level } from '@cubewright/calc/internal';
import type { FactBinding, MeasureBinding } from '../../star/binding.ts';
import { isBridged, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Filter } from '../region/filter.ts';
import { factsKeyOf, type Layout } from '../region/layout.ts';
import { Range } from '../region/range.ts';
import { distinctParts, isAdditive, isMadeInMemory, type Part, partsOf } from './parts.ts';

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
  /** Those of its options, and then all of each of `details`. */
  readonly sources: readonly Source[];
  /** The levels by which its measures need a cell's facts told apart: periods, and signed members. */
  readonly details: readonly Level[];
  /**
   * Of the filters that the database applies, and of its many-to-many columns: facts by tag are other rows than facts
   * by group, and neither follows from the other.
   */
  readonly factsKey: string;
  /** Whether a cell takes the rows of several members or values, so that every measure is combined in memory. */
  readonly spansMembers: boolean;
  /** Whether the database must compute its cells at their own grain. */
  readonly isExact: boolean;
  readonly parts: readonly Part[];
  /** The levels of its sources, and of their bounds. */
  readonly levels: readonly Level[];
  /** The tables whose inner join defines its cells. A join to any other must change no cell. */
  readonly tables: ReadonlySet<StarTable>;

  constructor(readonly options: SegmentRequestOptions) {
    const { layout, measures, filters } = options;
    this.details = detailsOf(measures[0]!, layout);
    const sources = [...options.sources, ...this.details.map((level) => ({ level, range: Range.WHOLE }))];
    const ownLevels = sources.map((source) => source.level);
    this.layout = layout;
    this.sources = sources;
    this.spansMembers =
      sources.length > layout.axes.length ||
      layout.axes.some((axis) => axis.isSubtree) ||
      measures.some(isMadeInMemory);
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

/** The measures of a request are kin, so they all have the same details. */
export function detailsOf({ overTime, signedLevels }: MeasureBinding, layout: Layout): Level[] {
  const signed = signedLevels.filter((level) => level.depth > layout.depthIn(level.hierarchy));
  return overTime === undefined ? signed : [...new Set([overTime.periods, ...overTime.per, ...signed])];
}

/** The distinct columns that members of some levels constrain. */
export function columnsOf(facts: FactBinding, levels: readonly Level[]): StarColumn[] {
  return [...new Set(levels.flatMap((level) => facts.levels[level.id]!.constraining))];
}
