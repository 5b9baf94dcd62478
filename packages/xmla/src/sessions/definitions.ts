import { type Formula, type Identifier, print, type SelectStatement } from '@cubewright/mdx-parser';

/** What a session has created in one cube. */
export interface Definitions {
  readonly formulas: readonly Formula[];
  /** Oldest first. Each narrows the one before it. */
  readonly subcubes: readonly Subcube[];
}

export interface Subcube {
  readonly select: SelectStatement;
  /** What is left when it is dropped: members and sets that were created in a subcube go with it. */
  readonly formulasBefore: readonly Formula[];
}

/** Equal for two spellings of one formula's name. */
export function formulaKey({ kind, name }: { kind: Formula['kind']; name: Identifier }): string {
  const texts = name.segments.map((segment) => (segment.kind === 'name' ? segment.text : print(segment)));
  return JSON.stringify([kind, ...texts]).toLowerCase();
}

/** The formulas of `older` that `newer` does not define again, and then `newer`. */
export function overlay(older: readonly Formula[], newer: readonly Formula[]): Formula[] {
  const redefined = new Set(newer.map(formulaKey));
  return [...older.filter((formula) => !redefined.has(formulaKey(formula))), ...newer];
}
