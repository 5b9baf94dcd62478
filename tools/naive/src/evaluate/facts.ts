/** Which facts a context stands for: each fact is tried against each position, subselect and grant. */

import { isAdditive } from '../model/aggregators.ts';
import type { Fact, Hierarchy } from '../model/cube-view.ts';
import { isGranted, isPartlyGranted } from '../model/grants.ts';
import { byName, isTree } from '../model/look-up.ts';
import type { Measure } from '../model/model.ts';
import { isWithin } from '../query/members.ts';
import type { Path } from '../query/query.ts';
import {
  type Context,
  currentMember,
  firstToSolve,
  measureOf,
  move,
  type Position,
  Refusal,
  type Scope,
} from './context.ts';
import { tuplesOf } from './sets.ts';
import { signedAmong } from './signs.ts';
import { unitedSets } from './unions.ts';

/** `cell` counts what the rollup policy counts, and `drillthrough` only what the role shows. */
type Purpose = 'cell' | 'drillthrough';

export function factsUnder(scope: Scope, context: Context, purpose: Purpose): Fact[] {
  const measure = byName(scope.measures, measureOf(context).name);
  const wanted = storedPositions(scope, context);
  const positions = wanted.filter((position) => !isWithheld(scope, position));
  // Beside a withheld member, a sum or a count is Mondrian's total of the rest. Any other measure is withheld too.
  if (positions.length < wanted.length && (!isAdditive(measure) || spansSigns(scope, wanted, measure))) return [];
  return measure.facts.filter((fact) => passes(scope, positions, fact, purpose));
}

/**
 * How much of one of its facts a cell takes: the weights of the paths by which it passes, or all of it if it needs none.
 * A cube has at most one weighted hierarchy.
 */
export function shareOf(scope: Scope, context: Context, fact: Fact): number {
  const [name, weights] = Object.entries(fact.weights)[0] ?? [];
  if (name === undefined || weights === undefined) return 1;
  const positions = storedPositions(scope, context);
  const passesBy = (paths: Path[]): boolean => passes(scope, positions, withPaths(fact, name, paths), 'cell');
  if (passesBy([])) return 1;
  return weights.reduce((share, weight, index) => share + (passesBy([fact.paths[name]![index]!]) ? weight : 0), 0);
}

/** Of the paths that a fact has in a hierarchy, one must meet all that is asked. */
function passes(scope: Scope, positions: Context, fact: Fact, purpose: Purpose): boolean {
  const [name, paths] = Object.entries(fact.paths).find(([, each]) => each.length > 1) ?? [];
  if (name && paths) return paths.some((path) => passes(scope, positions, withPaths(fact, name, [path]), purpose));
  return positions.some(
    (position) =>
      isAt(fact, position, scope.hierarchies) &&
      isSelected(scope, fact, position) &&
      scope.hierarchies.every((hierarchy) => isAllowed(fact, position, hierarchy, purpose)),
  );
}

function withPaths(fact: Fact, hierarchy: string, paths: readonly Path[]): Fact {
  return { ...fact, paths: { ...fact.paths, [hierarchy]: paths } };
}

function spansSigns(scope: Scope, positions: Context, measure: Measure): boolean {
  const several = scope.hierarchies.map(({ name }) => name).filter((name) => !currentMember(positions, name));
  return signedAmong(scope, measure, several).length > 0;
}

/** A measure that is not linked to a hierarchy has facts only at its All member. */
function isAt(fact: Fact, position: Position, hierarchies: readonly Hierarchy[]): boolean {
  return hierarchies.every(({ name }) => {
    const wanted = pathAt(position, name);
    return wanted.length === 0 || fact.paths[name]?.some((path) => isWithin(path, wanted));
  });
}

function isSelected(scope: Scope, fact: Fact, { lifted }: Position): boolean {
  const restricted = scope.hierarchies.filter(({ name }) => !lifted.includes(name));
  return scope.subselects
    .filter(({ isNonVisual, hierarchies }) => !isNonVisual && hierarchies.some((name) => !lifted.includes(name)))
    .every(({ positions }) => positions.some((position) => isAt(fact, position, restricted)));
}

function isAllowed(fact: Fact, position: Position, hierarchy: Hierarchy, purpose: Purpose): boolean {
  const { name, grant } = hierarchy;
  if (!grant || !isPartlyGranted(grant, pathAt(position, name))) return true;
  if (grant.rollupPolicy === 'full' && purpose === 'cell') return true;
  // A fact above the lowest level may be of any member below it. In a tree it is its member's own.
  const isOwn = isTree(hierarchy) && grant.rollupPolicy === 'full';
  const isShown = (path: Path): boolean =>
    isGranted(hierarchy, grant, path) && (isOwn || !isPartlyGranted(grant, path));
  return fact.paths[name]?.some(isShown) ?? true;
}

function isWithheld(scope: Scope, position: Position): boolean {
  return scope.hierarchies.some(
    ({ name, grant }) => grant?.rollupPolicy === 'hidden' && isPartlyGranted(grant, pathAt(position, name)),
  );
}

export function pathAt(position: Position, hierarchy: string): Path {
  const member = position.members[hierarchy];
  return member?.kind === 'stored' ? member.path : [];
}

/** The context with each calculated member replaced by the stored ones that it stands for. */
export function storedPositions(scope: Scope, context: Context): Context {
  return context.flatMap((position) => {
    const member = firstToSolve(scope, [position]);
    if (!member) return [position];
    const parts = unitedSets(member.formula)?.flatMap((set) => tuplesOf(scope, member.inner, set));
    if (!parts) throw new Refusal(`${member.name} stands for no facts.`);
    return parts.flatMap((part) => storedPositions(scope, move(member.inner, part)));
  });
}
