import type { Key, Member, NamedMember, Path, SetExpression, StoredMember } from './query.ts';

export const MEASURES = 'Measures';

/** The hierarchy of a cube's time calculations. */
export const PERIOD = 'Period';

/** `stored('Time', 2024, 'Q1')` is `[Time].[2024].[Q1]`, and `stored('Time')` is `[Time].[All]`. */
export function stored(hierarchy: string, ...path: Key[]): StoredMember {
  return { kind: 'stored', hierarchy, path };
}

export function named(hierarchy: string, name: string): NamedMember {
  return { kind: 'named', hierarchy, name };
}

export function measure(name: string): NamedMember {
  return named(MEASURES, name);
}

export function setOf(...members: Member[]): SetExpression {
  return { kind: 'tuples', tuples: members.map((member) => [member]) };
}

export function uniqueName(member: Member): string {
  const all = member.hierarchy === PERIOD ? 'Current' : 'All';
  const keys = member.kind === 'named' ? [member.name] : member.path.length === 0 ? [all] : member.path;
  return [member.hierarchy, ...keys].map((key) => `[${key ?? '#null'}]`).join('.');
}

export function isSame(one: Member, other: Member): boolean {
  if (one.hierarchy !== other.hierarchy) return false;
  if (one.kind === 'named') return other.kind === 'named' && one.name === other.name;
  return other.kind === 'stored' && one.path.length === other.path.length && isWithin(one.path, other.path);
}

/** Whether a path is that of `ancestor`, or of a member below it. */
export function isWithin(path: Path, ancestor: Path): boolean {
  return ancestor.every((key, depth) => path[depth] === key);
}
