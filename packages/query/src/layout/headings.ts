import type { Hierarchy, Member, Tuple } from '@cubewright/udf-sdk';
import type { Edge } from './flatten.ts';
import { memberLabels } from './member-labels.ts';

export interface Heading {
  readonly label: string;
  /** How far the member is below the highest member shown of its hierarchy. */
  readonly indent: number;
  /** Whether the position before has the same member here and in every outer hierarchy. */
  readonly repeats: boolean;
}

export interface Headings {
  /** The hierarchies' captions, outermost first. */
  readonly titles: readonly string[];
  /** Each has a heading for every title. */
  readonly positions: readonly (readonly Heading[])[];
}

/** Puts the members of an edge into words. */
export function headingsOf(edge: Edge<Hierarchy, Member>): Headings {
  const { tuples } = edge;
  const titles = edge.hierarchies.map(({ caption }) => caption);
  const hierarchies = titles.map((_, index) => {
    const members = tuples.map((tuple) => tuple[index]!);
    return { labelOf: memberLabels(members), top: members.reduce((top, { depth }) => Math.min(top, depth), Infinity) };
  });

  const positions = tuples.map((tuple, position) => {
    const shared = sharedLength(tuple, tuples[position - 1]);
    return hierarchies.map(({ labelOf, top }, index): Heading => {
      const member = tuple[index]!;
      // The innermost heading is always written, or a tuple that comes twice would lose its name.
      return {
        label: labelOf(member),
        indent: member.depth - top,
        repeats: index < Math.min(shared, tuple.length - 1),
      };
    });
  });
  return { titles, positions };
}

function sharedLength(tuple: Tuple, previous: readonly Member[] = []): number {
  const difference = tuple.findIndex((member, index) => member.uniqueName !== previous[index]?.uniqueName);
  return difference < 0 ? tuple.length : difference;
}
