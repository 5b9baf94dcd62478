import type { Level, Member } from '@cubewright/calc/internal';
import type { SqlValue } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';

const DETAILS = new Map<string, Member['detail']>([
  ['', undefined],
  ['+', undefined],
  ['-', { sign: -1 }],
  ['~', { sign: 0 }],
]);

/** What a member's unary operator adds to it. None is `+`. */
export function signedDetail(operator: SqlValue, level: Level): Member['detail'] {
  const text = String(operator ?? '').trim();
  if (DETAILS.has(text)) return DETAILS.get(text);
  const message = `A member of ${level.uniqueName} has the unary operator ${JSON.stringify(text)}. It must be +, - or ~.`;
  throw new EngineError({ code: 'SCHEMA_UNARY_OPERATOR', message });
}
