import type { Hierarchy, StoredMeasure } from '../../model/cube-view.ts';
import { isWithin, MEASURES, measure, named } from '../../query/members.ts';
import type { CalculatedMember, Member, NamedMember, NamedSet, StoredMember } from '../../query/query.ts';
import type { Dice } from '../dice.ts';

/** What a query may name so far. A definition names only earlier ones, so none is recursive. */
export interface Vocabulary {
  readonly dice: Dice;
  /** A hierarchy is listed more often, the more likely it is to be chosen. */
  readonly hierarchies: readonly Hierarchy[];
  readonly measures: readonly StoredMeasure[];
  /** Calculated members that stand for facts, and so may be anywhere that a stored member may. */
  readonly groups: CalculatedMember[];
  /** The other calculated members, with the calculated measures. */
  readonly formulas: CalculatedMember[];
  readonly sets: NamedSet[];
  /** The members of the cube's time calculations, if it has any. */
  readonly periods: readonly Member[];
}

export function someHierarchies(
  { dice, hierarchies }: Vocabulary,
  count: number,
  taken: readonly Hierarchy[] = [],
): Hierarchy[] {
  const shuffled = dice.some(hierarchies.length, hierarchies.length, hierarchies);
  return [...new Set(shuffled)].filter((hierarchy) => !taken.includes(hierarchy)).slice(0, count);
}

/** High members are as likely as low ones, although they are fewer: more of their cells have facts. */
export function storedMember({ dice, measures }: Vocabulary, hierarchy: Hierarchy): StoredMember {
  const deepest = Math.max(1, ...hierarchy.members.map(({ path }) => path.length));
  const depth = dice.chance(0.1) ? 0 : dice.pick([1, dice.between(1, deepest)]);
  // Few days of a calendar have facts.
  const near = hierarchy.calendar && dice.chance(0.9) && dice.pick(measures[0]!.facts).paths[hierarchy.name]?.[0];
  const members = hierarchy.members.filter(({ path }) => path.length === depth && (!near || isWithin(near, path)));
  return dice.pick(members.length > 0 ? members : hierarchy.members);
}

export function memberOrGroup(vocabulary: Vocabulary, hierarchy: Hierarchy): Member {
  return perhaps(vocabulary, 0.45, vocabulary.groups, hierarchy.name) ?? storedMember(vocabulary, hierarchy);
}

export function anyMember(vocabulary: Vocabulary, hierarchy: Hierarchy): Member {
  return perhaps(vocabulary, 0.4, vocabulary.formulas, hierarchy.name) ?? memberOrGroup(vocabulary, hierarchy);
}

export function storedMeasure({ dice, measures }: Vocabulary): NamedMember {
  return measure(dice.pick(measures).name);
}

export function anyMeasure(vocabulary: Vocabulary, calculatedShare = 0.25): NamedMember {
  return perhaps(vocabulary, calculatedShare, vocabulary.formulas, MEASURES) ?? storedMeasure(vocabulary);
}

function perhaps(
  { dice }: Vocabulary,
  probability: number,
  members: readonly CalculatedMember[],
  hierarchy: string,
): NamedMember | undefined {
  const own = members.filter((member) => member.hierarchy === hierarchy);
  return own.length > 0 && dice.chance(probability) ? named(hierarchy, dice.pick(own).name) : undefined;
}
