import type { Axis, Cell, Member, Result, Tuple } from '@cubewright/rolap';
import { memberLabels } from './member-labels.ts';

export interface Heading {
  readonly label: string;
  /** How far the member is below the highest member shown of its hierarchy. */
  readonly indent: number;
  /** Whether the position before has the same member here and in every outer hierarchy. */
  readonly repeats: boolean;
}

export interface Edge {
  /** The hierarchies' captions, outermost first. */
  readonly titles: readonly string[];
  /** Each has a heading for every title. */
  readonly positions: readonly (readonly Heading[])[];
}

/** A result laid flat. Axes after the rows become outer row headings, and a missing axis is one bare position. */
export interface Pivot {
  readonly columns: Edge;
  readonly rows: Edge;
  cellsOf(row: number): Cell[];
}

export function pivotOf(result: Result): Pivot {
  const columns = edgeOf(result.axes.slice(0, 1));
  const width = columns.positions.length;
  return {
    columns,
    rows: edgeOf(result.axes.slice(1).reverse()),
    cellsOf: (row) => columns.positions.map((_, column) => result.cell(row * width + column)),
  };
}

/** Crosses some axes, the last varying fastest. */
export function edgeOf(axes: readonly Axis[]): Edge {
  const titles = axes.flatMap(({ hierarchies }) => hierarchies.map(({ caption }) => caption));
  const tuples = axes.reduce<readonly Tuple[]>(
    (outer, axis) => outer.flatMap((left) => axis.tuples.map((right) => [...left, ...right])),
    [[]],
  );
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
