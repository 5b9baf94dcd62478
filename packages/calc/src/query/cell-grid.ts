import type { CellValue } from '@cubewright/udf-sdk';
import { isCellError } from '../errors.ts';
import type { Evaluate } from '../evaluation/calc.ts';
import { keepingDigits } from '../evaluation/cell-formats.ts';
import type { Context } from '../evaluation/context.ts';
import { PAUSED } from '../evaluation/pauses.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { discreetError } from '../source/discreet-error.ts';
import { CellTable } from './cell-table.ts';
import { loadNoted, pause } from './driver.ts';
import { moveToCell } from './move-to-cell.ts';
import { StripSweep } from './strip-sweep.ts';
import { TextForecast } from './text-forecast.ts';

/** Evaluates the cell at every combination of the axes' tuples. */
export class CellGrid {
  readonly cells: CellTable;
  private readonly forecast: TextForecast;
  /** Whether a cell has paused, and so must be the next to be evaluated. */
  private isMidCell = false;

  constructor(
    private readonly axes: readonly TupleList[],
    private readonly context: Context,
    /** What to evaluate in place of each cell's value and format. */
    private readonly expression?: Evaluate<CellValue>,
  ) {
    const size = axes.reduce((product, axis) => product * axis.size, 1);
    context.budget.checkCells(size);
    this.cells = new CellTable(size, [context.execution.formats.compile('')]);
    this.forecast = new TextForecast(this.cells, context.budget);
  }

  async complete(): Promise<void> {
    await this.sweep();
    while (this.cells.unsettled > 0) {
      await loadNoted(this.context.execution);
      await this.sweep();
    }
  }

  /** One pass over the cells that are not settled. */
  async sweep(): Promise<void> {
    const { context, axes, cells } = this;
    if (cells.unsettled === 0) return;
    const mark = context.mark();
    for (const axis of axes) context.enterTuple(axis.tuple(0));
    context.pauses.isCaught = true;

    const isInStrips = this.expression === undefined && StripSweep.appliesTo(axes, context);
    if (isInStrips) await new StripSweep(axes, context, cells).run();
    for (let next = this.sweepSlice(0); next < cells.size; next = this.sweepSlice(next)) {
      await pause(context.execution);
      if (this.isMidCell || !this.forecast.isDue) continue;
      await this.forecast.check(next, (ordinal) => this.evaluateAhead(ordinal));
    }
    context.pauses.isCaught = false;
    context.restore(mark);
  }

  /** Goes on from a cell until it is time to pause, and gives the ordinal of the next. */
  private sweepSlice(start: number): number {
    const { context, axes, cells } = this;
    const { budget } = context;
    if (cells.unsettled === 0) return cells.size;
    let previous: number | undefined;
    this.isMidCell = false;
    for (let ordinal = cells.nextUnsettled(start); ordinal < cells.size; ordinal = cells.nextUnsettled(ordinal + 1)) {
      moveToCell(context, axes, ordinal, previous);
      previous = ordinal;
      this.isMidCell = !this.evaluate(ordinal);
      if (this.isMidCell) return ordinal;
      budget.step();
      if (budget.isOverdue) return ordinal + 1;
    }
    return cells.size;
  }

  private async evaluateAhead(ordinal: number): Promise<void> {
    if (this.cells.nextUnsettled(ordinal) !== ordinal) return;
    moveToCell(this.context, this.axes, ordinal);
    while (!this.evaluate(ordinal)) await pause(this.context.execution);
  }

  /** False if the cell paused, and must be evaluated again. */
  private evaluate(ordinal: number): boolean {
    const { context, cells } = this;
    const before = context.unknowns.checkpoint();
    const mark = context.mark();
    try {
      if (this.expression === undefined) {
        const value = context.cellValue();
        cells.setValue(ordinal, value);
        cells.setFormat(ordinal, keepingDigits(context.execution.formats.ofCurrentCell(context), value, context));
      } else cells.setValue(ordinal, this.expression(context));
    } catch (error) {
      if (error !== PAUSED && !isCellError(error)) throw error;
      context.restore(mark);
      if (error === PAUSED) return false;
      cells.setValue(ordinal, null);
      if (!context.unknowns.metSince(before)) cells.errors.set(ordinal, discreetError(error, context.execution));
    }
    if (!context.unknowns.metSince(before)) cells.settle(ordinal);
    context.pauses.reset();
    return true;
  }
}
