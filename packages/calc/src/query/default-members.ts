import { print } from '@cubewright/mdx-parser';
import type { Compilation } from '../compile/compilation.ts';
import { calcError } from '../errors.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';

/** The member of each slot that is current until the query says otherwise. */
export function defaultMembers(compilation: Compilation): Member[] {
  const { execution } = compilation;
  const { members } = execution.source;
  return execution.cube.hierarchies.map((hierarchy) => {
    const { nullMember } = hierarchy;
    const isMeasures = hierarchy.slot === 0;
    const member = isMeasures ? defaultMeasure(compilation) : declaredDefault(hierarchy, compilation);
    if (member === undefined) return nullMember;
    if (isMeasures) return members.canSee(member) ? member : (execution.schemaMeasures()[0] ?? nullMember);
    if (!members.canSee(hierarchy)) return member;

    const permitted = members.canSee(member) ? member : execution.unknowns.note(members.substituteDefault(member));
    if (permitted === undefined || execution.subcube.keeps(permitted)) return permitted ?? nullMember;
    return execution.subcubeNavigator.roots(hierarchy)[0] ?? nullMember;
  });
}

function defaultMeasure({ execution: { cube }, cubeMembers }: Compilation): Member | undefined {
  const wanted = cube.definition.defaultMeasure?.toLowerCase();
  const listed = cube.measures.filter(({ definition }) => !definition.isUnlisted);
  const stored = listed.find(({ member }) => member.name.toLowerCase() === wanted);
  if (stored !== undefined) return stored.member;

  const calculated = cubeMembers.filter(({ name }) => name.toLowerCase() === wanted).map((each) => each.member());
  return calculated.find((member) => member?.isMeasure) ?? listed[0]?.member ?? cubeMembers[0]?.member();
}

/** The schema's default member, else the first root. */
export function declaredDefault(hierarchy: Hierarchy, compilation: Compilation): Member | undefined {
  const { schemaNames } = compilation;
  const { source, unknowns } = compilation.execution;
  const name = hierarchy.declaredDefault;
  const firstRoot = (): Member | undefined =>
    hierarchy.allMember ?? unknowns.note(source.unrestrictedMembers.roots(hierarchy))?.[0];
  if (name === undefined) return firstRoot();

  const isQualified = name.segments.length > 1 && schemaNames.stored.findDimensionOrHierarchy(name.segments[0]!);
  const found = isQualified
    ? schemaNames.find(name.segments)
    : schemaNames.stored.findUnder(hierarchy, name.segments, 0);
  if (found.kind === 'member' && found.hierarchy === hierarchy) return found;
  if (found.kind === 'missing' && found.isUnknown) return undefined;
  if (found.kind === 'missing' && source.lacksMembers) return firstRoot();
  throw calcError(
    'MDX_UNKNOWN_MEMBER',
    `${hierarchy.uniqueName} has no member ${print(name)} to be its default.`,
    name.span,
  );
}
