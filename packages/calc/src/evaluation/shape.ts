/**
 * (Units, January, Paris) and (Units, February, Lyon) are two contexts of one *shape*: Units, a month and a city. A
 * result of a million cells has a handful of shapes, so what follows from the shape costs nothing for each cell.
 */

import { type FactsUnder, factsUnder } from '../facts/facts-under.ts';
import { Lift, type Mode } from '../facts/lift.ts';
import type { CompiledFormat } from '../format/compile-format.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import type { CellReader } from '../source/data-source.ts';
import type { Evaluate } from './calc.ts';
import type { Execution } from './execution.ts';

/** How the cells of a shape get their values. */
export type Plan =
  | Exclude<FactsUnder, { readonly kind: 'facts' }>
  | { readonly kind: 'stored' | 'stand-in'; readonly reader: CellReader };

/** The shapes that are reached from one context of default members. */
interface Family {
  readonly defaults: readonly Member[];
  /** By the hash of their members' codes. */
  readonly shapes: Map<number, Shape[]>;
}

/**
 * All that contexts have in common when their members have the same codes: the same measure, levels, calculated
 * members and lift. Which member is solved first, which segments hold the cells and which format they take is worked out
 * once for a shape, and a change of member finds the next shape by one array lookup.
 */
export class Shape {
  /** Set once the plan is known to be a plain read, which is the fast path. */
  reader: CellReader | undefined = undefined;
  format: CompiledFormat | Evaluate<CompiledFormat> | undefined = undefined;
  private knownPlan: Plan | undefined = undefined;
  private readonly twins: Record<Mode, Shape | undefined> = { query: undefined, formula: undefined, filter: undefined };
  private readonly next: (Shape | undefined)[] = [];

  /** `members` is any context of this shape. */
  private constructor(
    readonly members: readonly Member[],
    readonly lift: Lift,
    private readonly execution: Execution,
    private readonly family: Family,
    private readonly hash: number,
  ) {}

  static first(members: readonly Member[], execution: Execution): Shape {
    const first = new Shape(
      [...members],
      Lift.none(execution.subcube),
      execution,
      { defaults: members, shapes: new Map() },
      0,
    );
    first.family.shapes.set(first.hash, [first]);
    return first;
  }

  /** The shape after a member is put in the context. */
  with(member: Member): Shape {
    return this.next[member.code] ?? this.link(member);
  }

  inMode(mode: Mode): Shape {
    if (this.lift.mode === mode) return this;
    this.twins[mode] ??= this.relative(this.members[0]!, this.lift.inMode(mode));
    return this.twins[mode];
  }

  get plan(): Plan {
    this.knownPlan ??= this.makePlan();
    return this.knownPlan;
  }

  private link(member: Member): Shape {
    const shape = this.relative(member, this.lift.after(member));
    this.next[member.code] = shape;
    return shape;
  }

  /** The one shape of the family that differs from this in no more than a member and the lift. */
  private relative(member: Member, lift: Lift): Shape {
    const { members, family } = this;
    const { slot, code } = member;
    if (members[slot]!.code === code && lift === this.lift) return this;

    const hash = this.hash ^ hashOf(members[slot]!) ^ hashOf(member);
    const candidates = family.shapes.get(hash) ?? [];
    for (const known of candidates) {
      const isIt = known.members.every((each, at) => each.code === (at === slot ? code : members[at]!.code));
      if (isIt && known.lift === lift) return known;
    }
    const shape = new Shape(members.with(slot, member), lift, this.execution, family, hash);
    family.shapes.set(hash, [...candidates, shape]);
    return shape;
  }

  private makePlan(): Plan {
    const { members } = this;
    const facts = factsUnder(this);
    if (facts.kind !== 'facts') return facts;

    const levels: Level[] = [];
    let hasStandIn = false;
    for (const { nature, level } of members) {
      if (nature === 'stored' || nature === 'data' || nature === 'stand-in') levels.push(level);
      hasStandIn ||= nature === 'stand-in';
    }
    const reader = this.execution.source.cells.reader({
      measure: members[0]!.detail!.measure!,
      levels,
      filters: facts.filters,
      defaults: this.family.defaults,
      warn: (warning) => this.execution.warn(warning),
    });
    if (hasStandIn) return { kind: 'stand-in', reader };
    this.reader = reader;
    return { kind: 'stored', reader };
  }
}

/** Small enough for V8 to keep unboxed. */
function hashOf({ code }: Member): number {
  const mixed = Math.imul(code + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}
