import { MdxError } from '@cubewright/mdx-parser';
import { limitError } from '../errors.ts';
import type { CalcSettings } from '../settings.ts';

/** Reading the clock costs as much as several cells, so it is read once in this many steps. */
const STEPS_BETWEEN_CHECKS = 2048;
const SLICE_MILLISECONDS = 12;

/** Holds a statement to its limits, and says when it should let other work run. */
export class Budget {
  /** The statement has run for a whole slice without a pause. */
  shouldPause = false;
  private stepsLeft = STEPS_BETWEEN_CHECKS;
  private stepsAtCheck = 0;
  private sliceStart = performance.now();
  private lastReading = this.sliceStart;
  private sliceLength = SLICE_MILLISECONDS;
  private readonly deadline: number;

  constructor(
    private readonly settings: CalcSettings,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.deadline = this.sliceStart + (settings.queryTimeout > 0 ? settings.queryTimeout * 1000 : Infinity);
  }

  /** Every long loop calls this for each of its steps. */
  step(): void {
    if (--this.stepsLeft < 0) this.check();
  }

  /** For work that is done in one call. */
  takeSteps(count: number): void {
    this.stepsLeft -= count;
    if (this.stepsLeft < 0) this.check();
  }

  /** How many steps the statement has taken. */
  get steps(): number {
    return this.stepsAtCheck + STEPS_BETWEEN_CHECKS - this.stepsLeft;
  }

  check(): void {
    this.stepsAtCheck = this.steps;
    this.stepsLeft = STEPS_BETWEEN_CHECKS;
    if (this.signal?.aborted) {
      const { reason } = this.signal;
      if (reason instanceof MdxError) throw reason;
      throw new MdxError({ code: 'LIMIT_CANCELLED', message: 'The query was cancelled.', cause: reason });
    }
    const now = performance.now();
    if (now > this.deadline) {
      throw limitError('LIMIT_TIMEOUT', 'The query took too many seconds.', 'queryTimeout', this.settings.queryTimeout);
    }
    this.lastReading = now;
    this.shouldPause = this.isOverdue;
  }

  startSlice(): void {
    this.sliceStart = performance.now();
    this.sliceLength = SLICE_MILLISECONDS;
    this.check();
  }

  /** The slice so far went into getting back to where the last one ended. At least as much again is for new work. */
  extendSlice(): void {
    this.sliceLength = Math.max(SLICE_MILLISECONDS, 2 * (performance.now() - this.sliceStart));
    this.shouldPause = false;
  }

  /** Until the clock is next read. */
  putOffPause(): void {
    this.shouldPause = false;
  }

  /** Whether the slice is over, by the clock as it was last read. */
  get isOverdue(): boolean {
    return this.lastReading - this.sliceStart > this.sliceLength;
  }

  /** Called before a set of this size is built. */
  checkTuples(count: number): void {
    const { maxTuples } = this.settings;
    if (count <= maxTuples) return;
    throw limitError(
      'LIMIT_TUPLES',
      `A set would hold ${count.toLocaleString('en-US')} tuples.`,
      'maxTuples',
      maxTuples,
    );
  }

  /** Called before a text of this length is built. */
  checkStringLength(length: number): void {
    const { maxStringLength } = this.settings;
    if (length <= maxStringLength) return;
    const problem = `A text would hold at least ${length.toLocaleString('en-US')} characters.`;
    throw limitError('LIMIT_STRING_LENGTH', problem, 'maxStringLength', maxStringLength);
  }

  checkCells(count: number): void {
    const { maxCells } = this.settings;
    if (count <= maxCells) return;
    throw limitError(
      'LIMIT_CELLS',
      `The result would hold ${count.toLocaleString('en-US')} cells.`,
      'maxCells',
      maxCells,
    );
  }
}
