import type { Calc } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { hierarchiesOfSet } from '../sets/hierarchy-checks.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, ProductSet, type TupleSet } from '../sets/tuple-set.ts';
import { combine, type Dependencies, NO_DEPENDENCIES, onCurrent } from '../typing/dependencies.ts';

/**
 * A set as the current measure sees it. Where that ignores unrelated dimensions, their members become All, once.
 * Where it is itself ignored for them, the set is empty.
 */
export function ignoringUnrelated(context: Context, set: TupleSet): TupleSet {
  if (context.execution.settings.ignoreMeasureForNonJoiningDimension) {
    const hierarchies = hierarchiesOfSet(set);
    if (hierarchies.some(({ slot }) => slot === 0)) {
      const list = set.toList(context);
      return list.filter((index) => !isIgnoredAt(context, list.tuple(index)));
    }
    if (isIgnoredFor(context.members[0]!, hierarchies)) return TupleList.EMPTY;
  }

  const measure = context.execution.cube.ignoresUnrelated ? context.members[0]!.detail?.measure : undefined;
  if (!measure?.ignoresUnrelated) return set;

  return new ProductSet(
    factorsOf(set).map((factor) => {
      if (factor.kind === 'level' && measure.joins(factor.level.hierarchy)) return factor;
      const { members, arity } = factor.toList(context);
      const related = members.map((each) => (measure.joins(each.hierarchy) ? each : wholeOf(each.hierarchy, context)));
      return new TupleList(related, arity).distinct();
    }),
  );
}

/** What `ignoringUnrelated` takes from the context. */
export function dependenciesOfIgnoring({ cube, settings }: Execution): Dependencies {
  const looks = cube.ignoresUnrelated || settings.ignoreMeasureForNonJoiningDimension;
  return looks ? onCurrent(cube.measuresHierarchy) : NO_DEPENDENCIES;
}

/**
 * The member or tuple whose cell a formula reads. Under `ignoreMeasureForNonJoiningDimension` it is null if it names a
 * dimension that its measure does not join, even by the All member: `([Stock], [Channel].[All Channels])` is empty.
 */
export function unlessIgnored(coordinates: Calc, { cube, settings }: Execution): Calc {
  if (!settings.ignoreMeasureForNonJoiningDimension) return coordinates;
  const { type, evaluate, span } = coordinates;
  const hierarchies = type.hierarchies ?? [undefined];
  const mayBeIgnored = cube.measures.some(({ member }) =>
    isIgnoredFor(
      member,
      hierarchies.flatMap((each) => each ?? cube.hierarchies),
    ),
  );
  if (!mayBeIgnored) return coordinates;

  const checked = (context: Context, tuple: readonly Member[]): readonly Member[] =>
    isIgnoredAt(context, tuple) ? tuple.map(({ hierarchy }) => hierarchy.nullMember) : tuple;
  const namesMeasure = hierarchies.includes(cube.measuresHierarchy);
  return {
    name: 'UnlessIgnored',
    type: { kind: type.kind, hierarchies: type.hierarchies },
    args: [coordinates],
    traits: { isGuard: true },
    span,
    dependencies: combine([
      coordinates.dependencies,
      namesMeasure ? NO_DEPENDENCIES : onCurrent(cube.measuresHierarchy),
    ]),
    evaluate:
      type.kind === 'member'
        ? (context) => checked(context, [evaluate(context) as Member])[0]
        : (context) => checked(context, evaluate(context) as readonly Member[]),
  };
}

function isIgnoredAt(context: Context, tuple: readonly Member[]): boolean {
  const measure = tuple.find(({ isMeasure }) => isMeasure) ?? context.members[0]!;
  return isIgnoredFor(
    measure,
    tuple.map(({ hierarchy }) => hierarchy),
  );
}

function isIgnoredFor({ detail }: Member, hierarchies: readonly Hierarchy[]): boolean {
  const measure = detail?.measure;
  return measure !== undefined && !measure.ignoresUnrelated && hierarchies.some((each) => !measure.joins(each));
}

/** The member that stands for all the facts of a measure that does not join the hierarchy. */
export function wholeOf(hierarchy: Hierarchy, context: Context): Member {
  return hierarchy.allMember ?? context.defaultMembers[hierarchy.slot]!;
}
