import type { Hierarchy } from '../../model/cube-view.ts';
import { isTree } from '../../model/look-up.ts';
import { MEASURES, setOf } from '../../query/members.ts';
import type { CalculatedMember, Formula, MemberExpression, Operator, SetExpression } from '../../query/query.ts';
import { fixedSet } from './sets.ts';
import { anyMeasure, memberOrGroup, someHierarchies, storedMeasure, type Vocabulary } from './vocabulary.ts';

type Definition = Omit<CalculatedMember, 'name'>;

/** A member that stands for the facts of others in its hierarchy, which may be groups too. */
export function randomGroup(vocabulary: Vocabulary): Definition {
  const hierarchy = vocabulary.dice.pick(vocabulary.hierarchies);
  const neighbour = (): Formula => cell(memberOrGroup(vocabulary, hierarchy));
  const formula = vocabulary.dice.weighted<Formula>(
    [9, () => ({ kind: 'aggregate', set: fixedSet(vocabulary, [hierarchy], memberOrGroup) })],
    [1, () => ({ kind: 'sum', set: fixedSet(vocabulary, [hierarchy], memberOrGroup) })],
    [1, neighbour],
    [1, () => arithmetic(neighbour(), '+', neighbour())],
  );
  return { hierarchy: hierarchy.name, formula };
}

/** A calculated member outside Measures: arithmetic on its neighbours, or a time formula for any measure. */
export function randomMember(vocabulary: Vocabulary): Definition {
  const { dice } = vocabulary;
  const hierarchy = dice.pick(vocabulary.hierarchies);
  const neighbour = (): Formula => cell(memberOrGroup(vocabulary, hierarchy));
  const formula = dice.weighted<Formula>(
    [3, () => arithmetic(neighbour(), dice.pick(['-', '/']), neighbour())],
    [1, () => cell(nearbyMember(vocabulary))],
    [3, () => ({ kind: dice.pick(['aggregate', 'aggregate', 'sum']), set: anySet(vocabulary) })],
  );
  return { hierarchy: hierarchy.name, formula };
}

export function randomMeasure(vocabulary: Vocabulary): Definition {
  return { hierarchy: MEASURES, formula: measureFormula(vocabulary, 1) };
}

function measureFormula(vocabulary: Vocabulary, depth: number): Formula {
  const { dice } = vocabulary;
  const measure = anyMeasure(vocabulary);
  const term = (): Formula =>
    depth > 0 && dice.chance(0.5) ? measureFormula(vocabulary, depth - 1) : cell(anyMeasure(vocabulary));
  const fixedMembers = (count: number): MemberExpression[] =>
    someHierarchies(vocabulary, count).map((hierarchy) => memberOrGroup(vocabulary, hierarchy));
  const isVirtual = new Set(vocabulary.measures.map(({ cube }) => cube)).size > 1;
  return dice.weighted<Formula>(
    [6, () => cell(measure, nearbyMember(vocabulary))],
    [vocabulary.periods.length > 0 ? 3 : 0, () => cell(measure, dice.pick(vocabulary.periods))],
    [3, () => cell(measure, ...fixedMembers(dice.between(1, 2)))],
    [6, () => ({ kind: 'sum', set: anySet(vocabulary), formula: term() })],
    [6, () => aggregateOf(vocabulary)],
    [6, () => arithmetic(term(), dice.pick(['+', '-', '/']), term())],
    [1, () => arithmetic(term(), '+', { kind: 'number', value: 1 })],
    [1, () => ({ kind: 'count', set: anySet(vocabulary) })],
    [isVirtual ? 8 : 1, () => ({ kind: 'validMeasure', measure: storedMeasure(vocabulary).name })],
  );
}

/** The measure is named in the second argument, alone or in a tuple, or in the set, or not at all. */
function aggregateOf(vocabulary: Vocabulary): Formula {
  const set = anySet(vocabulary);
  const measure = anyMeasure(vocabulary);
  const other = memberOrGroup(vocabulary, vocabulary.dice.pick(vocabulary.hierarchies));
  return vocabulary.dice.weighted<Formula>(
    [4, () => ({ kind: 'aggregate', set, at: [measure] })],
    [1, () => ({ kind: 'aggregate', set, at: [measure, other] })],
    [2, () => ({ kind: 'aggregate', set: { kind: 'crossjoin', sets: [set, setOf(measure)] } })],
    [1, () => ({ kind: 'aggregate', set })],
  );
}

function anySet(vocabulary: Vocabulary): SetExpression {
  const { dice } = vocabulary;
  const time = timeOf(vocabulary);
  const period = (): MemberExpression => (dice.chance(0.8) ? current(time!) : nearbyPeriod(vocabulary, time!));
  return dice.weighted<SetExpression>(
    [time ? 3 : 0, () => ({ kind: 'toDate', of: period(), level: yearOrQuarter(vocabulary, time!) })],
    [time ? 2 : 0, () => ({ kind: 'lastPeriods', of: period(), count: dice.between(1, 3) })],
    [1, () => ({ kind: 'children', of: current(dice.pick(vocabulary.hierarchies)) })],
    [5, () => fixedSet(vocabulary, someHierarchies(vocabulary, dice.pick([1, 1, 2])), memberOrGroup)],
  );
}

function nearbyMember(vocabulary: Vocabulary): MemberExpression {
  const hierarchy = vocabulary.dice.pick(vocabulary.hierarchies);
  const of = current(hierarchy);
  const time = timeOf(vocabulary);
  return vocabulary.dice.weighted<MemberExpression>(
    [time ? 6 : 0, () => nearbyPeriod(vocabulary, time!)],
    [2, () => ({ kind: 'parent', of })],
    [isTree(hierarchy) ? 0 : 1, () => ({ kind: 'lag', of, by: 1 })],
    [1, () => of],
  );
}

function nearbyPeriod(vocabulary: Vocabulary, time: Hierarchy): MemberExpression {
  const { dice } = vocabulary;
  const of = current(time);
  return dice.weighted<MemberExpression>(
    [2, () => ({ kind: 'lag', of, by: dice.pick([1, 1, 2, -1]) })],
    [3, () => ({ kind: 'parallelPeriod', of, level: yearOrQuarter(vocabulary, time), by: dice.pick([1, 1, -1]) })],
    [1, () => ({ kind: 'closingPeriod', of, level: time.levels.at(-1)!.name })],
  );
}

function timeOf({ dice, hierarchies }: Vocabulary): Hierarchy | undefined {
  const times = hierarchies.filter(({ levels }) => levels[0]?.levelType);
  return times.length > 0 ? dice.pick(times) : undefined;
}

function yearOrQuarter({ dice }: Vocabulary, time: Hierarchy): 'Year' | 'Quarter' {
  return time.calendar?.kind !== 'weeks' && dice.chance(0.33) ? 'Quarter' : 'Year';
}

function current({ name }: Hierarchy): MemberExpression {
  return { kind: 'current', hierarchy: name };
}

function cell(...at: MemberExpression[]): Formula {
  return { kind: 'cell', at };
}

function arithmetic(left: Formula, operator: Operator, right: Formula): Formula {
  return { kind: 'arithmetic', operator, left, right };
}
