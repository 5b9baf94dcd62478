import { type CubeView, type Hierarchy, viewOf } from '../../model/cube-view.ts';
import type { Model } from '../../model/model.ts';
import { named, PERIOD, setOf, stored } from '../../query/members.ts';
import type { Axis, CalculatedMember, Query, SetExpression, Subselect } from '../../query/query.ts';
import { Dice } from '../dice.ts';
import { randomGroup, randomMeasure, randomMember } from './formulas.ts';
import { fixedSet } from './sets.ts';
import { anyMeasure, anyMember, memberOrGroup, someHierarchies, storedMember, type Vocabulary } from './vocabulary.ts';

/** It knows the model only by its hierarchies and measures, so it asks about whatever is added to one. */
export function randomQuery(model: Model, seed: string | number): Query {
  const dice = new Dice(`query ${seed}`);
  const cube = dice.pick([
    ...model.cubes.slice(0, 1),
    ...model.cubes,
    ...model.virtualCubes,
    ...model.virtualCubes,
  ]).name;
  const role = model.roles.length > 0 && dice.chance(0.35) ? dice.pick(model.roles).name : undefined;
  const view = viewOf(model, cube, role);
  const drilled = dice.chance(0.15) ? dice.pick(view.measures.filter(({ column }) => column === 'id')) : undefined;
  // The rows behind a balance are only those of its periods, which `factsBehind` does not know.
  const measures = view.measures.filter((measure) => !drilled || (measure.cube === drilled.cube && !measure.overTime));
  const vocabulary = vocabularyOf({ ...view, measures }, dice);

  // A subselect and a slicer come before the named sets, which they restrict.
  define(vocabulary.groups, 'g', dice.between(0, 3), vocabulary, randomGroup);
  const subselects = dice.list(0, dice.pick([1, 2, 3]), () => randomSubselect(vocabulary));
  const onAxes = someHierarchies(vocabulary, dice.pick([0, 1, 1, 1, 2, 2]));
  const sliced = someHierarchies(vocabulary, dice.pick([0, 0, 1, 1, 2]), onAxes);
  let slicer = sliced.length > 0 ? fixedSet(vocabulary, sliced, memberOrGroup) : undefined;
  if (dice.chance(0.2)) {
    vocabulary.sets.push({ name: 's', set: fixedSet(vocabulary, someHierarchies(vocabulary, 1), storedMember) });
  }
  define(vocabulary.formulas, 'c', dice.pick([0, 0, 0, 1, 2]), vocabulary, randomMember);
  define(vocabulary.formulas, 'm', dice.between(0, 3), vocabulary, randomMeasure);

  const axes = randomAxes(vocabulary, onAxes);
  if (dice.chance(0.15)) slicer = { kind: 'tuples', tuples: [sliced.map((one) => anyMember(vocabulary, one))] };
  if (sliced.length === 0) slicer = undefined;
  if (vocabulary.periods.length > 0 && dice.chance(0.35)) {
    if (dice.chance(0.2)) slicer = crossed(slicer, setOf(dice.pick(vocabulary.periods)));
    else axes.push({ set: setOf(...dice.some(1, 3, vocabulary.periods)), isNonEmpty: dice.chance(0.1) });
  }
  if (dice.chance(0.15)) slicer = crossed(slicer, setOf(anyMeasure(vocabulary, 0.6)));
  else
    axes.unshift({ set: setOf(...dice.list(1, 4, () => anyMeasure(vocabulary, 0.6))), isNonEmpty: dice.chance(0.1) });
  if (dice.chance(0.02)) subselects.push(...refusedSubselect(vocabulary));

  const members = [...vocabulary.groups.filter((group) => !view.calculated.includes(group)), ...vocabulary.formulas];
  return { cube, role, members, sets: vocabulary.sets, subselects, axes, slicer, drillthrough: drilled?.name };
}

/** Faults hide where several parts of a query meet on one hierarchy, so one is favoured, and so is time. */
function vocabularyOf(view: CubeView, dice: Dice): Vocabulary {
  const hierarchies = view.hierarchies.filter(({ name }) => name !== PERIOD);
  const favourite = dice.pick(hierarchies);
  const time = hierarchies.filter(({ levels }) => levels[0]?.levelType);
  const weighted = [...hierarchies, ...time, ...time, favourite, favourite];
  const groups = view.calculated.filter(({ hierarchy }) => hierarchy !== PERIOD);
  const moved = view.calculated.filter(({ hierarchy }) => hierarchy === PERIOD).map(({ name }) => named(PERIOD, name));
  const periods = moved.length > 0 ? [stored(PERIOD), ...moved] : [];
  return { dice, hierarchies: weighted, measures: view.measures, groups, formulas: [], sets: [], periods };
}

function define(
  list: CalculatedMember[],
  prefix: string,
  count: number,
  vocabulary: Vocabulary,
  make: (vocabulary: Vocabulary) => Omit<CalculatedMember, 'name'>,
): void {
  for (let index = 1; index <= count; index++) {
    const solveOrder = vocabulary.dice.chance(0.2) ? vocabulary.dice.pick([-1, 1, 2]) : undefined;
    list.push({ name: `${prefix}${index}`, solveOrder, ...make(vocabulary) });
  }
}

function randomSubselect(vocabulary: Vocabulary): Subselect {
  const { dice } = vocabulary;
  const hierarchies = someHierarchies(vocabulary, dice.pick([1, 1, 2]));
  const axes = shareOut(dice, hierarchies).map((some) => fixedSet(vocabulary, some, memberOrGroup));
  return { axes, isNonVisual: dice.chance(0.15) };
}

/** A difference or a ratio stands for no facts. */
function refusedSubselect({ formulas, hierarchies }: Vocabulary): Subselect[] {
  return formulas
    .filter(({ hierarchy }) => hierarchies.some(({ name }) => name === hierarchy))
    .filter(({ formula }) => formula.kind === 'arithmetic' && formula.operator !== '+')
    .map(({ hierarchy, name }) => ({ axes: [setOf(named(hierarchy, name))] }));
}

function randomAxes(vocabulary: Vocabulary, hierarchies: readonly Hierarchy[]): Axis[] {
  const { dice } = vocabulary;
  return shareOut(dice, hierarchies).map((some) => ({
    set: fixedSet(vocabulary, some, anyMember),
    // No average of so few whole numbers is so near the bound that rounding decides.
    filter: dice.chance(0.1) ? { measure: anyMeasure(vocabulary).name, above: dice.pick([0.0137, 2.6137]) } : undefined,
    isNonEmpty: dice.chance(0.35),
  }));
}

function crossed(slicer: SetExpression | undefined, added: SetExpression): SetExpression {
  return slicer ? { kind: 'crossjoin', sets: [slicer, added] } : added;
}

/** The hierarchies of each axis: all on one, or each on its own. */
function shareOut(dice: Dice, hierarchies: readonly Hierarchy[]): (readonly Hierarchy[])[] {
  return hierarchies.length > 1 && dice.chance(0.6) ? [hierarchies] : hierarchies.map((hierarchy) => [hierarchy]);
}
