import { formulasOf } from '../evaluation/calculation.ts';
import type { Context } from '../evaluation/context.ts';
import { firstToSolve } from '../facts/facts-under.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { visitParts } from './parts.ts';

export interface OpenedTuples {
  /** Tuples of stored members. They have more hierarchies than the list, if a formula sets others than its own. */
  readonly stored: TupleList;
  /** The tuples of the list that stand for no facts. */
  readonly opaque: TupleList;
}

/**
 * Replaces the calculated members of a list, which has no measures, with the stored members that they stand for, at
 * any depth. With `[H1] AS Aggregate({[Q1], [Q2]})` and `[Gain] AS [Q2] - [Q1]`, the list `{[H1], [Q4], [Gain]}`
 * opens to the stored `{[Q1], [Q2], [Q4]}` and the opaque `{[Gain]}`.
 */
export function openTuples(context: Context, list: TupleList): OpenedTuples {
  if (!list.members.some(isCalculated)) return { stored: list, opaque: TupleList.EMPTY };

  const opened: (readonly Member[])[] = [];
  const opaque = list.filter((index) => {
    const parts = partsOfTuple(context, list.tuple(index));
    for (const part of parts ?? []) opened.push(part);
    return parts === undefined;
  });

  // Where one part sets a hierarchy and another does not, the other leaves it at its current member.
  const slots = [...new Set(opened.flatMap((part) => part.map(({ slot }) => slot)))];
  const members = opened.flatMap((part) =>
    slots.map((slot) => part.find((member) => member.slot === slot) ?? context.members[slot]!),
  );
  if (members.some(({ nature }) => nature === 'compound' || nature === 'calculated')) {
    const holdsFormula = (index: number): boolean => list.tuple(index).some(isCalculated);
    return { stored: list.filter((index) => !holdsFormula(index)), opaque: list.filter(holdsFormula) };
  }
  return { stored: members.length === 0 ? TupleList.EMPTY : new TupleList(members, slots.length), opaque };
}

/** The calculated member for which a tuple is opaque. */
export function opaqueMemberOf(context: Context, tuple: readonly Member[]): Member {
  const calculated = tuple.filter(isCalculated);
  return calculated.find((member) => partsOfTuple(context, [member]) === undefined) ?? calculated[0]!;
}

/** A calculated member and those that it is made of, if it is a union of stored members. */
export function unionsWithin(context: Context, member: Member): Member[] {
  const unions = new Set<Member>();
  return partsOfTuple(context, [member], unions) === undefined ? [] : [...unions];
}

/** The calculated members that it opens are added to `unions`. */
function partsOfTuple(
  context: Context,
  tuple: readonly Member[],
  unions?: Set<Member>,
): (readonly Member[])[] | undefined {
  if (!tuple.some(isCalculated)) return [tuple];
  const parts: (readonly Member[])[] = [];

  /** `entered` tells which hierarchies are the tuple's own. `outer` are the members that are being opened. */
  const open = (entered: readonly Member[], outer: readonly Member[]): boolean => {
    const slots = [...new Set(entered.map(({ slot }) => slot))].sort((a, b) => a - b);
    const members = slots.map((slot) => context.members[slot]!);
    if (members.some(({ isNull }) => isNull)) return true;
    if (members.some(({ isMeasure }) => isMeasure)) return false;

    const member = firstToSolve(members);
    if (member === undefined) {
      parts.push(members);
      return true;
    }
    if (outer.includes(member)) return false;
    const formula = formulasOf(member)?.value;
    // While a name in it is not loaded, all this is a guess.
    if (formula === undefined) return true;

    unions?.add(member);
    const mark = context.mark();
    context.enterFormulaOf(member);
    const isUnion = visitParts(context, formula, {
      cell: (inner) => open([...members, ...inner], [...outer, member]),
      other: () => false,
    });
    context.restore(mark);
    return isUnion;
  };
  return context.evaluateAt(tuple, () => open(tuple, [])) ? parts : undefined;
}

function isCalculated(member: Member): boolean {
  return member.isCalculated;
}
