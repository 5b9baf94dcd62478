import type { Hierarchy, Level } from '@cubewright/calc/internal';
import type { FactBinding } from '../../star/binding.ts';
import type { Filter } from './filter.ts';

export interface Axis {
  readonly level: Level;
  /** Whether a cell covers the descendants of its member too, as it does on a parent-child level. */
  readonly isSubtree: boolean;
}

/** What cells are keyed by, whatever their measure: a grain as the facts of one star see it. */
export class Layout {
  readonly key: string;
  /** The slot of each axis's hierarchy. */
  readonly slots: readonly number[];

  constructor(
    readonly facts: FactBinding,
    /** In slot order. */
    readonly axes: readonly Axis[],
    readonly filters: readonly Filter[],
  ) {
    const levels = axes.map(({ level, isSubtree }) => (isSubtree ? `${level.id}+` : level.id));
    this.key = `${levels}|${factsKeyOf(facts, filters)}`;
    this.slots = axes.map(({ level }) => level.hierarchy.slot);
  }

  /** The depth of its level in a hierarchy, or -1 if its cells span them all. */
  depthIn({ slot }: Hierarchy): number {
    return this.axes[this.slots.indexOf(slot)]?.level.depth ?? -1;
  }
}

/** Equal for the same facts under the same filters. */
export function factsKeyOf(facts: FactBinding, filters: readonly Filter[]): string {
  if (facts.closedLevels === undefined && filters.length === 0) return facts.name;
  const closures = facts.closedLevels?.map((level) => `closure ${level.id}`) ?? [];
  return [facts.name, ...closures, ...filters.map((filter) => filter.key).sort()].join('&');
}
