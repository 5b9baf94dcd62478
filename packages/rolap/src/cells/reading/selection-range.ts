import type { Member } from '@cubewright/calc/internal';
import { Range } from '../region/range.ts';
import { mayHold } from '../segments/shelf.ts';

/** A range that holds every member for which a stand-in stands. */
export function selectionRange(standIn: Member): Range {
  const { level, within } = standIn.detail!.selection!;
  if (within === undefined) return Range.WHOLE;
  const tops = within.filter(mayHold(level));
  // As a bound, a member of a parent-child level holds none of its descendants.
  return tops.some((top) => top.level.isParentChild) ? Range.WHOLE : Range.of(tops);
}
