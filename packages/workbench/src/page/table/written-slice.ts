// What the cells of a written statement are limited to. A view of fields says that itself.

import { MdxError } from '@cubewright/mdx-parser';
import { MEASURE_FIELD, slicerInWords, subselectsInWords } from '@cubewright/query/internal';
import type { CubeResponse, JsonMember, QueryResponse } from '../../api/types.ts';
import { parsed } from '../view/mdx-text.ts';
import { fullNameOf } from '../view/member-names.ts';
import type { FilterInWords } from '../view/words.ts';

export type MeasureName = Pick<JsonMember, 'uniqueName' | 'caption'>;

export interface WrittenSlice {
  readonly filters: readonly FilterInWords[];
  /** The measure of every cell, where no axis has one: the slicer's, or else the cube's default. */
  readonly measure?: MeasureName | undefined;
}

export function writtenSlice(result: QueryResponse, mdx: string, cube: CubeResponse | undefined): WrittenSlice {
  const { axes, slicer, members } = result;
  const kept = [...slicer.hierarchies.entries()].filter(
    ([at]) => slicer.tuples.length === 0 || slicer.tuples.some((tuple) => !members[tuple[at]!]!.isAll),
  );
  const statement = parsed(mdx);
  const filters = [
    ...slicerInWords(
      kept.map(([, { caption, type }]) => (type === 'measures' ? MEASURE_FIELD : caption)),
      slicer.tuples.map((tuple) => kept.map(([at]) => fullNameOf(tuple[at]!, members))),
    ),
    ...(statement instanceof MdxError || statement.kind !== 'select' ? [] : subselectsInWords(statement)),
  ];
  if (axes.some(({ hierarchies }) => hierarchies.some(({ type }) => type === 'measures'))) return { filters };

  const at = slicer.hierarchies.findIndex(({ type }) => type === 'measures');
  if (at >= 0) {
    const sliced = [...new Set(slicer.tuples.map((tuple) => members[tuple[at]!]!))];
    return { filters, measure: sliced.length === 1 ? sliced[0] : undefined };
  }
  const measure =
    cube?.name === result.cube ? cube.measures.find(({ uniqueName }) => uniqueName === cube.defaultMeasure) : undefined;
  return { measure, filters: measure ? [{ field: MEASURE_FIELD, text: measure.caption }, ...filters] : filters };
}
