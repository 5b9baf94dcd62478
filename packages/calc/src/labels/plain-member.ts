import type { PlainMember } from '@cubewright/udf-sdk';
import type { Member } from '../model/member.ts';

/** A date can be changed in place, so a plug-in never holds the one in a cache. */
export function detached<T>(value: T): T {
  return value instanceof Date ? (new Date(value) as T) : value;
}

/** A copy of what a member says about itself, with no way to any other. */
export function plainMember(member: Member): PlainMember {
  const { name, mondrianName, caption, key, level, nature } = member;
  const path: Member[] = [];
  for (let step: Member | undefined = member; step !== undefined && !step.isAll; step = step.parent) path.unshift(step);
  return {
    name,
    uniqueName: mondrianName,
    caption,
    key: detached(key),
    hierarchy: level.hierarchy.mondrianName,
    level: level.name,
    path: path.map((step) => detached(step.key)),
    isDataMember: nature === 'data',
  };
}
