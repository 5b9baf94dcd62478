import type { Evaluate } from '../compile/calc.ts';
import type { CompiledFormat } from '../format/compile-format.ts';
import type { Member } from '../model/member.ts';
import type { Statement } from '../query/statement.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { CellReader } from '../source/data-source.ts';
import type { Compound } from './compound.ts';

/** How the cells of a shape get their values. */
export type Plan =
  | { readonly kind: 'empty' }
  | { readonly kind: 'calculated'; readonly member: Member }
  | { readonly kind: 'mixed tuples'; readonly tuples: TupleList }
  | { readonly kind: 'stored' | 'stand-in'; readonly reader: CellReader };

/** The shapes that are reached from one context of default members. */
interface Family {
  readonly defaults: readonly Member[];
  readonly shapes: Map<string, Shape>;
}

/**
 * All that contexts have in common when their members have the same codes: the same measure, levels and calculated
 * members. Which member is solved first, which segments hold the cells and which format they take is worked out once
 * for a shape, and a change of member finds the next shape by one array lookup.
 */
export class Shape {
  /** Set once the plan is known to be a plain read, which is the fast path. */
  reader: CellReader | undefined = undefined;
  format: CompiledFormat | Evaluate<CompiledFormat> | undefined = undefined;
  private knownPlan: Plan | undefined = undefined;
  private readonly next: (Shape | undefined)[] = [];

  /** `members` is any context of this shape. */
  private constructor(
    readonly members: readonly Member[],
    private readonly statement: Statement,
    private readonly family: Family,
  ) {}

  static first(members: readonly Member[], statement: Statement): Shape {
    return Shape.intern([...members], statement, { defaults: members, shapes: new Map() });
  }

  private static intern(members: readonly Member[], statement: Statement, family: Family): Shape {
    const key = members.map((member) => member.code).join();
    let shape = family.shapes.get(key);
    if (shape === undefined) {
      shape = new Shape(members, statement, family);
      family.shapes.set(key, shape);
    }
    return shape;
  }

  /** The shape after a member is put in the context. */
  with(member: Member): Shape {
    return this.next[member.code] ?? this.link(member);
  }

  get plan(): Plan {
    this.knownPlan ??= this.makePlan();
    return this.knownPlan;
  }

  private link(member: Member): Shape {
    const shape = Shape.intern(this.members.with(member.slot, member), this.statement, this.family);
    this.next[member.code] = shape;
    return shape;
  }

  private makePlan(): Plan {
    const { members } = this;
    if (members.some((member) => member.isNull)) return { kind: 'empty' };

    const calculated = firstToSolve(members);
    if (calculated !== undefined) return { kind: 'calculated', member: calculated };

    const compounds = new Set<Compound>(members.flatMap((member) => member.detail?.compound ?? []));
    const projections = Array.from(compounds, (compound) => compound.projectOn(members));
    const mixed = projections.find(({ filter }) => filter === undefined);
    if (mixed !== undefined) return { kind: 'mixed tuples', tuples: mixed.tuples };

    const constraining = members.filter(
      ({ nature }) => nature === 'stored' || nature === 'data' || nature === 'stand-in',
    );
    const reader = this.statement.source.cells.reader({
      measure: members[0]!.detail!.measure!,
      levels: constraining.map((member) => member.level),
      filters: projections.flatMap(({ filter }) => filter ?? []),
      defaults: this.family.defaults,
    });
    if (members.some((member) => member.isStandIn)) return { kind: 'stand-in', reader };
    this.reader = reader;
    return { kind: 'stored', reader };
  }
}

/** The calculated member of the highest solve order; of equals, the first in hierarchy order. */
function firstToSolve(members: readonly Member[]): Member | undefined {
  let first: Member | undefined;
  for (const member of members) {
    const calculation = member.detail?.calculation;
    if (calculation === undefined) continue;
    if (first === undefined || calculation.isSolvedBefore(first.detail!.calculation!)) first = member;
  }
  return first;
}
