import type { Member } from '../model/member.ts';
import type { FactFilter } from '../source/data-source.ts';
import type { Subcube } from './subcube.ts';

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
    /** Whether a formula is running. */
    readonly isInFormula: boolean,
    /** A bit for each slot that a formula has set. */
    private readonly slots: bigint,
    private readonly family: Map<string, Lift>,
  ) {
    family.set(this.key, this);
  }

  /** That of the query's own text. */
  static none(subcube: Subcube): Lift {
    return new Lift(subcube, false, 0n, new Map());
  }

  get key(): string {
    return keyOf(this.isInFormula, this.slots);
  }

  /** The same, as a formula starts or hands back to the query. */
  inFormula(isInFormula: boolean): Lift {
    return this.subcube.isWhole ? this : this.find(isInFormula, this.slots);
  }

  /** The lift once a member is put in the context. */
  after({ hierarchy, slot }: Member): Lift {
    if (!this.isInFormula || !this.subcube.restricts(hierarchy)) return this;
    return this.find(true, this.slots | (1n << BigInt(slot)));
  }

  /** What the subselects still ask of the facts. */
  filters(): FactFilter[] {
    const holds = ({ slot }: { readonly slot: number }): boolean => ((this.slots >> BigInt(slot)) & 1n) === 0n;
    return this.subcube.axes
      .filter(({ isVisual, hierarchies }) => isVisual && (hierarchies.length === 0 || hierarchies.some(holds)))
      .map(({ union }) => union.on(holds).filter!);
  }

  private find(isInFormula: boolean, slots: bigint): Lift {
    return this.family.get(keyOf(isInFormula, slots)) ?? new Lift(this.subcube, isInFormula, slots, this.family);
  }
}

function keyOf(isInFormula: boolean, slots: bigint): string {
  return `${isInFormula ? 'formula' : 'query'} ${slots}`;
}
