import type { Member } from '../model/member.ts';

export type TupleKey = Member | string;

/** A key that is equal for equal tuples. A visual total equals the member that it is the total of. */
export function tupleKey(members: readonly Member[], start: number, arity: number): TupleKey {
  if (arity === 1) return realMember(members[start]!);
  let key = '';
  for (let at = start; at < start + arity; at++) key += identityOf(realMember(members[at]!));
  return key;
}

export function realMember(member: Member): Member {
  return member.isCalculated ? (member.detail?.original ?? member) : member;
}

/** Text that tells a member from every other in its statement. */
export function identityOf(member: Member): string {
  if (member.nature === 'data') return `${member.code}d${member.detail?.original?.id ?? member.id} `;
  return `${member.code}.${member.id} `;
}
