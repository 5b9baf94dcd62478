import type { KeyboardEvent } from 'react';
import { clamp, type Geometry, ROW_HEIGHT } from './geometry.ts';
import { type HeaderLayout, type Span, spanAt } from './header-layout.ts';

/** A place in the grid. A negative row or column is a band of headings, counted back from the cells. */
export interface Cursor {
  readonly row: number;
  readonly column: number;
}

export function spanUnder({ rowHeader, columnHeader }: Geometry, { row, column }: Cursor): Span | undefined {
  if (column < 0) return spanAt(rowHeader, row, rowHeader.bands + column);
  return row < 0 ? spanAt(columnHeader, column, columnHeader.bands + row) : undefined;
}

/** The nearest place that exists. The corner is none. */
export function within({ rowHeader, columnHeader }: Geometry, { row, column }: Cursor): Cursor {
  const fit = (value: number, along: HeaderLayout, across: HeaderLayout): number =>
    clamp(value, -across.bands, along.spansAt.length - 1);
  const fitted = { row: fit(row, rowHeader, columnHeader), column: fit(column, columnHeader, rowHeader) };
  return fitted.row < 0 && fitted.column < 0 ? { row: 0, column: fitted.column } : fitted;
}

/** Where a key leads, if it is one that moves. */
export function moved(geometry: Geometry, cursor: Cursor, event: KeyboardEvent): Cursor | undefined {
  const { row, column } = cursor;
  const { top, bottom, left, right } = boundsOf(geometry, cursor);
  const page = Math.floor((event.currentTarget.clientHeight - geometry.headerHeight) / ROW_HEIGHT);
  const isFar = event.ctrlKey || event.metaKey;
  const next = {
    ArrowUp: { row: column < 0 ? Math.max(0, top - 1) : top - 1, column },
    ArrowDown: { row: bottom, column },
    ArrowLeft: { row, column: row < 0 ? Math.max(0, left - 1) : left - 1 },
    ArrowRight: { row, column: right },
    PageUp: { row: Math.max(0, row - page), column },
    PageDown: { row: row + page, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  }[event.key];
  return next && within(geometry, next);
}

/** Scrolls a place out from under the headers, or in from beyond the far edges. */
export function reveal(
  element: HTMLElement,
  { columnEdges, headerWidth, headerHeight }: Geometry,
  { row, column }: Cursor,
): void {
  if (row >= 0) {
    const room = element.clientHeight - headerHeight;
    element.scrollTop = clamp(element.scrollTop, (row + 1) * ROW_HEIGHT - room, row * ROW_HEIGHT);
  }
  if (column >= 0) {
    const room = element.clientWidth - headerWidth;
    element.scrollLeft = clamp(element.scrollLeft, columnEdges[column + 1]! - room, columnEdges[column]!);
  }
}

/** A heading is one step, however much it covers. */
function boundsOf(geometry: Geometry, cursor: Cursor): Record<'top' | 'bottom' | 'left' | 'right', number> {
  const { row, column } = cursor;
  const span = spanUnder(geometry, cursor);
  if (span === undefined) return { top: row, bottom: row + 1, left: column, right: column + 1 };
  const band = span.band - (column < 0 ? geometry.rowHeader : geometry.columnHeader).bands;
  return column < 0
    ? { top: span.start, bottom: span.end, left: band, right: band + span.bands }
    : { top: band, bottom: band + span.bands, left: span.start, right: span.end };
}
