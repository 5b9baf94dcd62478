import { isCellError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import { PAUSED } from '../evaluation/pauses.ts';
import type { Shape } from '../evaluation/shape.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { type Strip, stripsOf } from '../strips/strip.ts';
import { StripEvaluator } from '../strips/strip-evaluator.ts';
import { Spares } from '../strips/strip-values.ts';
import type { CellTable } from './cell-table.ts';
import { pause } from './driver.ts';
import { moveToCell } from './move-to-cell.ts';

/** The longest axis is taken in stretches of this many tuples. */
const STRETCH = 1024;
/** Fewer cells than this are as quick to evaluate one by one. */
const SHORTEST_STRIP = 8;

/** Settles what cells of a grid it can, a strip at a time along its longest axis. */
export class StripSweep {
  private readonly along: TupleList;
  /** How far apart the cells of two neighbours on that axis are. */
  private readonly stride: number;
  private readonly shortest: number;
  private readonly spares: Spares;
  /** Whether the first strip of a shape could be evaluated. If not, no other is tried. */
  private readonly suits = new Map<Shape, boolean>();

  constructor(
    private readonly axes: readonly TupleList[],
    private readonly context: Context,
    private readonly cells: CellTable,
  ) {
    this.along = axes.reduce((longest, axis) => (axis.size > longest.size ? axis : longest));
    this.stride = axes.slice(0, axes.indexOf(this.along)).reduce((product, axis) => product * axis.size, 1);
    this.shortest = shortestStrip(context);
    this.spares = new Spares(Math.min(this.along.size, STRETCH));
  }

  static appliesTo(axes: readonly TupleList[], context: Context): boolean {
    // A plan counts the calls of each function, which a strip does not make.
    const { settings, usesCursors, isRepeatable, trace } = context.execution;
    if (!settings.bulkReads || usesCursors || !isRepeatable || trace !== undefined) return false;
    return axes.some(({ size }) => size >= shortestStrip(context));
  }

  /** A tuple of each axis must be current. It stops at the first unknown, which cells learn more from. */
  async run(): Promise<void> {
    const { context, along, stride } = this;
    const lineCount = this.cells.size / along.size;
    for (let start = 0; start < along.size; start += STRETCH) {
      const stretch = along.slice(start, start + STRETCH);
      const strips = stripsOf(stretch).filter(({ places }) => places.length >= this.shortest);
      for (let line = 0; line < lineCount && strips.length > 0; line++) {
        const first = (line % stride) + (Math.floor(line / stride) * along.size + start) * stride;
        moveToCell(context, this.axes, first);
        for (const strip of strips) {
          if (!context.unknowns.isSureSoFar) return;
          context.moveTo(stretch, strip.places[0]!);
          this.settle(strip, first);
          if (context.budget.isOverdue) await pause(context.execution);
        }
      }
    }
  }

  /** `first` is the ordinal of the cell at place 0. */
  private settle(strip: Strip, first: number): void {
    const { context } = this;
    const { shape } = context;
    const suits = this.suits.get(shape);
    if (suits === false) return;

    const mark = context.mark();
    let isSettled = false;
    try {
      isSettled = this.evaluate(strip, first);
    } catch (thrown) {
      if (thrown !== PAUSED && !isCellError(thrown)) throw thrown;
      context.restore(mark);
    }
    context.pauses.reset();
    if (suits === undefined) this.suits.set(shape, isSettled);
  }

  private evaluate(strip: Strip, first: number): boolean {
    const { context, cells, spares, stride } = this;
    const { places } = strip;
    const format = context.execution.formats.ofShape(context.shape);
    if (typeof format === 'function') return false;

    const values = spares.take();
    if (!new StripEvaluator(context, strip, spares).currentCell(places, values)) return false;
    if (!context.unknowns.isSureSoFar || !context.execution.isRepeatable) return false;

    const formatCode = cells.codeOf(format);
    for (let at = 0; at < places.length; at++) {
      const value = values.get(places[at]!);
      // A stored integer that long has more digits than its value, and so a format of its own.
      if (value === null || Math.abs(value) <= Number.MAX_SAFE_INTEGER) {
        cells.settleNumber(first + places[at]! * stride, value, formatCode);
      }
    }
    spares.giveBack(values);
    return true;
  }
}

function shortestStrip({ execution }: Context): number {
  return execution.settings.bulkReads === 'always' ? 1 : SHORTEST_STRIP;
}
