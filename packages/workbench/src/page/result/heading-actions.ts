import { hasStoredMembers } from '@cubewright/query/pivot/internal';
import type { CubeResponse } from '../../api/types.ts';
import type { GridProps } from '../grid/grid.tsx';
import { cycleSort, isExpanded, sortedBy, sortKeyAt, toggleExpanded } from '../view/headings.ts';
import type { View } from '../view/view.ts';

/** What the grid's headings do to the view. A written statement is changed only by its writer. */
export function headingActions(
  view: View,
  cube: CubeResponse | undefined,
  change: (view: View) => void,
): Pick<GridProps, 'measures' | 'expansionOf' | 'sortAt'> {
  const hasFields = view.mdx === undefined && cube !== undefined;
  return {
    measures: view.measures,
    expansionOf: (label) => {
      if (!hasFields || label.member.isLeaf || label.isTotal) return undefined;
      return { isExpanded: isExpanded(view, cube, label), toggle: () => change(toggleExpanded(view, cube, label)) };
    },
    sortAt: (column) => {
      if (!hasFields || !view.rows.some(hasStoredMembers)) return undefined;
      const key = sortKeyAt(view, column);
      return { direction: sortedBy(view, key), cycle: () => change(cycleSort(view, key)) };
    },
  };
}
