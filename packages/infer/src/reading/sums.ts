import type { Cell, Row } from './data-file.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';

/** Each number in a sum may have been rounded on its own. */
const ROUNDING = 0.001;

/** The sums of any stretch of some rows. The decimal mark is not known yet, so both are tried. */
export class Sums {
  private readonly running = new Map<string, number[]>();

  constructor(private readonly rows: readonly Row[]) {}

  /** Whether a row has the sums of those from `start` to before `end`. Half will do, as others may be averages. */
  areIn({ cells }: Row, start: number, end: number, tolerance = ROUNDING): boolean {
    return (['.', ','] as const).some((mark) => {
      const fits = cells.flatMap((cell, column) => {
        const value = numberIn(cell, mark);
        if (value === 0) return [];
        const running = this.runningSums(column, mark);
        return [Math.abs(running[end]! - running[start]! - value) <= Math.abs(value) * tolerance];
      });
      return fits.includes(true) && fits.filter(Boolean).length * 2 >= fits.length;
    });
  }

  private runningSums(column: number, mark: DecimalMark): number[] {
    let running = this.running.get(mark + column);
    if (running === undefined) {
      running = [0];
      for (const { cells } of this.rows) running.push(running.at(-1)! + numberIn(cells[column] ?? '', mark));
      this.running.set(mark + column, running);
    }
    return running;
  }
}

function numberIn(cell: Cell, mark: DecimalMark): number {
  return Number(parseNumber(cell)?.[mark] ?? 0);
}
