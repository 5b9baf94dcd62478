import type { Random } from '@cubewright/sample';
import type { HierarchyWords, LevelWords, Vocabulary } from './vocabulary.ts';

/** The random choices of one query, and the definitions that it has made so far. */
export class Scope {
  readonly measures: string[];
  readonly calculatedMembers = new Map<HierarchyWords, string[]>();
  readonly sets = new Map<HierarchyWords, string[]>();

  constructor(
    readonly vocabulary: Vocabulary,
    readonly random: Random,
    /** The few that the query is about, so that its parts bear on each other. */
    readonly hierarchies: readonly HierarchyWords[],
  ) {
    this.measures = [...vocabulary.measures];
  }

  oneOf<T>(choices: readonly T[]): T {
    return choices[this.random.below(choices.length)]!;
  }

  /** Writes one of some forms: at depth 0, one of the first `simple`, which nest nothing. */
  write(depth: number, simple: number, forms: readonly (() => string)[]): string {
    return this.oneOf(depth > 0 ? forms : forms.slice(0, simple))();
  }

  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return low + this.random.below(high - low + 1);
  }

  hierarchy(): HierarchyWords {
    return this.oneOf(this.hierarchies);
  }

  level(hierarchy: HierarchyWords): LevelWords {
    return this.oneOf(hierarchy.levels);
  }

  storedMember(hierarchy: HierarchyWords): string {
    return this.oneOf(this.level(hierarchy).members);
  }

  /** The latest definitions are the likeliest. */
  measure(): string {
    return this.oneOf(this.random.chance(0.4) ? this.measures.slice(-2) : this.measures);
  }
}
