import type { CellValue } from '@cubewright/udf-sdk';
import { types } from '../../../compile/define.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { liesBelow } from '../ancestry.ts';
import { type End, extremes } from '../sorting/extremes.ts';

export const INCLUDE_CALC_MEMBERS = types
  .symbol('INCLUDE_CALC_MEMBERS')
  .doc('Adds calculated children too.')
  .optional();

/** Gives the tuples that drilling down adds after a tuple. */
export type Expand = (tuple: readonly Member[], column: number) => TupleList;

/** Copies a tuple for each child of one of its members. */
export function byChildren(context: Context, includesCalculated: boolean): Expand {
  return (tuple, column) => {
    const parent = realMember(tuple[column]!);
    const members: Member[] = [];
    for (const child of childrenOf(context, parent, includesCalculated)) {
      for (let at = 0; at < tuple.length; at++) members.push(at === column ? child : tuple[at]!);
    }
    return new TupleList(members, tuple.length);
  };
}

function childrenOf({ navigator, execution }: Context, parent: Member, includesCalculated: boolean): readonly Member[] {
  const stored = navigator.children(parent);
  if (!includesCalculated) return stored;
  return stored.concat(
    execution.declarations.calculatedMembersOf(parent.hierarchy).filter((each) => each.parent === parent),
  );
}

/** Keeps only the best or worst of what another expansion gives. */
export function byExtremes(
  context: Context,
  expand: Expand,
  { end, count, value }: { end: End; count: number; value: Evaluate<CellValue> },
): Expand {
  return (tuple, column) => extremes(context, expand(tuple, column), end, count, value);
}

/** Follows each chosen tuple of a list with its expansion. */
export function drillEach(
  { budget }: Context,
  list: TupleList,
  column: number,
  expand: Expand,
  isChosen: (index: number) => boolean,
): TupleList {
  const members: Member[] = [];
  for (let index = 0; index < list.size; index++) {
    budget.step();
    list.appendTo(members, index);
    if (!isChosen(index)) continue;
    for (const member of expand(list.tuple(index), column).members) members.push(member);
    budget.checkTuples(members.length / list.arity, list.arity);
  }
  return new TupleList(members, list.arity);
}

/** Whether the tuple after the one at `index` has, in a column, a descendant of its member. */
export function isDrilled(list: TupleList, index: number, column: number): boolean {
  return index + 1 < list.size && liesBelow(list.member(index + 1, column), list.member(index, column));
}

/** Where the run of tuples ends that follow the one at `index` and have, in a column, descendants of its member. */
export function endOfRun(list: TupleList, index: number, column: number): number {
  let end = index + 1;
  while (end < list.size && liesBelow(list.member(end, column), list.member(index, column))) end++;
  return end;
}
