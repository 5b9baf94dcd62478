import type { MemberExpression, SetExpression } from './query.ts';

export function hierarchyOf(member: MemberExpression): string {
  return 'of' in member ? hierarchyOf(member.of) : member.hierarchy;
}

export function hierarchiesOf(set: SetExpression): readonly string[] {
  switch (set.kind) {
    case 'tuples':
      return set.tuples[0]!.map(hierarchyOf);
    case 'concatenation':
      return hierarchiesOf(set.sets[0]!);
    case 'crossjoin':
      return set.sets.flatMap(hierarchiesOf);
    case 'level':
    case 'namedSet':
      return [set.hierarchy];
    default:
      return [hierarchyOf(set.of)];
  }
}
