// The filters of a year to date nest: {Jan}, {Jan, Feb}, {Jan, Feb, Mar}. In such a chain, the number of the first filter
// that keeps a fact tells all those that do, so facts can be grouped once and counted under each filter afterwards.

import type { Expression } from '@cubewright/dialects';
import { type Filter, tupleKey } from '../region/filter.ts';
import type { Condition } from './condition.ts';
import { predicateOf } from './grouping.ts';
import type { MemberConditions } from './member-conditions.ts';
import type { Step } from './pre-aggregate.ts';

/** The filters that one variant of a statement has to itself, and their condition. */
export interface OwnFilters {
  readonly filters: readonly Filter[];
  readonly condition: Condition;
}

interface Link extends OwnFilters {
  /** The keys of its tuples, where it is a single filter. */
  readonly keys: ReadonlySet<string> | undefined;
}

/** Variants in order of their filters, each of which keeps all that the one before does, as a year to date does. */
export type Chain = readonly Link[];

export function chainsOf(variants: readonly OwnFilters[]): Chain[] {
  const links = variants.map((each) => ({
    ...each,
    keys: each.filters.length === 1 ? new Set(each.filters[0]!.tuples.map(tupleKey)) : undefined,
  }));
  const chains: Link[][] = [];
  for (const link of links.sort((a, b) => (a.keys?.size ?? 0) - (b.keys?.size ?? 0))) {
    const chain = chains.find((each) => widens(link, each.at(-1)!));
    if (chain === undefined) chains.push([link]);
    else chain.push(link);
  }
  return chains;
}

/** One number for each fact and chain then says which of the chain's filters keep the fact. */
export function stepsOf(chains: readonly Chain[], conditions: MemberConditions): Map<Condition, Step> {
  const steps = new Map<Condition, Step>();
  for (const chain of chains) {
    const branches = chain.map(({ filters, condition }, number) => {
      const before = chain[number - 1]?.keys;
      const tuples = before && filters[0]!.tuples.filter((tuple) => !before.has(tupleKey(tuple)));
      const when = predicateOf(finestFirst(tuples ? conditions.ofFilter({ tuples }) : condition));
      return { when, result: { kind: 'sql', sql: String(number) } as const };
    });
    const first: Expression = { kind: 'case', branches };
    for (const [number, { condition }] of chain.entries()) steps.set(condition, { first, number });
  }
  return steps;
}

function widens({ keys }: Link, { keys: narrower }: Link): boolean {
  if (keys === undefined || narrower === undefined) return false;
  return keys.size > narrower.size && [...narrower].every((key) => keys.has(key));
}

/** A CASE is evaluated as written, and a month rules out more facts than its year does. */
function finestFirst(condition: Condition): Condition {
  return condition.kind === 'and'
    ? { kind: 'and', operands: condition.operands.map(finestFirst).reverse() }
    : condition;
}
