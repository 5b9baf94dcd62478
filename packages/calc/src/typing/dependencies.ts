/**
 * Each node knows which current members can change its value. A memo is keyed by those alone, so the sort in
 * `Rank([Product].CurrentMember, Order([Product].Members, Units))` runs once for all the products of a column.
 *
 * A node depends on what its arguments do, less the hierarchies that it sets for them, and on what it reads itself:
 *
 *     Ytd()                        onCurrent(time)
 *     Units                        ON_CELLS, without the measures
 *     Sum([Store].Members, Units)  ON_CELLS, without the measures and the stores
 */
import type { Hierarchy } from '../model/hierarchy.ts';

/** What the value of an expression can change with. */
export interface Dependencies {
  /** One bit for each slot whose current member matters. All bits when it is -1. */
  readonly slots: bigint;
  /** It reads cells, and so may run any calculated member's formula. */
  readonly readsCells: boolean;
  /** It can change while the context stays the same, so it is never remembered. */
  readonly isVolatile: boolean;
}

export const NO_DEPENDENCIES: Dependencies = { slots: 0n, readsCells: false, isVolatile: false };
export const ON_CELLS: Dependencies = { slots: -1n, readsCells: true, isVolatile: false };
export const VOLATILE: Dependencies = { ...NO_DEPENDENCIES, isVolatile: true };

/** Depends on the current members of the hierarchies; on all of them, if one is not known. */
export function onCurrent(...hierarchies: (Hierarchy | undefined)[]): Dependencies {
  return { ...NO_DEPENDENCIES, slots: hierarchies.includes(undefined) ? -1n : bitsOf(hierarchies) };
}

export function combine(parts: Iterable<Dependencies>): Dependencies {
  let whole = NO_DEPENDENCIES;
  for (const part of parts) {
    if (part === NO_DEPENDENCIES) continue;
    whole = {
      slots: whole.slots | part.slots,
      readsCells: whole.readsCells || part.readsCells,
      isVolatile: whole.isVolatile || part.isVolatile,
    };
  }
  return whole;
}

/** The dependencies of an expression that is only evaluated with members of these hierarchies put in the context. */
export function without(
  dependencies: Dependencies,
  hierarchies: readonly (Hierarchy | undefined)[] = [],
): Dependencies {
  return { ...dependencies, slots: dependencies.slots & ~bitsOf(hierarchies) };
}

export function dependsOn(dependencies: Dependencies, { slot }: Pick<Hierarchy, 'slot'>): boolean {
  return ((dependencies.slots >> BigInt(slot)) & 1n) === 1n;
}

function bitsOf(hierarchies: readonly (Hierarchy | undefined)[]): bigint {
  let bits = 0n;
  for (const hierarchy of hierarchies) {
    if (hierarchy !== undefined) bits |= 1n << BigInt(hierarchy.slot);
  }
  return bits;
}
