import type { Member } from '../model/member.ts';
import type { Shape } from './shape.ts';

/** All of a context at one moment. */
export interface Place {
  readonly members: readonly Member[];
  readonly shape: Shape;
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.shape === b.shape && a.members.every((member, slot) => member === b.members[slot]);
}
