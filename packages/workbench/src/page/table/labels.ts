import type { JsonMember } from '../../api/types.ts';
import { grouped } from '../view/grouped.ts';
import type { Heading } from '../view/headings.ts';
import { ancestorsOf, periodNameOf, shortNameOf } from '../view/member-names.ts';

export interface Label extends Heading {
  readonly text: string;
  /** Ancestors that tell it from others of its name, where the grid's nesting does not. */
  readonly qualifier: string | undefined;
  /** A name that stands alone, as in a chart or a file. */
  readonly fullText: string;
  /** The labels of its ancestors that are shown, from the top. */
  readonly above: readonly Label[];
  readonly isTotal: boolean;
  readonly hasChildrenShown: boolean;
}

interface LabelOptions {
  readonly hierarchy: string;
  /** What heads the All member, where that is a total. */
  readonly total: string | undefined;
  readonly isTime: boolean;
}

/** Labels the members of one hierarchy that an edge shows, by their indexes in `members`. */
export function labelMembers(
  shown: ReadonlySet<number>,
  members: readonly JsonMember[],
  { hierarchy, total, isTime }: LabelOptions,
): Map<number, Label> {
  const isTotal = (index: number): boolean => total !== undefined && members[index]!.isAll;
  const ancestors = new Map([...shown].map((index) => [index, ancestorsOf(index, members)]));
  const shownAbove = (index: number): number[] =>
    ancestors.get(index)!.filter((each) => shown.has(each) && !isTotal(each));
  const parents = new Set([...shown].flatMap(shownAbove));
  const names = fullNamesOf(ancestors, members, isTime);

  const labels = new Map<number, Label>();
  // An ancestor has a lower index, and so is labelled first.
  for (const index of [...shown].sort((a, b) => a - b)) {
    const member = members[index]!;
    const above = shownAbove(index).map((each) => labels.get(each)!);
    const { within, fullText } = names.get(index)!;
    labels.set(index, {
      hierarchy,
      member,
      text: isTotal(index) ? total! : shortNameOf(member),
      qualifier: qualifierOf(within, above),
      fullText: isTotal(index) ? total! : fullText,
      above,
      isTotal: isTotal(index),
      hasChildrenShown: parents.has(index),
    });
  }
  return labels;
}

/** Under an ancestor that the grid shows, and that has said it, a member need not say where it is. */
function qualifierOf(within: string, above: readonly Label[]): string | undefined {
  return within === '' || above.some(({ member }) => !member.isAll) ? undefined : within;
}

/**
 * A period is named with its month and year. Members that would still read the same get their ancestors' captions from
 * the top, as far as it takes to tell them apart.
 */
function fullNamesOf(
  ancestors: ReadonlyMap<number, number[]>,
  members: readonly JsonMember[],
  isTime: boolean,
): Map<number, { within: string; fullText: string }> {
  const names = new Map(
    [...ancestors.keys()].map((index) => [
      index,
      periodNameOf(index, members) ?? { within: '', fullText: shortNameOf(members[index]!) },
    ]),
  );
  for (const group of grouped(names.keys(), (index) => names.get(index)!.fullText).values()) {
    const isUntypedPeriod = isTime && members[group[0]!]!.periodType === undefined;
    if (group.length === 1 && !isUntypedPeriod) continue;
    const paths = group.map((index) =>
      ancestors.get(index)!.flatMap((each) => (members[each]!.isAll ? [] : shortNameOf(members[each]!))),
    );
    const longest = paths.reduce((most, { length }) => Math.max(most, length), 0);
    const textsOf = (length: number): string[] => paths.map((path) => path.slice(0, length).join(', '));
    let length = isUntypedPeriod ? longest : 1;
    while (length < longest && new Set(textsOf(length)).size < group.length) length++;
    for (const [at, within] of textsOf(length).entries()) {
      const index = group[at]!;
      if (within !== '') names.set(index, { within, fullText: `${shortNameOf(members[index]!)} (${within})` });
    }
  }
  return names;
}
