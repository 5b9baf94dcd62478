import { type MdxError, nearestNames, print, quoteName, type Segment } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import type { Execution } from '../evaluation/execution.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { CubeElement, Member } from '../model/member.ts';
import { NameIndex } from './name-index.ts';
import type { NamedSet } from './named-set.ts';
import { type Lookup, type Missing, StoredNames } from './stored-names.ts';

/** A calculated member of the cube or the query, which is made on first use. */
export interface MemberDeclaration {
  readonly name: string;
  readonly scope: 'query' | 'cube';
  readonly isUnlisted: boolean;
  /** Undefined while its parent is not loaded, and the null member if the source lacks its parent. */
  member(): Member | undefined;
}

/** What a piece of MDX can name. Of two with one name, the earlier wins. */
export interface Scope {
  readonly calculatedMembers: readonly MemberDeclaration[];
  readonly sets: readonly NamedSet[];
  /** The text is the schema's own, and so may name unlisted measures. */
  readonly isSchemaText: boolean;
}

/** Resolves names: first to calculated members and named sets, then to the cube's stored elements. */
export class Names {
  readonly stored: StoredNames;
  private readonly membersByName: NameIndex<MemberDeclaration>;
  private readonly setsByName: NameIndex<NamedSet>;

  constructor(
    private readonly execution: Execution,
    private readonly scope: Scope,
  ) {
    this.stored = new StoredNames(execution, scope.isSchemaText);
    this.membersByName = new NameIndex(scope.calculatedMembers);
    this.setsByName = new NameIndex(scope.sets);
  }

  match(a: string, b: string): boolean {
    return this.stored.match(a, b);
  }

  hierarchiesOf(dimension: Dimension): Hierarchy[] {
    return this.stored.hierarchiesOf(dimension);
  }

  /** The hierarchy that a dimension stands for: its only one, or the one with its name. */
  hierarchyMeantBy(dimension: Dimension): Hierarchy | undefined {
    const hierarchies = this.hierarchiesOf(dimension);
    if (hierarchies.length === 1) return hierarchies[0];
    if (this.execution.cube.definition.ssasNaming) return undefined;
    return hierarchies.find((hierarchy) => hierarchy.name === dimension.name);
  }

  /**
   * What a name stands for, or an error. While it is not loaded the answer is a null member and an unknown is counted,
   * so that the caller goes on to the other names and they all load together.
   */
  resolve(segments: readonly Segment[]): CubeElement | NamedSet {
    const found = this.find(segments);
    // A formula of the schema still holds under a role, as if what the role denies did not exist.
    const isOfSchema = found.kind === 'member' && this.scope.isSchemaText;
    if (isOfSchema && this.execution.source.accessTo?.(found) === 'denied') return found.hierarchy.nullMember;
    if (found.kind !== 'missing') return found;
    const isIgnored = found.parent !== undefined && this.execution.settings.ignoreInvalidMembersDuringQuery;
    if (found.isUnknown || isIgnored || this.isLacking(found)) return this.nullMemberFor(found);
    throw this.notFound(found, segments, this.declaredNamesUnder(found.parent));
  }

  /** As `resolve`, for a name that must exist and cannot be of a calculated member or a set. */
  resolveStored(segments: readonly Segment[]): CubeElement {
    const found = this.stored.find(segments);
    if (found.kind !== 'missing') return found;
    if (found.isUnknown || this.isLacking(found)) return this.nullMemberFor(found);
    throw this.notFound(found, segments, []);
  }

  find(segments: readonly Segment[]): Lookup | NamedSet {
    const last = segments.at(-1);
    if (last?.kind !== 'name') return this.stored.find(segments);

    const namesakes = this.membersByName.inAnyCase(last.text).filter((each) => this.match(each.name, last.text));
    if (segments.length === 1) {
      return this.setNamed(last.text) ?? this.findUnqualified(segments, namesakes);
    }
    if (namesakes.length === 0) return this.stored.find(segments);

    const home = this.stored.find(segments.slice(0, -1));
    if (home.kind === 'missing') return home.isUnknown ? home : this.stored.find(segments);
    const found =
      this.firstOf(namesakes, (member) => livesAt(member, this.nearestHome(member, home)), home) ??
      this.stored.find(segments);
    if (found.kind !== 'missing' || found.isUnknown || !this.execution.cube.definition.ssasNaming) return found;

    // As a stored member's may, its name may leave the hierarchy out: `[Time].[Plan]` for `[Time].[Weekly].[Plan]`.
    const isOfDimension = (member: Member): boolean =>
      member.hierarchy.dimension === home && livesAt(member, member.hierarchy);
    return this.firstOf(namesakes, isOfDimension, home) ?? found;
  }

  setNamed(name: string): NamedSet | undefined {
    return this.setsByName.inAnyCase(name).find((each) => this.match(each.name, name) && this.canName(each));
  }

