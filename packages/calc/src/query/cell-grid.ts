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
import { TextForecast } from './text-forecast.ts';

/** Evaluates the cell at every combination of the axes' tuples. */
export class CellGrid {
  readonly cells: CellTable;
  private readonly isFinal: Uint8Array;
  private unfinished: number;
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
    this.isFinal = new Uint8Array(size);
    this.unfinished = size;
    this.forecast = new TextForecast(this.cells, context.budget);
  }

  async complete(): Promise<void> {
    await this.sweep();
    while (this.unfinished > 0) {
      await loadNoted(this.context.execution);
      await this.sweep();
    }
  }

  /** One pass over the cells that are not final. */
  async sweep(): Promise<void> {
    if (this.unfinished === 0) return;
    const { context, axes } = this;
    const mark = context.mark();
    for (const axis of axes) {
      context.enterTuple(axis.tuple(0));
      context.moveTo(axis, 0);
    }

    const positions = axes.map(() => 0);
    context.pauses.isCaught = true;
    for (let next = this.sweepSlice(0, positions); next < this.cells.size; next = this.sweepSlice(next, positions)) {
      await pause(context.execution);
      if (this.isMidCell || !this.forecast.isDue) continue;
      await this.forecast.check(next, (ordinal) => this.evaluateAhead(ordinal));
      this.moveTo(next);
    }
    context.pauses.isCaught = false;
    context.restore(mark);
  }

  /** Goes on from a cell until it is time to pause, and gives the ordinal of the next. */
  private sweepSlice(start: number, positions: number[]): number {
    const { context, axes, isFinal } = this;
    const { budget } = context;
    let ordinal = start;
    this.isMidCell = false;
    while (ordinal < isFinal.length) {
      if (isFinal[ordinal] === 0 && !this.evaluate(ordinal)) {
        this.isMidCell = true;
        break;
      }
      ordinal++;

      for (let axis = 0; axis < axes.length; axis++) {
        const list = axes[axis]!;
        const position = positions[axis]! + 1 < list.size ? positions[axis]! + 1 : 0;
        positions[axis] = position;
        context.moveTo(list, position);
        if (position !== 0) break;
      }
      budget.step();
      if (budget.isOverdue) break;
    }
    return ordinal;
  }

  private async evaluateAhead(ordinal: number): Promise<void> {
    if (this.isFinal[ordinal] === 1) return;
    this.moveTo(ordinal);
    while (!this.evaluate(ordinal)) await pause(this.context.execution);
  }

  private moveTo(ordinal: number): void {
    let rest = ordinal;
    for (const axis of this.axes) {
      this.context.moveTo(axis, rest % axis.size);
      rest = Math.floor(rest / axis.size);
    }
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
    if (!context.unknowns.metSince(before)) {
      this.isFinal[ordinal] = 1;
      this.unfinished--;
    }
    context.pauses.reset();
    return true;
  }
}
