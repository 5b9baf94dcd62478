import type { Calc } from '../../../compile/calc.ts';
import { commonType, type Type } from '../../../compile/type.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';

/** The type of a set made from the tuples of these sets, which must have the same hierarchies. */
export function alikeType(sets: readonly Calc[]): Type {
  const model = sets.find(({ type }) => type.hierarchies?.every(Boolean));
  for (const { type, span } of sets) checkAlike(model?.type.hierarchies, type.hierarchies, span);
  return commonType(
    'set',
    sets.map(({ type }) => type),
  );
}
