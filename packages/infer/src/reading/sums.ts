import type { Cell, EachRow, Row } from './data-file.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';

/** Each number in a sum may have been rounded on its own. */
const ROUNDING = 0.001;
const MARKS: readonly DecimalMark[] = ['.', ','];

/** The rows between two stops. Without one, they run from the start or to the end. */
interface Stretch {
  readonly after?: Row | undefined;
  readonly before?: Row | undefined;
}

/** What the rows so far come to. The decimal mark is not known yet, so each column has a sum for both. */
type Running = { rowCount: number } & Record<DecimalMark, number[]>;

/** The sums of a table's rows between any two of some *stops*, which are rows that are not added themselves. */
export class Sums {
  private constructor(
    private readonly atStops: ReadonlyMap<number, Running>,
    private readonly atEnd: Running,
  ) {}

  static async between(stops: readonly Row[], each: EachRow): Promise<Sums> {
    const lines = new Set(stops.map(({ line }) => line));
    const columns = new Set(stops.flatMap(({ cells }) => cells.flatMap((cell, at) => (parseNumber(cell) ? at : []))));
    const atStops = new Map<number, Running>();
    const running: Running = { rowCount: 0, '.': [], ',': [] };
    await each(({ line, cells }) => {
      if (lines.has(line)) {
        atStops.set(line, structuredClone(running));
        return;
      }
      running.rowCount++;
      for (const column of columns) {
        const number = parseNumber(cells[column] ?? '');
        for (const mark of MARKS) running[mark][column] = (running[mark][column] ?? 0) + Number(number?.[mark] ?? 0);
      }
    });
    return new Sums(atStops, running);
  }

  rowCount(stretch: Stretch): number {
    return this.over(stretch, ({ rowCount }) => rowCount);
  }

  /** Whether a stop has the sums of a stretch. Half will do, as others may be averages. */
  areIn({ cells }: Row, stretch: Stretch, tolerance = ROUNDING): boolean {
    return MARKS.some((mark) => {
      const fits = cells.flatMap((cell, column) => {
        const value = numberIn(cell, mark);
        if (value === 0) return [];
        const sum = this.over(stretch, (running) => running[mark][column] ?? 0);
        return [Math.abs(sum - value) <= Math.abs(value) * tolerance];
      });
      return fits.includes(true) && fits.filter(Boolean).length * 2 >= fits.length;
    });
  }

  private over({ after, before }: Stretch, read: (running: Running) => number): number {
    return (
      read(before ? this.atStops.get(before.line)! : this.atEnd) - (after ? read(this.atStops.get(after.line)!) : 0)
    );
  }
}

function numberIn(cell: Cell, mark: DecimalMark): number {
  return Number(parseNumber(cell)?.[mark] ?? 0);
}
