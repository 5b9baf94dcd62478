import type { Member } from '@cubewright/calc/internal';
import type { CustomRule } from './rules.ts';

/** How much of what lies at and below a member is granted, whatever the top and bottom levels. */
export type Coverage = 'whole' | 'part' | 'none';

/**
 * - `all`, `none`: granted or denied, with all below it that has no mark.
 * - `path`: only on the way to a member that is granted.
 * - `open`: above a member that is denied; what else lies below it is granted.
 */
type Mark = 'all' | 'none' | 'path' | 'open';

/** A member that a grant names, or an ancestor of one. */
interface Node {
  readonly member: Member;
  readonly children: Node[];
  /** Absent on an ancestor outside the role's levels. */
  mark?: Mark;
}

export interface ResolvedGrant {
  readonly member: Member;
  readonly access: 'all' | 'none';
}

/** What the member grants of one role leave of one hierarchy. */
export class Marks {
  private readonly nodes = new Map<Member | string, Node>();
  private readonly tops: Node[] = [];
  private readonly verdicts = new Map<Member | string, { coverage: Coverage; opensRest: boolean }>();
  /** Whether a member with no marked ancestor is granted. A grant whose member is missing counts too. */
  private readonly opensRest: boolean;

  constructor(
    readonly rule: CustomRule,
    grants: readonly ResolvedGrant[],
  ) {
    this.opensRest = rule.grant.opensAllMembers;
    for (const grant of grants) this.apply(grant);
    for (const top of this.tops) this.judge(top, this.opensRest);
  }

  shows(member: Member): boolean {
    return this.hasDepth(member.level.depth) && this.coverage(member) !== 'none';
  }

  hasDepth(depth: number): boolean {
    return depth >= this.rule.top && depth <= this.rule.bottom;
  }

  /** Undefined stands for the hierarchy as a whole. */
  coverage(member: Member | undefined): Coverage {
    if (member === undefined) return this.opensRest ? 'whole' : 'part';
    return this.verdicts.get(keyOf(member))?.coverage ?? (this.opensBelow(member.parent) ? 'whole' : 'none');
  }

  /** Whether the children of a member that no grant touches are granted. */
  opensBelow(member: Member | undefined): boolean {
    for (let above = member; above !== undefined; above = above.parent) {
      const verdict = this.verdicts.get(above);
      if (verdict !== undefined) return verdict.opensRest;
    }
    return this.opensRest;
  }

  /** The stored children of a member, or the roots, that grants name or pass through. */
  touchedBelow(member: Member | undefined): Member[] {
    const nodes = member === undefined ? this.tops : (this.nodes.get(member)?.children ?? []);
    return nodes.map((node) => node.member).filter(({ isCalculated }) => !isCalculated);
  }

  private apply({ member, access }: ResolvedGrant): void {
    const node = this.nodeOf(member);
    this.eraseBelow(node);
    node.mark = access;
    for (let above = member.parent; above !== undefined; above = above.parent) {
      if (!this.hasDepth(above.level.depth)) continue;
      const ancestor = this.nodeOf(above);
      ancestor.mark = markAbove(ancestor.mark, access);
    }
  }

  private nodeOf(member: Member): Node {
    let node = this.nodes.get(keyOf(member));
    if (node === undefined) {
      node = { member, children: [] };
      this.nodes.set(keyOf(member), node);
      (member.parent === undefined ? this.tops : this.nodeOf(member.parent).children).push(node);
    }
    return node;
  }

  private eraseBelow(node: Node): void {
    for (const child of node.children.splice(0)) {
      this.eraseBelow(child);
      this.nodes.delete(keyOf(child.member));
    }
  }

  private judge({ member, mark, children }: Node, inherited: boolean): Coverage {
    const opensRest = mark === undefined ? inherited : mark === 'all' || mark === 'open';
    const below = children.map((child) => this.judge(child, opensRest));
    const uniform = opensRest ? 'whole' : 'none';
    const isMixed = mark === 'path' || mark === 'open' || below.some((each) => each !== uniform);
    const coverage = isMixed ? 'part' : uniform;
    this.verdicts.set(keyOf(member), { coverage, opensRest });
    return coverage;
  }
}

function markAbove(mark: Mark | undefined, access: ResolvedGrant['access']): Mark {
  if (mark === 'path' || mark === 'open') return mark;
  if (mark === 'none') return 'path';
  return access === 'none' ? 'open' : (mark ?? 'path');
}

/** Each statement makes the cube's calculated members anew, so they go by name. */
function keyOf(member: Member): Member | string {
  return member.isCalculated ? member.uniqueName : member;
}
