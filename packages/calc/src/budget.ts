import { MdxError } from '@cubewright/mdx-parser';
import { limitError } from './errors.ts';
import type { CalcSettings } from './settings.ts';

/** Reading the clock costs as much as several cells, so it is read once in this many steps. */
const STEPS_BETWEEN_CHECKS = 2048;
const SLICE_MILLISECONDS = 12;
/** A few steps may make much, so the limits are also checked whenever this much has been made. */
const BYTES_BETWEEN_CHECKS = 2 ** 20;

// The room that each takes, with the copies, indexes and sort keys that working on it needs.
const TUPLE_BYTES = 96;
const MEMBER_BYTES = 16;
const CELL_BYTES = 40;
const PATTERN_CHARACTER_BYTES = 150;

/** Measures a statement's memory. Only its host can, as JavaScript has no standard way. */
export interface MemoryGauge {
  /** The statement runs again. What the heap did meanwhile is not its doing. */
  resume(): void;
  /** Throws `LIMIT_MEMORY` unless the statement may take this many bytes more. */
  check(bytes: number): void;
  /** The bytes that the statement holds, without garbage, if that can be told. It is slow. */
  weigh?(): number | undefined;
}

/** Holds a statement to its limits, and says when it should let other work run. */
export class Budget {
  /** The statement has run for a whole slice without a pause. */
  shouldPause = false;
  private stepsLeft = STEPS_BETWEEN_CHECKS;
  private stepsAtCheck = 0;
  private bytesLeft = BYTES_BETWEEN_CHECKS;
  /** A set of up to this many bytes has been found room for. */
  private setBytes = BYTES_BETWEEN_CHECKS;
  private sliceStart = performance.now();
  private lastReading = this.sliceStart;
  private sliceLength = SLICE_MILLISECONDS;
  private readonly deadline: number;

  constructor(
    private readonly settings: CalcSettings,
    private readonly signal: AbortSignal | undefined,
    private readonly memory: MemoryGauge | undefined,
  ) {
    memory?.resume();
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

  /** Called before something is made whose size the statement decides. */
  reserve(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) this.check(bytes);
  }

  /** As `MemoryGauge.weigh`. */
  weigh(): number | undefined {
    return this.memory?.weigh?.();
  }

  /** How many steps the statement has taken. */
  get steps(): number {
    return this.stepsAtCheck + STEPS_BETWEEN_CHECKS - this.stepsLeft;
  }

  check(bytesWanted = 0): void {
    this.bytesLeft = BYTES_BETWEEN_CHECKS;
    this.stepsAtCheck = this.steps;
    this.stepsLeft = STEPS_BETWEEN_CHECKS;
    if (this.signal?.aborted) {
      const { reason } = this.signal;
      if (reason instanceof MdxError) throw reason;
      throw new MdxError({ code: 'LIMIT_CANCELLED', message: 'The query was cancelled.', cause: reason });
    }
    this.memory?.check(bytesWanted);
    const now = performance.now();
    if (now > this.deadline) {
      throw limitError('LIMIT_TIMEOUT', 'The query took too many seconds.', 'queryTimeout', this.settings.queryTimeout);
    }
    this.lastReading = now;
    this.shouldPause = this.isOverdue;
  }

  startSlice(): void {
    this.memory?.resume();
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

  /** Called before a set of this size is built, or as it grows. */
  checkTuples(count: number, arity = 1): void {
    const { maxTuples } = this.settings;
    if (count > maxTuples) {
      const problem = `A set would hold ${count.toLocaleString('en-US')} tuples.`;
      throw limitError('LIMIT_TUPLES', problem, 'maxTuples', maxTuples);
    }
    const bytes = count * (TUPLE_BYTES + arity * MEMBER_BYTES);
    if (bytes <= this.setBytes) return;
    this.check(bytes);
    this.setBytes = bytes + BYTES_BETWEEN_CHECKS;
  }

  /** Called before a text of this length is built. */
  checkStringLength(length: number): void {
    const { maxStringLength } = this.settings;
    if (length <= maxStringLength) return;
    const problem = `A text would hold at least ${length.toLocaleString('en-US')} characters.`;
    throw limitError('LIMIT_STRING_LENGTH', problem, 'maxStringLength', maxStringLength);
  }

  /** Called before a format string or a regular expression is compiled, in which a part may stand `repeats` times. */
  checkPattern({ length }: string, repeats = 1): void {
    const { maxPatternLength } = this.settings;
    if (length > maxPatternLength) {
      const problem = `A format string or a regular expression has ${length.toLocaleString('en-US')} characters.`;
      throw limitError('LIMIT_PATTERN_LENGTH', problem, 'maxPatternLength', maxPatternLength);
    }
    this.reserve(length * repeats * PATTERN_CHARACTER_BYTES);
  }

  checkCells(count: number): void {
    const { maxCells } = this.settings;
    if (count > maxCells) {
      const problem = `The result would hold ${count.toLocaleString('en-US')} cells.`;
      throw limitError('LIMIT_CELLS', problem, 'maxCells', maxCells);
    }
    this.reserve(count * CELL_BYTES);
  }
}
