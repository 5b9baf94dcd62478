import { keyNamed, keyText, type Member } from '@cubewright/calc/internal';
import type { Expression, Predicate } from '@cubewright/dialects';
import type { HierarchyMembers } from './hierarchy-members.ts';
import type { LevelMembers } from './level-members.ts';
import { atCoordinates, constrainingExpressions } from './member-select.ts';

const NULL_KEY = keyText(null, 'string');

/** A search of the database for the members that have certain names or keys on consecutive levels. */
export interface Inquiry {
  readonly by: 'name' | 'key';
  /** The level of the last text. */
  readonly level: LevelMembers;
  /** Top down. */
  readonly texts: readonly string[];
  /** The stored member that the first text must be a child of, if any. */
  readonly under: Member | undefined;
}

/** Equal for inquiries that one statement can serve. */
export function inquiryShape({ by, level, texts, under }: Inquiry): string {
  return `${by} ${level.level.id} ${texts.length} ${under !== undefined}`;
}

/** Equal for equal inquiries of one cube. */
export function inquiryKey({ by, level, texts, under }: Inquiry): string {
  return JSON.stringify([by, level.level.id, under?.id, texts]);
}

/** Finds what inquiries of one shape name in their own case. The database can use its indexes for this. */
export function matchingExactly(hierarchy: HierarchyMembers, inquiries: readonly Inquiry[]): Predicate {
  const first = inquiries[0]!;
  const parents = first.under && hierarchy.of(first.under.level);
  const operands = [...(parents ? constrainingExpressions(parents) : []), ...textExpressions(hierarchy, first)];
  const nullText = nullTextOf(first);
  const tuples = inquiries.map(({ under, texts }) => [
    ...(parents?.coordinates.valuesOf(under!.coordinate) ?? []),
    ...texts.map((text) => keyNamed(text, nullText)),
  ]);
  return { kind: 'inTuples', operands, tuples };
}

/** Finds at least what an inquiry names in any case. */
export function matchingAnyCase(hierarchy: HierarchyMembers, inquiry: Inquiry): Predicate {
  const { under, texts } = inquiry;
  const operands = textExpressions(hierarchy, inquiry).flatMap((operand, index): Predicate[] => {
    const text = texts[index]!;
    const mayBeNull = text.toLowerCase() === nullTextOf(inquiry).toLowerCase();
    const exact: Predicate = {
      kind: 'in',
      operand,
      values: mayBeNull ? [null, text] : [keyNamed(text, nullTextOf(inquiry))],
    };
    if (!hasCase(text)) return [exact];
    // Databases agree on the case of ASCII letters only, so any other is left to the search in memory.
    if (/\P{ASCII}/u.test(text)) return [];
    return [{ kind: 'or', operands: [exact, { kind: 'equalsIgnoringCase', operand, text }] }];
  });
  if (under !== undefined) operands.push(atCoordinates(hierarchy.of(under.level), [under.coordinate]));
  return { kind: 'and', operands };
}

export function hasCase(text: string): boolean {
  return text.toLowerCase() !== text.toUpperCase();
}

function nullTextOf({ by, level }: Inquiry): string {
  return by === 'key' ? NULL_KEY : level.level.hierarchy.nullMember.name;
}

function textExpressions(hierarchy: HierarchyMembers, { by, level, texts }: Inquiry): Expression[] {
  return hierarchy.levels
    .slice(0, level.index + 1)
    .flatMap(({ source }) => (by === 'name' ? (source.name ?? source.key) : source.keys))
    .slice(-texts.length)
    .map(({ expression }) => expression);
}
