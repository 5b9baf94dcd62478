import type { JsonCell } from '../../api/types.ts';
import type { Label } from '../table/labels.ts';
import { type Edge, isSummary, nameOf, type Pivot } from '../table/pivot.ts';
import type { Display } from '../view/view.ts';

export type ChartKind = Exclude<Display, 'table'>;

/** The most that can still be told apart. */
const LIMITS: Readonly<Record<ChartKind, { categories: number; series: number }>> = {
  bar: { categories: 100, series: 10 },
  line: { categories: 2000, series: 10 },
  heatmap: { categories: 100, series: 100 },
};
const MOST_PANELS = 12;

/** The chart of one measure. Measures differ in their units, so no two share a scale. */
export interface Panel {
  readonly id: string;
  readonly title: string;
  readonly categories: readonly string[];
  readonly series: readonly { readonly name: string; readonly cells: readonly (JsonCell | null)[] }[];
  /** Says what was left out, if anything was. */
  readonly note: string;
}

interface Point {
  readonly index: number;
  readonly name: string;
  readonly measure: Label | undefined;
}

export function panelsOf(pivot: Pivot, kind: ChartKind): Panel[] {
  const [rows, columns] = [pointsOf(pivot.rows), pointsOf(pivot.columns)];
  const hasTime = ({ hierarchies }: Edge): boolean => hierarchies.some(({ type }) => type === 'time');
  const runsAlongColumns =
    pivot.rows.hierarchies.every(({ type }) => type === 'measures') ||
    (kind === 'line' && hasTime(pivot.columns) && !hasTime(pivot.rows));
  const [along, across] = runsAlongColumns ? [columns, rows] : [rows, columns];
  const measures = [...new Set([...rows, ...columns].flatMap(({ measure }) => measure ?? []))];

  return (measures.length > 0 ? measures.slice(0, MOST_PANELS) : [undefined]).map((measure) => {
    const isOwn = (point: Point): boolean => point.measure === undefined || point.measure === measure;
    const [allCategories, allSeries] = [along.filter(isOwn), across.filter(isOwn)];
    const categories = allCategories.slice(0, LIMITS[kind].categories);
    const series = allSeries.slice(0, LIMITS[kind].series);
    const title = measure?.text ?? '';
    const cuts = [
      cut(categories.length, allCategories.length, runsAlongColumns ? 'columns' : 'rows'),
      cut(series.length, allSeries.length, runsAlongColumns ? 'rows' : 'columns'),
      cut(MOST_PANELS, measures.length, 'measures'),
    ].filter(Boolean);
    return {
      id: measure?.member.uniqueName ?? '',
      title,
      categories: categories.map(({ name }) => name),
      series: series.map(({ name, index }) => ({
        name: name || title,
        cells: categories.map((point) =>
          runsAlongColumns ? pivot.cell(index, point.index) : pivot.cell(point.index, index),
        ),
      })),
      note: cuts.length > 0 ? `The first ${cuts.join(', and ')}` : '',
    };
  });
}

/** Totals would dwarf their parts, so they are charted only where they stand alone. */
function pointsOf({ hierarchies, positions }: Edge): Point[] {
  const measureAt = hierarchies.findIndex(({ type }) => type === 'measures');
  const points = positions.map((position, index) => ({
    index,
    name: nameOf(position.filter((_, at) => at !== measureAt)),
    measure: position[measureAt],
  }));
  const parts = points.filter(({ index }) => !isSummary(positions[index]!));
  return parts.length > 0 ? parts : points;
}

function cut(shown: number, all: number, noun: string): string {
  return shown < all ? `${shown.toLocaleString('en-US')} of ${all.toLocaleString('en-US')} ${noun}` : '';
}