  /** The schema's formulas were written for Mondrian's names, and may compare them. */
  uniqueNameOf(element: CubeElement): string {
    return this.scope.isSchemaText ? element.mondrianName : element.uniqueName;
  }

  /** The calculated members of a hierarchy that can be seen: the cube's, then the query's, as they were declared. */
  calculatedMembersOf(hierarchy: Hierarchy): Member[] {
    const members = this.scope.calculatedMembers.flatMap((declared) => {
      const member = declared.member();
      return member?.hierarchy === hierarchy && this.canSee(declared, member) ? [member] : [];
    });
    const isOfCube = (member: Member): boolean => member.detail?.calculation?.scope === 'cube';
    return [...members.filter(isOfCube), ...members.filter((member) => !isOfCube(member))];
  }

  /** In Mondrian 4 a dimension's name leads into any of its hierarchies. */
  private nearestHome({ hierarchy }: Member, home: CubeElement): CubeElement {
    return home === hierarchy.dimension && this.execution.cube.definition.qualifiesHierarchies ? hierarchy : home;
  }

  private findUnqualified(segments: readonly Segment[], namesakes: readonly MemberDeclaration[]): Lookup {
    if (namesakes.length === 0 || this.execution.settings.needDimensionPrefix) return this.stored.find(segments);
    return (
      this.stored.findDimensionOrHierarchy(segments[0]!) ??
      this.firstOf(namesakes, (member) => livesAt(member, member.hierarchy)) ??
      this.stored.find(segments)
    );
  }

  private firstOf(
    candidates: readonly MemberDeclaration[],
    fits: (member: Member) => boolean,
    parent?: CubeElement,
  ): Lookup | undefined {
    for (const declared of candidates) {
      const member = declared.member();
      if (member === undefined) return { kind: 'missing', parent, index: 0, isUnknown: true };
      if (fits(member) && this.canSee(declared, member)) return member;
    }
    return undefined;
  }

  private canSee(declared: MemberDeclaration, member: Member): boolean {
    if (member.isNull || (declared.isUnlisted && !this.scope.isSchemaText)) return false;
    return this.stored.source.canSee(declared.scope === 'query' ? member.hierarchy : member);
  }

  private canName(set: NamedSet): boolean {
    return this.scope.isSchemaText || !set.isHidden;
  }

  /** Whether the schema names a stored member that is only not among the source's rows. */
  private isLacking({ parent }: Missing): boolean {
    if (!this.scope.isSchemaText || !this.execution.source.lacksMembers) return false;
    return parent !== undefined && hierarchyOf(parent).slot !== 0;
  }

  private nullMemberFor({ parent }: Missing): Member {
    return hierarchyOf(parent ?? this.execution.cube.measuresHierarchy).nullMember;
  }

  private notFound({ parent, index }: Missing, segments: readonly Segment[], declared: readonly string[]): MdxError {
    if (this.scope.isSchemaText && this.execution.source.accessTo !== undefined) {
      // The name, its neighbours and the formula's text may all be hidden from the role.
      return calcError('MDX_UNKNOWN_MEMBER', 'A formula of the schema names something that does not exist.');
    }
    const segment = segments[index]!;
    const written =
      segment.kind === 'name' ? quoteName(segment.text) : print({ kind: 'identifier', segments: [segment] });
    const nearTo = (text: string): string[] =>
      nearestNames(text, [...this.stored.namesUnder(parent, text), ...declared]);
    const suggestions = segment.kind === 'name' ? nearTo(segment.text).map(quoteName) : [];

    if (parent === undefined) {
      const message = `The cube ${this.execution.cube.uniqueName} has nothing named ${written}.`;
      return calcError('MDX_UNKNOWN_NAME', message, segment.span, suggestions);
    }
    return calcError('MDX_UNKNOWN_MEMBER', `${parent.uniqueName} has no member ${written}.`, segment.span, suggestions);
  }

  private declaredNamesUnder(parent: CubeElement | undefined): string[] {
    const home = parent ?? this.execution.cube.measuresHierarchy;
    const members = this.calculatedMembersOf(hierarchyOf(home)).filter((member) => livesAt(member, home));
    return [...members, ...(parent === undefined ? this.scope.sets.filter((set) => this.canName(set)) : [])].map(
      ({ name }) => name,
    );
  }
}

function hierarchyOf(element: CubeElement): Hierarchy {
  if (element.kind === 'dimension') return element.hierarchies[0]!;
  return element.kind === 'hierarchy' ? element : element.hierarchy;
}

/** Whether `home.[name]` is a way to write a calculated member. The All member may be left out. */
function livesAt(member: Member, home: CubeElement): boolean {
  if (member.hierarchy !== hierarchyOf(home)) return false;
  if (home.kind === 'member') return member.parent === home;
  if (home.kind === 'level') return member.level === home || (member.parent === undefined && home.depth <= 1);
  return member.parent === undefined || member.parent.isAll;
}
