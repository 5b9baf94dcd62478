import type { CubeResponse } from '../../api/types.ts';
import { captionOf } from '../view/captions.ts';
import { grouped } from '../view/grouped.ts';
import { opposite } from '../view/place.ts';
import type { EdgeName, View } from '../view/view.ts';
import type { Label } from './labels.ts';
import type { Pivot } from './pivot.ts';

/** More than a sum in another order would differ by. */
const TOLERANCE = 1e-9;

/**
 * Says where a sum's members do not add up to their total, though both are right: a role may hide some members and
 * count them still, and a fact may be in several.
 */
export function unevenTotalsIn(pivot: Pivot, view: View, cube: CubeResponse): string[] {
  if (view.mdx !== undefined) return [];
  return (['rows', 'columns'] as const).flatMap((edge) =>
    view[edge].flatMap(({ hierarchy, top, namedSet }, index) => {
      const sumsAlong = (isIncluded: boolean): string[] =>
        cube.measures
          .filter(({ addsUpAlong = [] }) => addsUpAlong.length > 0 && addsUpAlong.includes(hierarchy) === isIncluded)
          .map(({ uniqueName }) => uniqueName);
      const { type } = pivot[edge].hierarchies[index] ?? {};
      if ((top ?? namedSet) !== undefined || type === undefined) return [];

      const caption = captionOf(cube, hierarchy);
      if (differs(pivot, edge, index, sumsAlong(true))) {
        return `The total also counts facts of no ${caption} that is listed, such as those hidden from you.`;
      }
      // That a balance does not add up over time goes without saying.
      if (type !== 'time' && differs(pivot, edge, index, sumsAlong(false))) {
        return `The members of ${caption} are not meant to add up to the total: a fact may be in several, or count against it.`;
      }
      return [];
    }),
  );
}

/** Whether some total of the field at `index` is not the sum of its members, for any of some measures. */
function differs(pivot: Pivot, edge: EdgeName, index: number, measures: readonly string[]): boolean {
  const { positions } = pivot[edge];
  const measureOf = (position: readonly Label[]): string | undefined =>
    position.find(({ measure }) => measure)?.member.uniqueName;
  const isWholeWithin = (position: readonly Label[]): boolean =>
    position.slice(index + 1).every(({ isTotal, measure }) => isTotal || measure);
  const groups = grouped(
    [...positions.keys()].filter((at) => isWholeWithin(positions[at]!)),
    (at) =>
      [...positions[at]!.slice(0, index).map(({ member }) => member.uniqueName), measureOf(positions[at]!)].join(),
  );

  return [...groups.values()].some((group) => {
    const labelAt = (at: number): Label => positions[at]![index]!;
    const total = group.find((at) => labelAt(at).isTotal);
    const parts = group.filter(
      (at) => at !== total && labelAt(at).above.length === 0 && !labelAt(at).member.isCalculated,
    );
    if (total === undefined || parts.length === 0) return false;

    return pivot[opposite(edge)].positions.some((across, other) => {
      const isOfFormula = [...across, ...positions[total]!].some(
        ({ member, measure }) => member.isCalculated && !measure,
      );
      if (isOfFormula || !measures.includes(measureOf(across) ?? measureOf(positions[total]!) ?? '')) return false;
      const valueAt = (at: number): unknown => (edge === 'rows' ? pivot.cell(at, other) : pivot.cell(other, at))?.value;
      const whole = valueAt(total);
      const values = parts.map((at) => Number(valueAt(at) ?? 0));
      const size = values.reduce((sum, value) => sum + Math.abs(value), 0);
      return (
        typeof whole === 'number' && Math.abs(values.reduce((rest, value) => rest - value, whole)) > TOLERANCE * size
      );
    });
  });
}
