import { print } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { Statement } from './statement.ts';

/** The member of each slot that is current until the query says otherwise. */
export function defaultMembers(statement: Statement): Member[] {
  const { members } = statement.source;
  return statement.cube.hierarchies.map((hierarchy) => {
    const { nullMember } = hierarchy;
    const isMeasures = hierarchy.slot === 0;
    const member = isMeasures ? defaultMeasure(statement) : declaredDefault(hierarchy, statement);
    if (member === undefined) return nullMember;
    if (isMeasures) return members.canSee(member) ? member : (statement.schemaMeasures()[0] ?? nullMember);
    if (!members.canSee(hierarchy)) return member;

    const permitted = members.canSee(member) ? member : statement.unknowns.note(members.substituteDefault(member));
    if (permitted === undefined || statement.subcube.keeps(permitted)) return permitted ?? nullMember;
    return statement.subcubeNavigator.roots(hierarchy)[0] ?? permitted;
  });
}

function defaultMeasure({ cube, cubeMembers }: Statement): Member | undefined {
  const wanted = cube.definition.defaultMeasure?.toLowerCase();
  const listed = cube.measures.filter(({ definition }) => !definition.isUnlisted);
  const stored = listed.find(({ member }) => member.name.toLowerCase() === wanted);
  if (stored !== undefined) return stored.member;

  const calculated = cubeMembers.filter(({ name }) => name.toLowerCase() === wanted).map((each) => each.member());
  return calculated.find((member) => member?.isMeasure) ?? listed[0]?.member ?? cubeMembers[0]?.member();
}

/** The schema's default member, else the first root. */
export function declaredDefault(hierarchy: Hierarchy, statement: Statement): Member | undefined {
  const { schemaNames, source, unknowns } = statement;
  const name = hierarchy.declaredDefault;
  if (name === undefined) return hierarchy.allMember ?? unknowns.note(source.unrestrictedMembers.roots(hierarchy))?.[0];

  const isQualified = name.segments.length > 1 && schemaNames.stored.findDimensionOrHierarchy(name.segments[0]!);
  const found = isQualified
    ? schemaNames.find(name.segments)
    : schemaNames.stored.findUnder(hierarchy, name.segments, 0);
  if (found.kind === 'member' && found.hierarchy === hierarchy) return found;
  if (found.kind === 'missing' && found.isUnknown) return undefined;
  throw calcError(
    'MDX_UNKNOWN_MEMBER',
    `${hierarchy.uniqueName} has no member ${print(name)} to be its default.`,
    name.span,
  );
}
