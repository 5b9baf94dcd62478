import type { Level } from '@cubewright/calc/internal';
import type { FactBinding } from '../../star/binding.ts';
import type { Filter } from '../region/filter.ts';

/**
 * The same facts, joined to the closure tables of some parent-child levels. There a fact has the key of each ancestor of
 * its member, so a subtree is a cell like any other. Undefined unless each level has a closure table that can serve.
 */
export function throughClosures(
  facts: FactBinding,
  closed: readonly Level[],
  filters: readonly Filter[],
): FactBinding | undefined {
  const levels = [...facts.levels];
  for (const { id, hierarchy } of closed) {
    const binding = facts.levels[id]!;
    const key = binding.closureAncestor;
    const isFiltered = filters.some((filter) => filter.levels.some((level) => level.hierarchy === hierarchy));
    if (key === undefined || binding.path.length > 1 || isFiltered) return undefined;
    levels[id] = { ...binding, key, constraining: [key], path: [key] };
  }
  return { ...facts, levels, closedLevels: closed };
}
