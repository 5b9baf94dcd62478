import type { CellValue } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import type { Evaluate } from '../evaluation/calc.ts';
import { CURRENT_CELL } from '../evaluation/cell-calc.ts';
import type { Context } from '../evaluation/context.ts';
import { withoutMeasures } from '../facts/tuple-union.ts';
import { combinationOf } from '../model/aggregators.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { nameFor } from '../sets/visibility.ts';
import { addsUp, formulaOfMember } from './additivity.ts';
import { COMBINERS } from './combiners.ts';
import { opaqueMemberOf, openTuples } from './open-tuples.ts';

/** The current cell, or an expression, over the facts that lie under any of the tuples, each fact once. */
export function valueOverFacts(context: Context, list: TupleList, value = CURRENT_CELL.evaluate): CellValue {
  if (list.size === 0) return null;
  // Stand-ins would make a filter of the wrong members.
  if (list.members.some((member) => context.inspect(member).isStandIn)) return null;
  return context.evaluateAt(context.execution.compounds.membersFor(list), value);
}

/** The current cell under a compound some of whose tuples hold calculated members or measures. */
export function valueOverMixedTuples(context: Context, list: TupleList): CellValue {
  // The members are current already. Entering their parts sets no hierarchy anew.
  return context.asQuery(() =>
    list.tuple(0).some(({ isMeasure }) => isMeasure)
      ? addMeasures(context, list, (tuples) => valueOverFacts(context, tuples))
      : valueOverOpened(context, list),
  );
}

/**
 * The value of a list that holds measures: each is totalled over its own tuples, while it is current. Different
 * measures have no facts in common to go back to, so as in Mondrian their values are added.
 */
export function addMeasures(
  context: Context,
  list: TupleList,
  totalOver: (tuples: TupleList) => CellValue,
  valueAlone: Evaluate<CellValue> = CURRENT_CELL.evaluate,
): CellValue {
  const column = list.tuple(0).findIndex(({ isMeasure }) => isMeasure);
  const measureAt = (index: number): Member => list.member(index, column);
  const measures = [...new Set(Array.from({ length: list.size }, (_, index) => measureAt(index)))];
  const values = measures.map((measure) => {
    const own = list.filter((index) => measureAt(index) === measure);
    return context.evaluateAt([measure], list.arity === 1 ? valueAlone : () => totalOver(withoutMeasures(own)));
  });
  if (values.length === 1) return values[0]!;

  if (!measures.every((measure) => addsUp(formulaOfMember(measure), list.hierarchies))) {
    const message = 'The values of different measures are added together, and not all of them are sums or counts.';
    context.execution.warn({ code: 'MDX_PARTS_ADDED', message });
  }
  return values.reduce(COMBINERS.sum, null);
}

/** A tuple that stands for no facts has only its value to give, which will do for a measure that combines. */
function valueOverOpened(context: Context, list: TupleList): CellValue {
  const { stored, opaque } = openTuples(context, list);
  if (opaque.size === 0) return valueOverFacts(context, stored);
  if (opaque.size === 1 && stored.size === 0) return context.valueAtTuple(opaque.tuple(0));

  const measure = context.members[0]!;
  const combination = combinationOf(measure.detail!.measure!.rule, list.hierarchies);
  if (combination === undefined) {
    const { source } = context.execution;
    const member = nameFor(opaqueMemberOf(context, opaque.tuple(0)), source);
    const message = `The value of ${nameFor(measure, source)} over a set comes from the facts of its members`;
    throw calcError('MDX_NO_AGGREGATOR', `${message}, and ${member} is not a union of stored members.`);
  }

  let total = valueOverFacts(context, stored);
  context.forEach(opaque, () => {
    total = COMBINERS[combination](total, context.cellValue());
  });
  return total;
}
