/**
 * `FROM (SELECT -{[Customer].[Ada]} ON 0 FROM Sales)` keeps every customer but one. Where they are many, the axis is not
 * evaluated: it is kept as a rest, and the source leaves Ada's facts out. The same goes for `Except` of a whole level.
 */
import { type Calc, unconverted } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import { KeptAxis } from '../facts/kept-axis.ts';
import { takesRest } from '../facts/rest.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member, Rest } from '../model/member.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { dependsOn } from '../typing/dependencies.ts';
import type { CompiledQuery } from './compile-query.ts';

/** With more than this left out, a level may have nothing left, and the list is no shorter than that of what it has. */
const MOST_EXCEPTED = 2000;
/** It takes a statement for each parent to learn whether it has many children. Those of more parents are just read. */
const MOST_GAUGED = 8;

/** For each axis of a subselect, what it keeps if that is a rest. It may meet unknowns. */
export function restAxes({ select, axes, slicer }: CompiledQuery, context: Context): (KeptAxis | undefined)[] {
  // NON EMPTY goes by the tuples of all the axes, and a slicer may leave only some of them in existence.
  const isPlain = slicer === undefined && !axes.some(({ isNonEmpty }) => isNonEmpty);
  return axes.map(({ set }) => {
    const rest = isPlain && standsAlone(set, axes.length, context) ? restOf(set, context) : undefined;
    if (rest === undefined || !context.unknowns.note(takesRest(context.execution.source.cells, rest))) return undefined;
    return KeptAxis.ofRest(rest, droppedBy(rest, context), !select.nonVisual);
  });
}

/** Whether its tuples owe nothing to an inner subselect, and neither it nor another axis is evaluated root by root. */
function standsAlone({ type, dependencies }: Calc, axisCount: number, { execution }: Context): boolean {
  const [hierarchy, ...others] = type.hierarchies ?? [];
  if (hierarchy === undefined || others.length > 0 || (axisCount > 1 && !hierarchy.hasAll)) return false;
  const isRootless = (each: Hierarchy): boolean => !each.hasAll && each.dimension.type === 'standard';
  return (
    !hierarchy.dimension.hierarchies.some((each) => execution.subcube.restricts(each)) &&
    !execution.cube.hierarchies.some((each) => isRootless(each) && dependsOn(dependencies, each))
  );
}

function restOf(set: Calc, context: Context): Rest | undefined {
  const { traits, args } = unconverted(set);
  const [first, second] = args as readonly Calc<TupleSet>[];
  if (traits?.isBraces && args.length === 1) return restOf(first!, context);
  if (!traits?.isComplement && !traits?.isDifference) return undefined;

  const whole = traits.isDifference ? first!.evaluate(context) : undefined;
  if (whole !== undefined && (whole.kind !== 'level' || whole.under?.isAll === false)) return undefined;
  const excepted = (second ?? first!).evaluate(context).toList(context);
  if (excepted.size === 0 || excepted.size > MOST_EXCEPTED) return undefined;
  const level = whole?.level ?? excepted.member(0).level;
  const except = [...new Set(excepted.members)];
  return except.every((member) => member.nature === 'stored' && member.level === level) ? { level, except } : undefined;
}

/** The members that a rest leaves out, and their ancestors that have no others. */
function droppedBy({ level, except }: Rest, { navigator, unknowns, execution }: Context): Set<Member> {
  const dropped = new Set(except);
  let members = except;
  for (let below = level; below.above?.isAll === false; below = below.above) {
    const parents = [...new Set(members.map(({ parent }) => parent!))];
    const hasFew = (parent: Member): boolean =>
      parents.length > MOST_GAUGED || unknowns.note(execution.source.members.hasMany!(below, parent)) === false;
    members = parents.filter(
      (parent) => hasFew(parent) && navigator.children(parent).every((each) => dropped.has(each)),
    );
    for (const member of members) dropped.add(member);
  }
  return dropped;
}
