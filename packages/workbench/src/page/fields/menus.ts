import type { CubeResponse } from '../../api/types.ts';
import type { MenuItem } from '../controls/menu.tsx';
import { measureNameOf } from '../view/captions.ts';
import { changeField, changeMeasure, sortableOf } from '../view/place.ts';
import type { Field, Measure, Sort, View } from '../view/view.ts';
import { describeSort } from '../view/words.ts';

const COLOURS = [
  [undefined, 'No colours'],
  ['scale', 'Colour scale'],
  ['diverging', 'Colours by sign'],
] as const;

export function colourItems(view: View, measure: Measure, onChange: (view: View) => void): MenuItem[] {
  return COLOURS.map(([colours, text]) => ({
    text,
    isChecked: colours === measure.colours,
    run: () => onChange(changeMeasure(view, measureNameOf(measure), { ...measure, colours })),
  }));
}

/** A sort by value goes by what it did before, or else by the first measure, and says which. */
export function sortItems(
  view: View,
  cube: CubeResponse,
  { hierarchy, sort }: Field,
  onChange: (view: View) => void,
): MenuItem[] {
  const [first] = view.measures;
  const byValue = sort?.measure === undefined ? first && { ...sortableOf(first), at: [], descending: true } : sort;
  const sorts: [string, Sort | undefined][] = [
    ['Natural order', undefined],
    ['A to Z', { at: [], descending: false }],
    ['Z to A', { at: [], descending: true }],
  ];
  if (byValue !== undefined) {
    sorts.push(
      [`Largest first, ${describeSort(byValue, cube)}`, { ...byValue, descending: true }],
      [`Smallest first, ${describeSort(byValue, cube)}`, { ...byValue, descending: false }],
    );
  }
  return sorts.map(([text, by]) => ({
    text,
    isChecked: by?.measure === sort?.measure && by?.descending === sort?.descending,
    run: () => onChange(changeField(view, hierarchy, { sort: by })),
  }));
}
