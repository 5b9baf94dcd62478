/** A subselect restricts which members a query shows and, unless it is NON VISUAL, which facts their cells count. */
import type { CubeView } from '../model/cube-view.ts';
import { hierarchiesOf } from '../query/hierarchies.ts';
import { isWithin, MEASURES, measure, stored } from '../query/members.ts';
import type { Member, Path, Query, SetExpression, Tuple } from '../query/query.ts';
import { type Context, nullMember, type Position, place, type Scope, type SubselectAxis } from './context.ts';
import { pathAt, storedPositions } from './facts.ts';
import { tuplesOf } from './sets.ts';

const MOST_POSITIONS = 100_000;

/** Each subselect is evaluated under those inside it. */
export function scopeOf(view: CubeView, { members = [], subselects = [] }: Query): Scope {
  const everywhere = positionOf(view, (hierarchy) => stored(hierarchy));
  const calculated = [...members, ...view.calculated];
  let scope: Scope = {
    ...view,
    calculated,
    slicerUnions: [],
    defaults: everywhere,
    subselects: [],
    namedSets: new Map(),
    allowance: { left: MOST_POSITIONS },
  };
  for (const { axes, isNonVisual = false } of subselects) {
    const added = axes.map((set): SubselectAxis => {
      const tuples = shownTuples(scope, [everywhere], set);
      const positions = tuples.flatMap((tuple) => storedPositions(scope, place([everywhere], tuple)));
      return { hierarchies: hierarchiesOf(set), positions, isNonVisual };
    });
    scope = { ...scope, subselects: [...scope.subselects, ...added] };
  }
  const firstShown = (hierarchy: string): Member | undefined =>
    view.hierarchies.find(({ name }) => name === hierarchy)?.members.find((member) => isShown(scope, [member]));
  const defaults = positionOf(view, (hierarchy) => firstShown(hierarchy) ?? nullMember(hierarchy));
  return { ...scope, defaults };
}

function positionOf({ hierarchies, measures }: CubeView, memberIn: (hierarchy: string) => Member): Position {
  const members = Object.fromEntries(hierarchies.map(({ name }) => [name, memberIn(name)]));
  return { members: { ...members, [MEASURES]: measure(measures[0]!.name) }, lifted: [] };
}

/** The tuples of an axis, a slicer or a named set. */
export function shownTuples(scope: Scope, context: Context, set: SetExpression): Tuple[] {
  return tuplesOf(scope, context, set).filter((tuple) => isShown(scope, tuple));
}

/**
 * A tuple shows if each subselect on its hierarchies keeps one whose members are its own, ancestors or descendants.
 * An All member shows even where nothing is kept.
 */
function isShown({ subselects }: Scope, tuple: Tuple): boolean {
  return subselects.every(({ hierarchies, positions }) => {
    const members = tuple
      .filter((member) => member.kind === 'stored')
      .filter(({ hierarchy, path }) => hierarchies.includes(hierarchy) && path.length > 0);
    const isKeptAt = (position: Position): boolean =>
      members.every(({ hierarchy, path }) => isRelated(path, pathAt(position, hierarchy)));
    return members.length === 0 || positions.some(isKeptAt);
  });
}

function isRelated(one: Path, other: Path): boolean {
  return isWithin(one, other) || isWithin(other, one);
}
