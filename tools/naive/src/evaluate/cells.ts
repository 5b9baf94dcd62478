import { AGGREGATORS, sum } from '../model/aggregators.ts';
import type { Fact, StoredMeasure } from '../model/cube-view.ts';
import { byName, isLinked, isManyToMany } from '../model/look-up.ts';
import { hierarchiesOf } from '../query/hierarchies.ts';
import { measure as measureNamed, stored } from '../query/members.ts';
import type { Formula, Operator, Path } from '../query/query.ts';
import { addsUp, needsCurrent } from './adds-up.ts';
import {
  type Context,
  currentMember,
  definitionOf,
  firstToSolve,
  isVoid,
  measureOf,
  move,
  type Scope,
  spend,
} from './context.ts';
import { factsUnder, pathAt, shareOf, storedPositions } from './facts.ts';
import { valueOverTime } from './over-time.ts';
import { shifted } from './periods.ts';
import { tupleOf, tuplesOf } from './sets.ts';
import { signedAmong, withSigns } from './signs.ts';

export type Value = number | null;

export function cellAt(scope: Scope, context: Context): Value {
  spend(scope, context.length);
  if (isVoid(context)) return null;
  const member = firstToSolve(scope, context);
  if (member) return formulaValue(scope, member.inner, member.formula);
  const measure = byName(scope.measures, measureOf(context).name);
  const pathsIn = (name: string): Path[] => storedPositions(scope, context).map((position) => pathAt(position, name));
  const facts = withSigns(scope, measure, factsUnder(scope, context, 'cell'), pathsIn);
  const aggregateOf = (some: readonly Fact[]): Value => valueOver(scope, context, measure, some);
  return measure.overTime ? valueOverTime(scope, measure, facts, aggregateOf) : aggregateOf(facts);
}

function valueOver(scope: Scope, context: Context, measure: StoredMeasure, facts: readonly Fact[]): Value {
  if (facts.length === 0) return null;
  const { ofValues, ofShares } = AGGREGATORS[measure.aggregator];
  const valued = facts.filter(({ row }) => typeof row[measure.column] === 'number');
  const values = numbers(valued.map(({ row }) => row[measure.column]));
  if (!ofShares || Object.keys(facts[0]!.weights).length === 0)
    return ofValues(values, { factCount: facts.length, percentile: measure.percentile });
  const shares = valued.map((fact) => shareOf(scope, context, fact));
  return ofShares(values, shares);
}

function formulaValue(scope: Scope, context: Context, formula: Formula): Value {
  switch (formula.kind) {
    case 'number':
      return formula.value;
    case 'count':
      return tuplesOf(scope, context, formula.set).length;
    case 'arithmetic': {
      const left = formulaValue(scope, context, formula.left);
      return arithmetic(left, formula.operator, formulaValue(scope, context, formula.right));
    }
    case 'sum': {
      const term = formula.formula;
      const parts = contextsRead(scope, context, formula);
      return sum(numbers(parts.map((part) => (term ? formulaValue(scope, part, term) : cellAt(scope, part)))));
    }
    case 'aggregate':
      return aggregate(scope, context, contextsRead(scope, context, formula), hierarchiesOf(formula.set));
    case 'cell':
    case 'validMeasure':
      return cellAt(scope, contextsRead(scope, context, formula).flat());
    case 'periods':
      return cellAt(scope, shifted(scope, context, formula.along, formula.shift).flat());
    case 'change': {
      const [from = null, to = null] = [formula.from, formula.to].map((member) =>
        cellAt(scope, move(context, [member])),
      );
      if (from === null || (formula.isShare && from === 0)) return null;
      return ((to ?? 0) - from) / (formula.isShare ? Math.abs(from) : 1);
    }
  }
}

/** Where a formula goes for its values. */
export function contextsRead(
  scope: Scope,
  context: Context,
  formula: Extract<Formula, { kind: 'cell' | 'sum' | 'aggregate' | 'validMeasure' }>,
): Context[] {
  switch (formula.kind) {
    case 'cell':
      return tupleOf(scope, context, formula.at).map((tuple) => move(context, tuple));
    case 'sum':
    case 'aggregate': {
      const tuples = tuplesOf(scope, context, formula.set);
      spend(scope, tuples.length * context.length);
      return tuples.map((tuple) => move(context, [...tuple, ...(('at' in formula && formula.at) || [])]));
    }
    case 'validMeasure': {
      const { cube } = byName(scope.measures, formula.measure);
      const unlinked = scope.hierarchies.filter(
        ({ name }) => !isLinked(cube, name) && !definitionOf(scope, currentMember(context, name)),
      );
      return [move(context, [measureNamed(formula.measure), ...unlinked.map(({ name }) => stored(name))])];
    }
  }
}

/** A measure that adds up joins its parts' cells, overlaps and all. Any other is taken over all their facts at once. */
function aggregate(scope: Scope, outer: Context, parts: readonly Context[], hierarchies: readonly string[]): Value {
  if (parts.length === 0) return null;
  const ofParts = joinerOf(scope, outer, parts, hierarchies);
  return ofParts ? ofParts(numbers(parts.map((part) => cellAt(scope, part)))) : cellAt(scope, parts.flat());
}

function joinerOf(
  scope: Scope,
  outer: Context,
  parts: readonly Context[],
  hierarchies: readonly string[],
): typeof sum | undefined {
  const measure = measureOf(parts.flat());
  const formula = definitionOf(scope, measure)?.formula;
  if (!formula) {
    // The greatest value of `[Q1] + [Q2]` is that of their facts, and not the sum of two.
    const own = byName(scope.measures, measure.name);
    const { aggregator, cube, overTime } = own;
    if (overTime || signedAmong(scope, own, hierarchies).length > 0) return undefined;
    if (isManyToMany(cube, hierarchies)) return undefined;
    const { ofParts } = AGGREGATORS[aggregator];
    const isStored = (part: Context): boolean =>
      hierarchies.every((one) => !definitionOf(scope, currentMember(part, one)));
    return ofParts === sum || parts.every(isStored) ? ofParts : undefined;
  }
  // Several members have no one current member, so a formula that needs it keeps Mondrian's sum.
  const sharesFacts = scope.measures.some(({ cube }) => isManyToMany(cube, hierarchies));
  // As in Mondrian, a formula takes after the measure that is current outside it, and a signed sum has no parts.
  const current = scope.measures.find(({ name }) => name === measureOf(outer).name);
  const isSigned = current !== undefined && signedAmong(scope, current, hierarchies).length > 0;
  const isSummed =
    (addsUp(scope, formula, hierarchies) && !sharesFacts && !isSigned) ||
    hierarchies.some((one) => needsCurrent(scope, formula, one));
  return isSummed ? sum : undefined;
}

function arithmetic(left: Value, operator: Operator, right: Value): Value {
  if (operator === '/') return left === null ? null : right === null ? Infinity : left / right;
  if (left === null && right === null) return null;
  // As in Mondrian, nothing less zero is minus zero, whose sign shows when it divides.
  return operator === '+' ? (left ?? 0) + (right ?? 0) : (left ?? -0) - (right ?? 0);
}

function numbers(values: readonly unknown[]): number[] {
  return values.filter((value) => typeof value === 'number');
}
