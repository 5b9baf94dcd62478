import type { Member } from '../model/member.ts';
import type { Calc, Evaluate } from './calc.ts';
import { CURRENT_CELL } from './cell-calc.ts';
import { type Dependencies, NO_DEPENDENCIES } from './dependencies.ts';

/** An expression that does nothing but read one cell, such as `([Measures].[Units], [Time].PrevMember)`. */
export interface PlainCell {
  /** The members that it puts in the context. */
  readonly coordinates: Evaluate<readonly Member[]>;
  /** Those of the coordinates, not of the cell. */
  readonly dependencies: Dependencies;
}

export const PLAIN_CURRENT_CELL: PlainCell = { coordinates: () => [], dependencies: NO_DEPENDENCIES };

export function plainCellOf({ name, type, args: [inner], evaluate, isConversion }: Calc): PlainCell | undefined {
  if (evaluate === CURRENT_CELL.evaluate) return PLAIN_CURRENT_CELL;
  if (!isConversion || inner === undefined) return undefined;
  if (name !== 'Cell') return type.kind === 'number' ? plainCellOf(inner) : undefined;

  const { dependencies } = inner;
  if (inner.type.kind === 'member')
    return { coordinates: (context) => [inner.evaluate(context) as Member], dependencies };
  return { coordinates: inner.evaluate as Evaluate<readonly Member[]>, dependencies };
}
