import { flatten } from '@cubewright/query';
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

/** A result laid flat, with its members in the words of a view. */
export interface Pivot {
  readonly rows: Edge;
  readonly columns: Edge;
  ordinal(row: number, column: number): number;
  cell(row: number, column: number): JsonCell | null;
}

export function pivotOf(result: QueryResponse, view: View): Pivot {
  const { ordinal, ...flat } = flatten(result.axes, { hasColumns: edgesOf(view)[0] !== 'rows' });
  const columns = labelled(flat.columns, result.members, view);
  const rows = labelled(flat.rows, result.members, view);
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

function labelled({ hierarchies, tuples }: JsonAxis, members: readonly JsonMember[], view: View): Edge {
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
