/**
 * Filling gigabytes takes many seconds, so a result whose texts will not fit is refused once that is clear, and not once
 * they have filled the limit. After 8,000 cells have begun with 30 texts of a million characters each, two things are
 * measured: what a character costs, as texts can share their storage, and how long the texts are in a sample of the
 * other cells, as the first can be the only long ones.
 */
import type { Budget } from '../budget.ts';
import type { CellTable } from './cell-table.ts';

/** The statement is weighed after this many characters, and after as many again. */
const STRETCH = 2 ** 24;
const SAMPLES = 64;
/** These are left out, so that a few long texts do not stand for many. */
const LONGEST_SAMPLES = 4;
/** A forecast counts only if it passes the limit by this factor. */
const MARGIN = 1.5;
const MOST_BYTES_PER_CHARACTER = 2;
/** Steps of this share of a range spread evenly, and keep in step with no width of an axis. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

export class TextForecast {
  private nextLength = STRETCH;
  private start: { readonly bytes: number; readonly length: number } | undefined;

  constructor(
    private readonly cells: CellTable,
    private readonly budget: Budget,
  ) {}

  get isDue(): boolean {
    return this.cells.textLength >= this.nextLength;
  }

  /** Throws `LIMIT_MEMORY` if the cells from `next` on will not fit. `evaluate` sets a cell that is not final yet. */
  async check(next: number, evaluate: (ordinal: number) => Promise<void>): Promise<void> {
    const { cells, budget, start } = this;
    const bytes = budget.weigh();
    const length = cells.textLength;
    this.nextLength = bytes === undefined || start ? Number.POSITIVE_INFINITY : length + STRETCH;
    if (bytes === undefined) return;
    this.start = { bytes, length };
    const remaining = cells.size - next;
    if (start === undefined || remaining < SAMPLES) return;

    const lengths: number[] = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      const before = cells.textLength;
      await evaluate(next + Math.floor(((sample * GOLDEN_SHARE) % 1) * remaining));
      lengths.push(cells.textLength - before);
    }
    const usual = lengths.sort((a, b) => b - a).slice(LONGEST_SAMPLES);
    const characters = (usual.reduce((sum, each) => sum + each) / SAMPLES) * (remaining - SAMPLES);
    const cost = Math.min((bytes - start.bytes) / (length - start.length), MOST_BYTES_PER_CHARACTER);
    budget.check(Math.max(0, (characters * cost) / MARGIN));
  }
}
