import type { Member } from '../model/member.ts';
import type { FactFilter } from '../source/data-source.ts';
import type { Subcube } from './subcube.ts';

/**
 * What is being evaluated.
 *
 * - `query`: the text of an axis, the slicer or a set of the query. It lists what is kept, and lifts nothing.
 * - `formula`: that of a calculated member. It lists all members, and lifts each hierarchy that it sets.
 * - `filter`: that of a visual total, or of a union in the slicer. It lists all members, and lifts nothing.
 */
export type Mode = 'query' | 'formula' | 'filter';

const NO_FILTERS: readonly FactFilter[] = [];

/**
 * How far the subselects reach into a context.
 *
 * The query's own text moves among the members that they keep, and its totals count only what they keep. A formula
 * moves through the whole cube, and each hierarchy that it sets is lifted out of them. So under a subselect of 2025's
 * Q2, the row 2025 holds one quarter, while `(Revenue, [Time].PrevMember)` on that row is all of 2024.
 *
 * It is part of a context's shape, so it is restored with the members. Equal lifts are one object, and a query without
 * a subselect has only one.
 */
export class Lift {
  private constructor(
    private readonly subcube: Subcube,
    readonly mode: Mode,
    /** A bit for each slot that a formula has set. */
    private readonly slots: bigint,
    private readonly family: Map<string, Lift>,
  ) {
    family.set(keyOf(mode, slots), this);
  }

  /** That of the query's own text. */
  static none(subcube: Subcube): Lift {
    return new Lift(subcube, 'query', 0n, new Map());
  }

  inMode(mode: Mode): Lift {
    return this.subcube.isWhole ? this : this.find(mode, this.slots);
  }

  /** The lift once a member is put in the context. */
  after({ hierarchy, slot }: Member): Lift {
    if (this.mode !== 'formula' || !this.subcube.restricts(hierarchy)) return this;
    return this.find(this.mode, this.slots | (1n << BigInt(slot)));
  }

  /** What the subselects still ask of the facts. */
  filters(): readonly FactFilter[] {
    if (this.subcube.isWhole) return NO_FILTERS;
    const holds = ({ slot }: { readonly slot: number }): boolean => ((this.slots >> BigInt(slot)) & 1n) === 0n;
    return this.subcube.axes
      .filter(({ isVisual, hierarchies }) => isVisual && (hierarchies.length === 0 || hierarchies.some(holds)))
      .map(({ union }) => union.on(holds).filter!);
  }

  private find(mode: Mode, slots: bigint): Lift {
    return this.family.get(keyOf(mode, slots)) ?? new Lift(this.subcube, mode, slots, this.family);
  }
}

function keyOf(mode: Mode, slots: bigint): string {
  return `${mode} ${slots}`;
}
