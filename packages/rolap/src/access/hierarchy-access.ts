import {
  type DataSource,
  type Hierarchy,
  type Level,
  type Member,
  standInForRest,
  takesRest,
} from '@cubewright/calc/internal';
import type { HierarchyGrant } from '../model/index.ts';
import type { Coverage, Marks } from './marks.ts';

export type RollupPolicy = HierarchyGrant['rollupPolicy'];

const GENEROUS_FIRST: readonly RollupPolicy[] = ['full', 'partial', 'hidden'];

/** A hierarchy of which every role of a request sees only a part. The request sees what any of them does. */
export class HierarchyAccess {
  readonly policy: RollupPolicy;

  constructor(
    readonly hierarchy: Hierarchy,
    private readonly roles: readonly Marks[],
    /** As in Mondrian, `.Members` stops at the bottom level of the request's first role, whatever the others show. */
    readonly listedDepth: number,
  ) {
    this.policy = GENEROUS_FIRST.find((policy) => roles.some(({ rule }) => rule.grant.rollupPolicy === policy))!;
  }

  /** Whether every fact counts for the role, though some levels may be out of its sight. */
  get coversAll(): boolean {
    return this.coverage(this.hierarchy.allMember) === 'whole';
  }

  /** Whether the roles differ in their top or bottom levels. */
  get isUneven(): boolean {
    return new Set(this.roles.map(({ rule }) => `${rule.top} ${rule.bottom}`)).size > 1;
  }

  shows(member: Member): boolean {
    for (const role of this.roles) if (role.shows(member)) return true;
    return false;
  }

  /** Whether it is hidden only because it lies above the top level. Its cells stand for those of the roots below it. */
  isAboveRoots(member: Member): boolean {
    return this.roles.some((role) => member.level.depth < role.rule.top && role.coverage(member) !== 'none');
  }

  /** Whether some role may see members of the level. */
  reaches(level: Level): boolean {
    return this.roles.some((role) => role.hasDepth(level.depth));
  }

  /** Whether each fact that is granted under a member is granted by a role that sees the level. */
  revealsUnder(level: Level, member: Member | undefined): boolean {
    const granting = this.roles.filter((role) => role.coverage(member) !== 'none');
    const seeing = granting.filter((role) => role.hasDepth(level.depth));
    if (seeing.some((role) => role.coverage(member) === 'whole')) return true;
    return this.reaches(level) && seeing.length === granting.length;
  }

  coverage(member: Member | undefined): Coverage {
    let best: Coverage = 'none';
    for (const role of this.roles) {
      const coverage = role.coverage(member);
      if (coverage === 'whole') return coverage;
      if (coverage === 'part') best = coverage;
    }
    return best;
  }

  /**
   * The children of a member, or the roots, of which any part is granted, in no order. Undefined where the grants do
   * not name them all, so that they must be read.
   */
  namedBelow(parent: Member | undefined): Member[] | undefined {
    if (this.roles.some((role) => role.opensBelow(parent))) return undefined;
    const touched = new Set(this.roles.flatMap((role) => role.touchedBelow(parent)));
    return [...touched].filter((member) => this.coverage(member) !== 'none');
  }

  /**
   * The highest members that are granted whole, whose facts make up a partial total, and the members above them.
   * Where a member has thousands of children, one stand-in is for all those that are whole.
   * Undefined while some are not loaded. It is for a role that does not cover all.
   */
  outline(source: DataSource): { whole: Member[]; part: Member[] } | undefined {
    const found = { whole: new Set<Member>(), part: new Set<Member | undefined>([this.hierarchy.allMember]) };
    let isKnown = true;
    // The loop also visits what it adds.
    for (const parent of found.part) {
      const children = this.namedBelow(parent) ?? this.openBelow(parent!, source);
      isKnown &&= children !== undefined;
      for (const child of children ?? []) {
        const coverage = child.isStandIn ? 'whole' : this.coverage(child);
        if (coverage !== 'none') found[coverage].add(child);
      }
    }
    return isKnown ? { whole: [...found.whole], part: [...found.part].flatMap((member) => member ?? []) } : undefined;
  }

  /** The children of a member below which all is granted that no grant touches. */
  private openBelow(parent: Member, { members, cells }: DataSource): readonly Member[] | undefined {
    const level = parent.level.below;
    if (level === undefined) return members.children(parent);
    const touched = new Set(this.roles.flatMap((role) => role.touchedBelow(parent)));
    const except = [...touched].filter((member) => this.coverage(member) !== 'whole');
    const rest = { level, within: parent.isAll ? undefined : [parent], except };
    const isTaken = takesRest(cells, rest);
    if (isTaken === undefined) return undefined;
    return isTaken ? [standInForRest(rest), ...except] : members.children(parent);
  }
}
