import type { CubeResponse } from '../../api/types.ts';
import { captionOf, measureCaptionOf } from './captions.ts';
import { needsTime } from './shows.ts';
import { isFiltering, timeOf } from './to-mdx.ts';
import type { View } from './view.ts';

/** Where a view's cells would not be what its shelves lead one to expect. */
export function doubtsAbout(view: View, cube: CubeResponse): string[] {
  if (view.mdx !== undefined) return [];
  const timeless = timeOf(view, cube) === undefined ? view.measures.filter(({ show }) => needsTime(show)) : [];
  const filtered = view.filters.filter(isFiltering).map(({ hierarchy }) => hierarchy);
  const unfiltered = [...view.rows, ...view.columns].filter(({ hierarchy }) => filtered.includes(hierarchy));
  return [
    ...timeless.map(
      (measure) =>
        `“${measureCaptionOf(cube, measure)}” is empty until time is on the rows, the columns or the filters.`,
    ),
    ...unfiltered.flatMap(({ hierarchy, calculated }) =>
      calculated.map(
        (name) =>
          `${captionOf(cube, name)} is a formula, to which the filter on ${captionOf(cube, hierarchy)} does not apply.`,
      ),
    ),
  ];
}
