// Which facts a context stands for. Cells, totals and drill-through all ask here.
//
//   SELECT [Time].[2024] ON 0 FROM (SELECT {[UK], [France]} ON 0 FROM Sales) WHERE {[Online], [Phone]}
//
// The cell's facts lie under its current members (2024), under some tuple of each compound (Online or Phone), and under
// some tuple of each axis of a subselect that no formula has lifted (the UK or France). A role's limits are the data
// source's to add, so nothing here can lift them.

import type { CalculationInfo, Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';
import { compoundOf } from './compound.ts';
import type { Lift } from './lift.ts';

export type FactsUnder =
  | { readonly kind: 'empty' }
  /** A member whose formula must be followed first. */
  | { readonly kind: 'calculated'; readonly member: Member }
  /** A compound whose calculated members or measures must be opened first. */
  | { readonly kind: 'mixed tuples'; readonly tuples: TupleList }
  /** The facts under the stored members that pass all the filters. */
  | { readonly kind: 'facts'; readonly filters: readonly FactFilter[] };

export function factsUnder({
  members,
  lift,
}: {
  readonly members: readonly Member[];
  readonly lift: Lift;
}): FactsUnder {
  if (members.some((member) => member.nature === 'null')) return { kind: 'empty' };

  const calculated = firstToSolve(members);
  if (calculated !== undefined) return { kind: 'calculated', member: calculated };

  const placeholders = members.filter((member) => member.nature === 'compound');
  if (placeholders.length === 0) return factsPassing(lift.filters());

  const compounds = [...new Set(placeholders.map((member) => compoundOf(member)!))];
  const projections = compounds.map((compound) => compound.projectOn(members));
  const mixed = projections.find(({ filter }) => filter === undefined);
  if (mixed !== undefined) return { kind: 'mixed tuples', tuples: mixed.tuples };

  return factsPassing([...projections.map(({ filter }) => filter!), ...lift.filters()]);
}

function factsPassing(filters: readonly FactFilter[]): FactsUnder {
  return filters.some(({ tuples }) => tuples.length === 0) ? { kind: 'empty' } : { kind: 'facts', filters };
}

/** The calculated member of the highest solve order; of equals, the first in hierarchy order. */
export function firstToSolve(members: readonly Member[]): Member | undefined {
  let first: Member | undefined;
  for (const member of members) {
    const calculation = member.detail?.calculation;
    if (calculation === undefined) continue;
    if (first === undefined || isSolvedBefore(calculation, first.detail!.calculation!)) first = member;
  }
  return first;
}

function isSolvedBefore(a: CalculationInfo, b: CalculationInfo): boolean {
  return a.precedence === b.precedence ? a.solveOrder > b.solveOrder : a.precedence > b.precedence;
}
