/**
 * The rows behind a cell are those that its formula reads, where that is a union of facts: a sum of tuples, or a ratio
 * of two measures in the same place. Where it is not, as for this year less last year, they are the cell's own.
 */
import type { Fact, StoredMeasure } from '../model/cube-view.ts';
import { byName } from '../model/look-up.ts';
import { MEASURES, measure, uniqueName } from '../query/members.ts';
import type { Formula } from '../query/query.ts';
import { contextsRead } from './cells.ts';
import { type Context, definitionOf, firstToSolve, isVoid, measureOf, place, Refusal, type Scope } from './context.ts';
import { factsUnder } from './facts.ts';
import { shifted } from './periods.ts';

export function factsBehind(scope: Scope, context: Context, returned: StoredMeasure): Fact[] {
  if (isVoid(context)) return [];
  const formula = definitionOf(scope, measureOf(context))?.formula;
  const union = !formula || readsCells(formula) ? readsOfCell(scope, context) : undefined;
  const reads = union ?? readsOfCell(scope, place(context, [measure(returned.name)]));
  if (!reads) throw new Refusal('A calculated member has no rows.');
  const own = reads.filter((read) => byName(scope.measures, measureOf(read).name).cube === returned.cube);
  if (own.length === 0 && reads.length > 0) throw new Refusal(`The cell has no facts of ${returned.name}.`);
  return [...new Set(own.flatMap((read) => factsUnder(scope, read, 'drillthrough')))];
}

/** The contexts of the stored cells that are read, or undefined if their facts form no union. */
type Reads = readonly Context[] | undefined;

function readsOfCell(scope: Scope, context: Context): Reads {
  const member = firstToSolve(scope, context);
  if (!member) return [context];
  // Mondrian refuses all arithmetic outside Measures, even a sum of members.
  if (member.hierarchy !== MEASURES && member.formula.kind === 'arithmetic') return undefined;
  return readsOfFormula(scope, member.inner, member.formula);
}

function readsOfFormula(scope: Scope, context: Context, formula: Formula): Reads {
  if (formula.kind === 'number' || formula.kind === 'count') return [];
  if (formula.kind === 'change') return undefined;
  if (formula.kind === 'periods') {
    return joined(shifted(scope, context, formula.along, formula.shift).map((part) => readsOfCell(scope, part)));
  }
  if (formula.kind === 'arithmetic') {
    const operands = [formula.left, formula.right].filter(readsCells).map((one) => readsOfFormula(scope, context, one));
    const places = new Set(operands.map((reads) => placesOf(scope, reads ?? [])));
    return formula.operator === '+' || places.size <= 1 ? joined(operands) : undefined;
  }
  const term = formula.kind === 'sum' && formula.formula;
  const parts = contextsRead(scope, context, formula);
  return joined(parts.map((part) => (term ? readsOfFormula(scope, part, term) : readsOfCell(scope, part))));
}

function joined(parts: readonly Reads[]): Reads {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function readsCells(formula: Formula): boolean {
  if (formula.kind === 'arithmetic') return readsCells(formula.left) || readsCells(formula.right);
  if (formula.kind === 'sum' && formula.formula) return readsCells(formula.formula);
  return formula.kind !== 'number' && formula.kind !== 'count';
}

/** The same for two lists of reads that differ only in their measures. */
function placesOf({ hierarchies, subselects }: Scope, reads: readonly Context[]): string {
  const restricted = subselects.flatMap((axis) => (axis.isNonVisual ? [] : axis.hierarchies));
  const places = reads.flat().map(({ members, lifted }) => {
    const names = hierarchies.map(({ name }) => uniqueName(members[name]!));
    return String([...names, ...restricted.filter((name) => lifted.includes(name))]);
  });
  return String([...new Set(places)].sort());
}
