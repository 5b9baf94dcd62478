/**
 * (Units, January, Paris) and (Units, February, Lyon) are two contexts of one *shape*: Units, a month and a city. A
 * result of a million cells has a handful of shapes, so what follows from the shape costs nothing for each cell.
 */

import { type FactsUnder, factsUnder } from '../facts/facts-under.ts';
import { Lift, type Mode } from '../facts/lift.ts';
import type { CompiledFormat } from '../format/compile-format.ts';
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
  readonly shapes: Map<string, Shape>;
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
  ) {}

  static first(members: readonly Member[], execution: Execution): Shape {
    return Shape.intern([...members], Lift.none(execution.subcube), execution, {
      defaults: members,
      shapes: new Map(),
    });
  }

  private static intern(members: readonly Member[], lift: Lift, execution: Execution, family: Family): Shape {
    const key = `${members.map((member) => member.code)} ${lift.key}`;
    let shape = family.shapes.get(key);
    if (shape === undefined) {
      shape = new Shape(members, lift, execution, family);
      family.shapes.set(key, shape);
    }
    return shape;
  }

  /** The shape after a member is put in the context. */
  with(member: Member): Shape {
    return this.next[member.code] ?? this.link(member);
  }

  inMode(mode: Mode): Shape {
    if (this.lift.mode === mode) return this;
    this.twins[mode] ??= Shape.intern(this.members, this.lift.inMode(mode), this.execution, this.family);
    return this.twins[mode];
  }

  get plan(): Plan {
    this.knownPlan ??= this.makePlan();
    return this.knownPlan;
  }

  private link(member: Member): Shape {
    const members = this.members.with(member.slot, member);
    const shape = Shape.intern(members, this.lift.after(member), this.execution, this.family);
    this.next[member.code] = shape;
    return shape;
  }

  private makePlan(): Plan {
    const { members } = this;
    const facts = factsUnder(this);
    if (facts.kind !== 'facts') return facts;

    const constraining = members.filter(
      ({ nature }) => nature === 'stored' || nature === 'data' || nature === 'stand-in',
    );
    const reader = this.execution.source.cells.reader({
      measure: members[0]!.detail!.measure!,
      levels: constraining.map((member) => member.level),
      filters: facts.filters,
      defaults: this.family.defaults,
      warn: (warning) => this.execution.warn(warning),
    });
    if (members.some((member) => member.isStandIn)) return { kind: 'stand-in', reader };
    this.reader = reader;
    return { kind: 'stored', reader };
  }
}
