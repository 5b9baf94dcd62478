import type { Calc } from '../../../evaluation/calc.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';
import { commonType, type Type } from '../../../typing/type.ts';

/** The type of a set made from the tuples of these sets, which must have the same hierarchies. */
export function alikeType(sets: readonly Calc[]): Type {
  const model = sets.find(({ type }) => type.hierarchies?.every(Boolean));
  for (const { type, span } of sets) checkAlike(model?.type.hierarchies, type.hierarchies, span);
  return commonType(
    'set',
    sets.map(({ type }) => type),
  );
}
