import { describeFailure } from '../terminal/describe-failure.ts';
import type { Answer } from './render.ts';

const mostCellErrors = 5;

/** The first few different errors among an answer's cells. */
export function cellErrors(answer: Answer): string[] {
  if (!('cellCount' in answer)) return [];
  const errors = new Set<string>();
  for (let ordinal = 0; ordinal < answer.cellCount && errors.size < mostCellErrors; ordinal++) {
    const { error } = answer.cell(ordinal);
    if (error) errors.add(describeFailure(error));
  }
  return [...errors];
}
