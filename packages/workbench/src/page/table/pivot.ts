import type { JsonAxis, JsonCell, JsonMember, QueryResponse } from '../../api/types.ts';
import { fieldFor } from '../view/place.ts';
import { edgesOf } from '../view/to-mdx.ts';
import type { View } from '../view/view.ts';
import { type Label, labelMembers } from './labels.ts';

type EdgeHierarchy = JsonAxis['hierarchies'][number];

export interface Edge {
  /** Outermost first. */
  readonly hierarchies: readonly EdgeHierarchy[];
  /** Each has a label for every hierarchy. One member has one label throughout. */
  readonly positions: readonly (readonly Label[])[];
}

/** A result laid flat. Axes after the rows become outer rows, and a missing axis is one bare position. */
export interface Pivot {
  readonly rows: Edge;
  readonly columns: Edge;
  ordinal(row: number, column: number): number;
  cell(row: number, column: number): JsonCell | null;
}

export function pivotOf(result: QueryResponse, view: View): Pivot {
  const columnAxes = edgesOf(view)[0] === 'rows' ? 0 : 1;
  const columns = edgeOf(result.axes.slice(0, columnAxes), result.members, view);
  const rows = edgeOf(result.axes.slice(columnAxes).reverse(), result.members, view);
  const ordinal = (row: number, column: number): number => row * columns.positions.length + column;
  return { rows, columns, ordinal, cell: (row, column) => result.cells[ordinal(row, column)] ?? null };
}

/** Whether other positions of the edge are parts of this one. */
export function isSummary(position: readonly Label[]): boolean {
  return position.some(({ isTotal, hasChildrenShown }) => isTotal || hasChildrenShown);
}

/** A position in words. Totals within a total go without saying. */
export function nameOf(position: readonly Label[]): string {
  return position
    .filter(({ isTotal }, index) => !(isTotal && position[index - 1]?.isTotal))
    .map(({ fullText }) => fullText)
    .join(' / ');
}

function edgeOf(axes: readonly JsonAxis[], members: readonly JsonMember[], view: View): Edge {
  const hierarchies = axes.flatMap((axis) => axis.hierarchies);
  const tuples = axes.reduce<JsonAxis['tuples']>(
    (outer, axis) => outer.flatMap((left) => axis.tuples.map((right) => [...left, ...right])),
    [[]],
  );
  const labels = hierarchies.map(({ uniqueName, type }, index) => {
    const field = view.mdx === undefined ? fieldFor(view, uniqueName) : undefined;
    // Beside a chosen few, the All member is not their sum, so it keeps its own name.
    const isPartial = field?.top !== undefined || field?.namedSet !== undefined;
    const shown = new Set(tuples.map((tuple) => tuple[index]!));
    return labelMembers(shown, members, {
      hierarchy: uniqueName,
      allIsTotal: field !== undefined,
      isPartial,
      isTime: type === 'time',
    });
  });
  return { hierarchies, positions: tuples.map((tuple) => tuple.map((member, index) => labels[index]!.get(member)!)) };
}
