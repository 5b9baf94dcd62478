import { isDeepStrictEqual } from 'node:util';
import type { Value } from '../evaluate/cells.ts';
import type { Answer } from '../evaluate/evaluate.ts';
import type { EngineAnswer } from './ask-engine.ts';

/** What is wrong with the engine's answer, in a word or two, if anything is. */
export function differenceOf(expected: Answer, actual: EngineAnswer): string | undefined {
  if (actual.kind === 'error') {
    return expected.kind === 'refusal' && actual.code.startsWith('MDX_') ? undefined : actual.code;
  }
  if (expected.kind === 'refusal') return 'not refused';
  if (expected.kind === 'rows' || actual.kind === 'rows')
    return isDeepStrictEqual(expected, actual) ? undefined : 'rows';
  if (!isDeepStrictEqual(expected.axes, actual.axes)) return 'axes';
  return expected.cells.every((cell, ordinal) => isClose(cell, actual.cells[ordinal])) ? undefined : 'cells';
}

function isClose(expected: Value, actual: Value | undefined): boolean {
  if (!Number.isFinite(expected) || typeof actual !== 'number') return Object.is(expected, actual);
  return Math.abs(expected! - actual) <= 1e-9 * Math.max(1, Math.abs(expected!));
}
