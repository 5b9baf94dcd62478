import type { Label } from '../table/labels.ts';
import { isSummary, type Pivot } from '../table/pivot.ts';
import { measureNameOf } from '../view/captions.ts';
import type { Measure } from '../view/view.ts';

/** The share of its colour that the strongest cell has. With more, its text would be hard to read. */
const STRONGEST = 40;

/** The background of a cell, as CSS. */
export type Shades = (row: number, column: number) => string | undefined;

interface Scale {
  readonly isDiverging: boolean;
  least: number;
  most: number;
}

/** Each measure has a scale of its own. Totals and opened members would dwarf their parts, and so are left off it. */
export function shadesOf(pivot: Pivot, measures: readonly Measure[]): Shades | undefined {
  const scales = new Map<string, Scale>();
  for (const measure of measures.filter(({ colours }) => colours !== undefined)) {
    scales.set(measureNameOf(measure), {
      isDiverging: measure.colours === 'diverging',
      least: Infinity,
      most: -Infinity,
    });
  }
  if (scales.size === 0) return undefined;

  const describe = (position: readonly Label[]): { scale: Scale | undefined; isPart: boolean } => ({
    scale: scales.get(position.find(({ measure }) => measure)?.member.uniqueName ?? ''),
    isPart: !isSummary(position),
  });
  const [rows, columns] = [pivot.rows.positions.map(describe), pivot.columns.positions.map(describe)];
  const pointAt = (row: number, column: number): [Scale, number] | undefined => {
    const scale = rows[row]!.scale ?? columns[column]!.scale;
    const value = scale && rows[row]!.isPart && columns[column]!.isPart ? pivot.cell(row, column)?.value : undefined;
    return typeof value === 'number' ? [scale!, value] : undefined;
  };

  for (const row of rows.keys()) {
    for (const column of columns.keys()) {
      const [scale, value = 0] = pointAt(row, column) ?? [];
      if (scale === undefined) continue;
      scale.least = Math.min(scale.least, value);
      scale.most = Math.max(scale.most, value);
    }
  }
  return (row, column) => {
    const point = pointAt(row, column);
    return point && shadeOf(...point);
  };
}

/** From none at the least value to blue at the greatest, or else from red below zero to blue above it. */
function shadeOf({ isDiverging, least, most }: Scale, value: number): string {
  const strength = isDiverging ? Math.abs(value) / Math.max(-least, most) : (value - least) / (most - least);
  const colour = isDiverging && value < 0 ? 'red' : 'blue';
  return `color-mix(in srgb, var(--${colour}) ${Math.round(STRONGEST * strength) || 0}%, transparent)`;
}
