import type { Hierarchy } from '../../model/cube-view.ts';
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
  const time = current(timeOf(vocabulary));
  const period = dice.chance(0.8) ? time : nearbyPeriod(vocabulary);
  return dice.weighted<SetExpression>(
    [3, () => ({ kind: 'toDate', of: period, level: dice.pick(['Year', 'Year', 'Quarter']) })],
    [2, () => ({ kind: 'lastPeriods', of: period, count: dice.between(1, 3) })],
    [1, () => ({ kind: 'children', of: current(dice.pick(vocabulary.hierarchies)) })],
    [5, () => fixedSet(vocabulary, someHierarchies(vocabulary, dice.pick([1, 1, 2])), memberOrGroup)],
  );
}

function nearbyMember(vocabulary: Vocabulary): MemberExpression {
  const of = current(vocabulary.dice.pick(vocabulary.hierarchies));
  return vocabulary.dice.weighted<MemberExpression>(
    [6, () => nearbyPeriod(vocabulary)],
    [2, () => ({ kind: 'parent', of })],
    [1, () => ({ kind: 'lag', of, by: 1 })],
    [1, () => of],
  );
}

function nearbyPeriod(vocabulary: Vocabulary): MemberExpression {
  const { dice } = vocabulary;
  const time = timeOf(vocabulary);
  const of = current(time);
  return dice.weighted<MemberExpression>(
    [2, () => ({ kind: 'lag', of, by: dice.pick([1, 1, 2, -1]) })],
    [
      3,
      () => ({ kind: 'parallelPeriod', of, level: dice.pick(['Year', 'Year', 'Quarter']), by: dice.pick([1, 1, -1]) }),
    ],
    [1, () => ({ kind: 'closingPeriod', of, level: time.levels.at(-1)!.name })],
  );
}

function timeOf({ hierarchies }: Vocabulary): Hierarchy {
  return hierarchies.find(({ levels }) => levels[0]?.levelType)!;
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
