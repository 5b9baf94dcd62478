import type { CellValue } from '@cubewright/udf-sdk';
import { CURRENT_CELL } from '../compile/cell-calc.ts';
import { wrongValue } from '../compile/convert-scalar.ts';
import { type Combination, combinationOf } from '../model/aggregators.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { isInFacts } from './compound.ts';
import type { Context } from './context.ts';

/** Each takes one more value into a total. An empty one is left out. */
export const COMBINERS: Readonly<Record<Combination, (total: CellValue, part: CellValue) => CellValue>> = {
  sum(total, part) {
    if (part === null) return total;
    if (typeof part !== 'number') throw wrongValue('number', part);
    return total === null ? part : (total as number) + part;
  },
  min: (total, part) => (part !== null && (total === null || part < total) ? part : total),
  max: (total, part) => (part !== null && (total === null || part > total) ? part : total),
};

/** The current cell, or an expression, over the facts that lie under any of the tuples, each fact once. */
export function valueOverSet(context: Context, list: TupleList, value = CURRENT_CELL.evaluate): CellValue {
  if (list.size === 0) return null;
  // Stand-ins would make a filter of the wrong members.
  if (list.members.some((member) => context.inspect(member).isStandIn)) return null;
  return context.evaluateAt(context.statement.compounds.membersFor(list), value);
}

/** The current cell under a compound some of whose tuples hold calculated members or measures. */
export function valueOverMixedTuples(context: Context, list: TupleList): CellValue {
  const measure = context.members[0]?.detail?.measure;
  const combination = measure && combinationOf(measure.rule, context.statement.cube.hierarchies);
  const opened = measure === undefined || combination !== undefined ? list : openAggregates(context, list);
  if (opened !== list) return valueOverSet(context, opened);

  // Values that formulas give have no facts to go back to. Mondrian adds them.
  const add = COMBINERS[combination ?? 'sum'];
  const isStored = (index: number): boolean => list.tuple(index).every(isInFacts);
  let total = valueOverSet(context, list.filter(isStored));
  context.forEach(
    list.filter((index) => !isStored(index)),
    () => {
      total = add(total, context.cellValue());
    },
  );
  return total;
}

/** Replaces each member that is the Aggregate of members of its own hierarchy with those members. */
function openAggregates(context: Context, list: TupleList): TupleList {
  const members: Member[] = [];
  let hasOpened = false;
  for (let index = 0; index < list.size; index++) {
    const tuple = list.tuple(index);
    const partsByColumn = tuple.map((member) => aggregatedMembers(context, member));
    const column = partsByColumn.findIndex((parts) => parts !== undefined);
    if (column < 0) members.push(...tuple);
    for (const part of partsByColumn[column] ?? []) members.push(...tuple.with(column, part));
    hasOpened ||= column >= 0;
  }
  return hasOpened ? new TupleList(members, list.arity) : list;
}

function aggregatedMembers(context: Context, member: Member): readonly Member[] | undefined {
  const formula = member.detail?.calculation?.formulas()?.value;
  const [set, ...others] = formula?.traits?.isAggregate ? formula.args : [];
  if (set === undefined || others.length > 0) return undefined;

  const mark = context.mark();
  context.enter(context.defaultMembers[member.slot]!);
  const parts = (set.evaluate(context) as TupleSet).toList(context);
  context.restore(mark);
  return parts.members.every((part) => part.slot === member.slot) ? parts.members : undefined;
}
