/** The rows behind a cell: those that its formula reads where that is a union of facts, and else its own. */
import type { Fact, StoredMeasure } from '../model/cube-view.ts';
import { MEASURES } from '../query/members.ts';
import type { Formula } from '../query/query.ts';
import { contextsRead } from './cells.ts';
import { type Context, firstToSolve, Refusal, type Scope } from './context.ts';
import { factsUnder } from './facts.ts';

export function factsBehind(scope: Scope, context: Context, measure: StoredMeasure): Fact[] {
  const read = storedContexts(scope, context).flatMap((part) => factsUnder(scope, part, measure, 'drillthrough'));
  return [...new Set(read)];
}

function storedContexts(scope: Scope, context: Context): Context[] {
  const member = firstToSolve(scope, context);
  if (!member) return [context];
  if (!isUnion(member.formula) && member.hierarchy !== MEASURES) throw new Refusal(`${member.name} has no rows.`);
  const parts = isUnion(member.formula) ? terms(scope, member.inner, member.formula) : [member.inner];
  return parts.flatMap((part) => storedContexts(scope, part));
}

function isUnion(formula: Formula): boolean {
  if (formula.kind === 'arithmetic') return formula.operator === '+' && isUnion(formula.left) && isUnion(formula.right);
  if (formula.kind === 'sum') return !formula.formula || isUnion(formula.formula);
  return formula.kind !== 'number' && formula.kind !== 'count';
}

function terms(scope: Scope, context: Context, formula: Formula): Context[] {
  if (formula.kind === 'number' || formula.kind === 'count') return [];
  if (formula.kind === 'arithmetic')
    return [formula.left, formula.right].flatMap((term) => terms(scope, context, term));
  const parts = contextsRead(scope, context, formula);
  const term = formula.kind === 'sum' && formula.formula;
  return term ? parts.flatMap((part) => terms(scope, part, term)) : parts;
}
