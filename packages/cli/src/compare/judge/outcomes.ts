/** From the mildest to the gravest. A query that differs in several ways has the gravest. */
export const OUTCOMES = {
  same: 'Same',
  'both-refuse': 'Refused by both',
  order: 'Order only',
  names: 'Names only',
  formats: 'Formats only',
  'not-compared': 'Not compared',
  'timed-out': 'Timed out',
  refused: 'Refused by one side',
  values: 'Values',
} as const;

export type Outcome = keyof typeof OUTCOMES;

export const outcomes = Object.keys(OUTCOMES) as Outcome[];

/** The first place at which two answers differ in one way. */
export interface Difference {
  readonly outcome: Outcome;
  /** Such as `ROWS, position 3` or `([Measures].[Revenue], [Time].[2024])`. */
  readonly at: string;
  /** What the old side has there: Mondrian, or the recording. */
  readonly before: string;
  readonly after: string;
}

export function gravestFirst(differences: readonly Difference[]): Difference[] {
  return differences.toSorted((left, right) => outcomes.indexOf(right.outcome) - outcomes.indexOf(left.outcome));
}

export function isMilder(outcome: Outcome, than: Outcome): boolean {
  return outcomes.indexOf(outcome) < outcomes.indexOf(than);
}
