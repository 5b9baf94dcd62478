import type { SchemaErrorCode, SchemaProblem, SourcePosition } from './problem.ts';
import { SchemaError } from './schema-error.ts';

export interface Finding {
  readonly code: SchemaErrorCode;
  readonly message: string;
  readonly suggestions?: readonly string[];
}

/** Of each severity. More would tell nobody anything, and a damaged file can have millions. */
const MOST_PROBLEMS = 1000;

/** Gathers problems, so that all are seen at once. `Place` is whatever its users know of where a problem is. */
export class Collector<Place> {
  readonly problems: SchemaProblem[] = [];
  readonly #counts = { error: 0, warning: 0 };
  readonly #positionOf: (place: Place) => SourcePosition | undefined;

  constructor(positionOf: (place: Place) => SourcePosition | undefined) {
    this.#positionOf = positionOf;
  }

  error(place: Place, finding: Finding): void {
    this.add('error', place, finding);
  }

  warning(place: Place, finding: Finding): void {
    this.add('warning', place, finding);
  }

  add(severity: SchemaProblem['severity'], place: Place, { code, message, suggestions = [] }: Finding): void {
    if (++this.#counts[severity] > MOST_PROBLEMS) return;
    this.problems.push({ severity, code, message, ...this.#positionOf(place), suggestions });
  }

  /** Ends the reading, for a problem after which nothing more can be made of the source. */
  stop(place: Place, finding: Finding): never {
    throw new SchemaError({ ...finding, ...this.#positionOf(place) });
  }
}

export function inSourceOrder(problems: readonly SchemaProblem[]): SchemaProblem[] {
  return problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}

export function refuseErrors(problems: readonly SchemaProblem[]): void {
  const first = problems.find(({ severity }) => severity === 'error');
  if (first) throw new SchemaError({ ...first, problems });
}
