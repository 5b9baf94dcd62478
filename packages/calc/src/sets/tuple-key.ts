import type { Member } from '../model/member.ts';

/** The member that a visual total is the total of; any other is its own. */
export function realMember(member: Member): Member {
  return member.isCalculated ? (member.detail?.original ?? member) : member;
}

/** Text that tells a member from every other in its statement. */
export function identityOf(member: Member): string {
  if (member.nature === 'data') return `${member.code}d${member.detail?.original?.id ?? member.id} `;
  return `${member.code}.${member.id} `;
}
