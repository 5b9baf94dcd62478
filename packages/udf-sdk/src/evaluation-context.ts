import type { CellValue, Cube, Hierarchy, Level, Member, Tuple } from './metadata.ts';

/**
 * What a function sees while it runs. It shows only what the query's role may see.
 *
 * Everything here is synchronous. What is not in memory reads as empty; the engine then loads it, discards the result,
 * and calls the function again. So a function has no side effects, and does not keep the context.
 */
export interface EvaluationContext {
  readonly cube: Cube;
  /** A BCP 47 tag. */
  readonly locale: string;

  currentMember(hierarchy: Hierarchy): Member;
  /** The value of the current cell, with these members in place of the current ones. */
  cellValue(...members: Member[]): CellValue;
  /** Evaluates an argument with these members in place of the current ones. */
  evaluateAt<T>(members: Tuple, argument: (context: EvaluationContext) => T): T;

  /** The null member at a root. */
  parentOf(member: Member): Member;
  childrenOf(member: Member): readonly Member[];
  membersOf(level: Level): readonly Member[];
  /** The member `distance` places further along the level, or the null member. */
  lead(member: Member, distance: number): Member;
  /** The member that a name such as `[Time].[2024]` stands for. */
  findMember(name: string): Member | undefined;
  nullMember(hierarchy: Hierarchy): Member;
  property(member: Member, name: string): CellValue;
}
