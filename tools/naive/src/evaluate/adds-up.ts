/** Whether `Aggregate` may add up a calculated measure's parts, as it does those of `Revenue - Cost`. */
import { isAdditive } from '../model/aggregators.ts';
import { hierarchiesOf, hierarchyOf } from '../query/hierarchies.ts';
import { MEASURES } from '../query/members.ts';
import type { Formula, MemberExpression, SetExpression } from '../query/query.ts';
import { definitionOf, type Scope } from './context.ts';
import { signedAmong } from './signs.ts';

/** A ratio does not, nor a formula over a measure that is no sum or count. */
export function addsUp(scope: Scope, formula: Formula, hierarchies: readonly string[]): boolean {
  if (formula.kind === 'arithmetic' && formula.operator === '/') return false;
  const measures = scope.measures.filter(({ name }) => measuresNamed(formula).includes(name));
  return (
    measures.every((each) => isAdditive(each) && signedAmong(scope, each, hierarchies).length === 0) &&
    operands(scope, formula).every((operand) => addsUp(scope, operand, hierarchies))
  );
}

/** Whether a formula asks for a hierarchy's current member before it has set that hierarchy itself. */
export function needsCurrent(scope: Scope, formula: Formula, hierarchy: string): boolean {
  const members = membersNamed(formula).filter((member) => hierarchyOf(member) === hierarchy);
  if (members.some(startsAtCurrent)) return true;
  const isSet = members.length > 0 || ('set' in formula && hierarchiesOf(formula.set).includes(hierarchy));
  return !isSet && operands(scope, formula).some((operand) => needsCurrent(scope, operand, hierarchy));
}

function startsAtCurrent(member: MemberExpression): boolean {
  return 'of' in member ? startsAtCurrent(member.of) : member.kind === 'current';
}

/** The formulas within one, and those of the calculated measures that it names. */
function operands(scope: Scope, formula: Formula): Formula[] {
  if (formula.kind === 'arithmetic') return [formula.left, formula.right];
  if (formula.kind === 'sum' && formula.formula) return [formula.formula];
  return measuresNamed(formula).flatMap(
    (name) => definitionOf(scope, { kind: 'named', hierarchy: MEASURES, name })?.formula ?? [],
  );
}

function measuresNamed(formula: Formula): string[] {
  if (formula.kind === 'validMeasure') return [formula.measure];
  return membersNamed(formula).flatMap((one) => (one.kind === 'named' && one.hierarchy === MEASURES ? one.name : []));
}

function membersNamed(formula: Formula): MemberExpression[] {
  return [...('set' in formula ? membersIn(formula.set) : []), ...(('at' in formula && formula.at) || [])];
}

function membersIn(set: SetExpression): MemberExpression[] {
  if (set.kind === 'tuples') return set.tuples.flat();
  return 'sets' in set ? set.sets.flatMap(membersIn) : 'of' in set ? [set.of] : [];
}
