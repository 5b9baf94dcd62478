// What `Aggregate` and a visual total make of a set. A sum, a count, a minimum or a maximum is put together from its
// values at the tuples, so a sum over members that overlap adds its parts, as in Mondrian. Any other measure is computed
// from the facts of the whole set, wherever it is named: these three are all the customers of two years, each once.
//
//   Aggregate({[2023], [2024]})                 while Customers is current
//   Aggregate({[2023], [2024]} * {Customers})
//   Aggregate({[2023], [2024]}, Customers)

import type { Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { foldValues } from '../bulk/runs.ts';
import type { Calc, Evaluate } from '../evaluation/calc.ts';
import { CURRENT_CELL } from '../evaluation/cell-calc.ts';
import { scalarWithin } from '../evaluation/composition.ts';
import type { Context } from '../evaluation/context.ts';
import { type Combination, combinationOf } from '../model/aggregators.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { hierarchiesOfSet } from '../sets/hierarchy-checks.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, type TupleSet } from '../sets/tuple-set.ts';
import { dependsOn } from '../typing/dependencies.ts';
import { addsUp, formulaOfMember, needsOneMember } from './additivity.ts';
import { COMBINERS } from './combiners.ts';
import { addMeasures, valueOverFacts } from './totals.ts';

/** What is aggregated. */
export interface Operand {
  readonly node: Calc;
  readonly value: Evaluate<CellValue>;
  /** Where a warning points. */
  readonly span?: Span | undefined;
}

const THE_CELL: Operand = { node: CURRENT_CELL, value: CURRENT_CELL.evaluate };

export function aggregateOver(context: Context, set: TupleSet, operand = THE_CELL): CellValue {
  const hierarchies = hierarchiesOfSet(set);
  const { composition } = scalarWithin(operand.node);
  if (composition?.kind !== 'cell') return aggregateFormula(context, set, operand.node, operand);

  const { coordinates, members } = composition;
  if (coordinates !== undefined && hierarchies.some((each) => dependsOn(coordinates.dependencies, each))) {
    // The cell moves with the tuple, as last year's does. It is the tuples that it moves to that are aggregated.
    const moved = movedTuples(context, set.toList(context), members);
    if (moved === undefined) return aggregateFormula(context, set, operand.node, operand);
    return aggregateOver(context, moved, { ...THE_CELL, span: operand.span });
  }

  const named = members(context).find(({ isMeasure }) => isMeasure);
  if (named === undefined && hierarchies.some(({ slot }) => slot === 0)) {
    const list = set.toList(context);
    if (list.size === 0) return null;
    return addMeasures(context, list, (tuples) => aggregateOver(context, tuples, operand), operand.value);
  }

  const measure = named ?? context.members[0]!;
  if (measure.nature === 'compound') return valueOverFacts(context, set.toList(context), operand.value);
  const rule = measure.detail?.measure?.rule;
  if (rule === undefined) return aggregateFormula(context, set, formulaOfMember(measure), operand);
  return aggregateBy(context, set, combinationOf(rule, hierarchies), operand);
}

/** `formula` is the operand, or the formula of the measure that it reads. */
function aggregateFormula(context: Context, set: TupleSet, formula: Calc, operand: Operand): CellValue {
  const hierarchies = hierarchiesOfSet(set);
  // A formula may read a measure that it does not name, so all of them decide whether the tuples can share facts.
  const { measures } = context.execution.cube;
  const sharesFacts = measures.some(({ rule }) => rule.repeatsAlong && hierarchies.some(rule.repeatsAlong));
  if (addsUp(formula, hierarchies) && !sharesFacts) {
    // As in Mondrian, it takes after the current measure, if that is a stored one.
    const rule = context.members[0]!.detail?.measure?.rule;
    const combination = rule && combinationOf(rule, hierarchies);
    const canUseFacts = rule !== undefined && !needsOneMember(formula, hierarchies);
    return aggregateBy(context, set, combination ?? (canUseFacts ? undefined : 'sum'), operand);
  }
  if (!needsOneMember(formula, hierarchies)) return aggregateBy(context, set, undefined, operand);

  if (set.toList(context).size > 1) {
    const message =
      'Aggregate adds the values of an expression that does not add up, such as a ratio. ' +
      'The expression needs one current member, so it cannot be computed for the set as a whole.';
    context.execution.warn({ code: 'MDX_PARTS_ADDED', message, span: operand.span });
  }
  return aggregateBy(context, set, 'sum', operand);
}

/** Without a combination, the value is computed from the facts. */
function aggregateBy(
  context: Context,
  set: TupleSet,
  combination: Combination | undefined,
  { value }: Operand,
): CellValue {
  // The greatest value of `[Q1] + [Q2]` is that of their facts, and not the sum of two.
  const isByParts = combination === 'sum' || (combination !== undefined && !holdsCalculatedMember(set));
  if (isByParts) return foldValues(context, set, value, COMBINERS[combination], null);
  return valueOverFacts(context, set.toList(context), value);
}

function holdsCalculatedMember(set: TupleSet): boolean {
  return factorsOf(set).some(
    (factor) => factor.kind === 'list' && !factor.selection && factor.members.some(({ isCalculated }) => isCalculated),
  );
}

/** Each tuple, with the members that the cell enters there. Undefined unless those are of the same hierarchies each time. */
function movedTuples(context: Context, list: TupleList, members: Evaluate<readonly Member[]>): TupleList | undefined {
  const tuples = context
    .evaluateEach(list, members)
    .map((entered, index) => [...list.tuple(index).filter((own) => !entered.some(sharesSlot(own))), ...entered])
    .filter((tuple) => !tuple.some(({ isNull }) => isNull));
  const [first] = tuples;
  if (first === undefined) return TupleList.EMPTY;
  const isAlike = (tuple: readonly Member[]): boolean =>
    tuple.length === first.length && tuple.every(({ slot }, column) => slot === first[column]!.slot);
  return tuples.every(isAlike) ? new TupleList(tuples.flat(), first.length) : undefined;
}

function sharesSlot({ slot }: Pick<Hierarchy, 'slot'>): (member: Member) => boolean {
  return (member) => member.slot === slot;
}
