import { describeFailure } from '../terminal/describe-failure.ts';
import type { Answer } from './render.ts';

const MOST_CELL_ERRORS = 5;

/** The first few different errors among an answer's cells. */
export function cellErrors(answer: Answer): string[] {
  if (!('cellCount' in answer)) return [];
  const errors = new Set<string>();
  for (let ordinal = 0; ordinal < answer.cellCount && errors.size < MOST_CELL_ERRORS; ordinal++) {
    const { error } = answer.cell(ordinal);
    if (error) errors.add(describeFailure(error));
  }
  return [...errors];
}
