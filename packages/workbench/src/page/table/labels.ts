import type { JsonMember } from '../../api/types.ts';
import type { Heading } from '../view/headings.ts';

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
  readonly allIsTotal: boolean;
  readonly isPartial: boolean;
  readonly isTime: boolean;
}

/** Labels the members of one hierarchy that an edge shows, by their indexes in `members`. */
export function labelMembers(
  shown: ReadonlySet<number>,
  members: readonly JsonMember[],
  { hierarchy, allIsTotal, isPartial, isTime }: LabelOptions,
): Map<number, Label> {
  const isTotal = (index: number): boolean => allIsTotal && members[index]!.isAll;
  const ancestors = new Map([...shown].map((index) => [index, ancestorsOf(index, members)]));
  const shownAbove = (index: number): number[] =>
    ancestors.get(index)!.filter((each) => shown.has(each) && !isTotal(each));
  const parents = new Set([...shown].flatMap(shownAbove));
  const qualifiers = qualifiersOf(ancestors, members, isTime);

  const labels = new Map<number, Label>();
  // An ancestor has a lower index, and so is labelled first.
  for (const index of [...shown].sort((a, b) => a - b)) {
    const member = members[index]!;
    const above = shownAbove(index).map((each) => labels.get(each)!);
    const text = isTotal(index) && !isPartial ? 'Total' : member.caption;
    const qualifier = qualifiers.get(index);
    labels.set(index, {
      hierarchy,
      member,
      text,
      qualifier: above.some((label) => !label.member.isAll) ? undefined : qualifier,
      fullText: qualifier === undefined ? text : `${text} (${qualifier})`,
      above,
      isTotal: isTotal(index),
      hasChildrenShown: parents.has(index),
    });
  }
  return labels;
}

/** From the top. */
export function ancestorsOf(index: number, members: readonly JsonMember[]): number[] {
  const ancestors: number[] = [];
  for (let above = members[index]!.parent; above !== null; above = members[above]!.parent) ancestors.push(above);
  return ancestors.reverse();
}

/** Namesakes get their ancestors' captions from the top, as far as it takes to tell them apart. A period always gets its year. */
function qualifiersOf(
  ancestors: ReadonlyMap<number, number[]>,
  members: readonly JsonMember[],
  isTime: boolean,
): Map<number, string> {
  const namesakes = new Map<string, number[]>();
  for (const index of ancestors.keys()) {
    const { caption } = members[index]!;
    if (!namesakes.get(caption)?.push(index)) namesakes.set(caption, [index]);
  }

  const qualifiers = new Map<number, string>();
  for (const group of namesakes.values()) {
    if (group.length === 1 && !isTime) continue;
    const paths = group.map((index) =>
      ancestors.get(index)!.flatMap((each) => (members[each]!.isAll ? [] : members[each]!.caption)),
    );
    const longest = paths.reduce((most, { length }) => Math.max(most, length), 0);
    const textsOf = (length: number): string[] => paths.map((path) => path.slice(0, length).join(', '));
    let length = 1;
    while (length < longest && new Set(textsOf(length)).size < group.length) length++;
    for (const [at, text] of textsOf(length).entries()) if (text !== '') qualifiers.set(group[at]!, text);
  }
  return qualifiers;
}
