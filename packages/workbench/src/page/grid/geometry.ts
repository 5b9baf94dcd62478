import type { Label } from '../table/labels.ts';
import type { Pivot } from '../table/pivot.ts';
import { type HeaderLayout, layOutHeader } from './header-layout.ts';

export const ROW_HEIGHT = 28;
export const INDENT = 16;
/** Widths are reckoned from lengths, since measuring every cell would take longer than the query. */
const CHARACTER = 7.6;
const CELL_PADDING = 26;
const HEADING_PADDING = 46;
const MOST_HEADER_SHARE = 0.65;

export interface Geometry {
  readonly rowHeader: HeaderLayout;
  readonly columnHeader: HeaderLayout;
  /** The left edge of each band of row headings, and then the right edge of the last. */
  readonly bandEdges: readonly number[];
  /** The same for the columns, counted from the first. */
  readonly columnEdges: readonly number[];
  readonly headerWidth: number;
  readonly headerHeight: number;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function geometryOf(pivot: Pivot): Geometry {
  const { rows, columns } = pivot;
  const rowHeader = layOutHeader(rows, { inTiers: false });
  const columnHeader = layOutHeader(columns, { inTiers: true });

  const bandWidths = rows.hierarchies.map(({ caption }, band) => {
    const widthOf = (label: Label): number => headingWidth(label) + label.above.length * INDENT;
    const widest = rows.positions.reduce(
      (most, position) => Math.max(most, widthOf(position[band]!)),
      caption.length * CHARACTER + CELL_PADDING,
    );
    return clamp(widest, 120, 320);
  });
  const columnWidths = columnHeader.spansAt.map((spans, column) => {
    const longest = rows.positions.reduce(
      (most, _, row) => Math.max(most, pivot.cell(row, column)?.formatted.length ?? 0),
      0,
    );
    const headings = spans.map(({ label, isSubtotal, start, end }) =>
      isSubtotal ? 0 : headingWidth(label) / (end - start),
    );
    return clamp(Math.max(longest * CHARACTER + CELL_PADDING, ...headings), 96, 360);
  });

  const bandEdges = edgesOf(bandWidths);
  return {
    rowHeader,
    columnHeader,
    bandEdges,
    columnEdges: edgesOf(columnWidths),
    headerWidth: bandEdges.at(-1)!,
    headerHeight: Math.max(1, columnHeader.bands) * ROW_HEIGHT,
  };
}

/** The row headings never scroll away, so they are narrowed until they leave the cells some room. */
export function fitted(geometry: Geometry, width: number): Geometry {
  const scale = (width * MOST_HEADER_SHARE) / geometry.headerWidth;
  if (!(scale < 1)) return geometry;
  const bandEdges = geometry.bandEdges.map((edge) => Math.round(edge * scale));
  return { ...geometry, bandEdges, headerWidth: bandEdges.at(-1)! };
}

/** The rows between two heights, and a few on either side. */
export function rowsBetween({ rowHeader }: Geometry, top: number, bottom: number): Range {
  return widened(Math.floor(top / ROW_HEIGHT), Math.ceil(bottom / ROW_HEIGHT), 8, rowHeader.spansAt.length);
}

export function columnsBetween({ columnEdges }: Geometry, left: number, right: number): Range {
  return widened(edgesUpTo(columnEdges, left) - 1, edgesUpTo(columnEdges, right), 2, columnEdges.length - 1);
}

export function indexesIn({ start, end }: Range): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

function widened(start: number, end: number, margin: number, size: number): Range {
  return { start: clamp(start - margin, 0, size), end: clamp(end + margin, 0, size) };
}

function edgesUpTo(edges: readonly number[], x: number): number {
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edges[middle]! <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

function headingWidth({ text, qualifier = '' }: Label): number {
  return (text.length + qualifier.length) * CHARACTER + HEADING_PADDING;
}

function edgesOf(widths: readonly number[]): number[] {
  const edges = [0];
  for (const width of widths) edges.push(edges.at(-1)! + Math.ceil(width));
  return edges;
}
