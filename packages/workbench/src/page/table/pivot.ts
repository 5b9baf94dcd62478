import { flatten } from '@cubewright/query';
import { hasStoredMembers } from '@cubewright/query/pivot/internal';
import type { CubeResponse, JsonAxis, JsonCell, JsonMember, QueryResponse } from '../../api/types.ts';
import { measureCaptionOf, measureNameOf } from '../view/captions.ts';
import { fieldFor } from '../view/place.ts';
import { edgesOf } from '../view/to-mdx.ts';
import type { Field, View } from '../view/view.ts';
import { type FilterInWords, filtersInWords } from '../view/words.ts';
import { type Label, labelMembers } from './labels.ts';
import { type MeasureName, writtenSlice } from './written-slice.ts';

type EdgeHierarchy = JsonAxis['hierarchies'][number];

/** What a result was asked with, unless its statement was written. */
interface Shelves {
  readonly view: View;
  readonly cube: CubeResponse;
}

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
  /** What its cells are limited to. For a written statement that is its slicer, its subselects and `measure`. */
  readonly filters: readonly FilterInWords[];
  /** The measure of every cell, where no edge shows one. */
  readonly measure?: MeasureName | undefined;
  ordinal(row: number, column: number): number;
  cell(row: number, column: number): JsonCell | null;
}

/** `cube` may be unknown for a written statement. */
export function pivotOf(result: QueryResponse, view: View, cube?: CubeResponse): Pivot {
  const { ordinal, ...flat } = flatten(result.axes, { hasColumns: edgesOf(view)[0] !== 'rows' });
  const shelves = view.mdx === undefined && cube ? { view, cube } : undefined;
  return {
    rows: labelled(flat.rows, result.members, shelves),
    columns: labelled(flat.columns, result.members, shelves),
    ...(shelves ? { filters: filtersInWords(view, shelves.cube) } : writtenSlice(result, view.mdx ?? '', cube)),
    ordinal,
    cell: (row, column) => result.cells[ordinal(row, column)] ?? null,
  };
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

function labelled({ hierarchies, tuples }: JsonAxis, members: readonly JsonMember[], shelves?: Shelves): Edge {
  const labels = hierarchies.map(({ uniqueName, type }, index) => {
    const shown = new Set(tuples.map((tuple) => tuple[index]!));
    const total = totalOf(shelves && fieldFor(shelves.view, uniqueName));
    const own = labelMembers(shown, members, { hierarchy: uniqueName, total, isTime: type === 'time' });
    if (type === 'measures' && shelves) for (const [at, label] of own) own.set(at, asMeasure(label, shelves));
    return own;
  });
  return { hierarchies, positions: tuples.map((tuple) => tuple.map((member, index) => labels[index]!.get(member)!)) };
}

/** Beside a chosen few, the All member is more than their sum. */
function totalOf(field: Field | undefined): string | undefined {
  if (field === undefined || !hasStoredMembers(field)) return undefined;
  return (field.top ?? field.namedSet) === undefined ? 'Total' : 'Total with the rest';
}

function asMeasure(label: Label, { view, cube }: Shelves): Label {
  const measure = view.measures.find((each) => measureNameOf(each) === label.member.uniqueName);
  if (measure === undefined) return label;
  const text = measureCaptionOf(cube, measure);
  return { ...label, measure, text, fullText: text };
}
