import { type Calc, unconverted } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { compareChildren, compareMembers } from '../model/natural-order.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { LevelSet } from '../sets/tuple-set.ts';

/** The members of an expression that only names a cell, such as `([Measures].[Units], [Time].[2024])`. */
export function namedCell(expression: Calc): readonly Member[] | undefined {
  const { element, traits, args } = unconverted(expression);
  if (element?.kind === 'member') return [element];
  const parts = traits?.isTuple ? args.map(namedCell) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/**
 * Some members of a level, in its order, among which are the `count` with the greatest values in a cell and all that
 * tie with those. Undefined unless the cell is a stored one that the source can rank by.
 */
export function bestCandidates(
  context: Context,
  { level, under, order }: LevelSet,
  count: number,
  cell: readonly Member[],
): TupleList | undefined {
  const { execution, navigator } = context;
  if (context.probe !== undefined || execution.usesCursors || level.isAll || level.hierarchy.slot === 0) {
    return undefined;
  }
  if (under?.isStandIn || cell.some(({ slot }) => slot === level.hierarchy.slot)) return undefined;

  const mark = context.mark();
  context.enterTuple([navigator.standIn(level, under), ...cell]);
  const { plan } = context.shape;
  const isRankable = plan.kind === 'stand-in' && context.members.filter((member) => member.isStandIn).length === 1;
  const best = isRankable && plan.reader.best ? context.unknowns.note(plan.reader.best(context.members, count)) : null;
  context.restore(mark);

  if (best === undefined) return TupleList.EMPTY;
  const isListed = (member: Member): boolean => execution.source.members.canSee(member) && navigator.keeps(member);
  if (best === null || !best.every(isListed)) return undefined;
  execution.trace?.noteSparse(Number.POSITIVE_INFINITY, best.length);
  return new TupleList(best.toSorted(order === 'children' ? compareChildren : compareMembers));
}
