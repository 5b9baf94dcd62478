import { memo, type ReactNode } from 'react';
import type { JsonCell } from '../../api/types.ts';
import { classes } from '../controls/classes.ts';
import { isSummary, type Pivot } from '../table/pivot.ts';
import type { Cursor } from './cursor.ts';
import { type Geometry, indexesIn, type Range, ROW_HEIGHT } from './geometry.ts';
import type { Shades } from './shades.ts';

/** These have a shade for each theme. */
const THEMED_COLOURS = new Set(['red', 'green', 'yellow', 'blue']);
const OTHER_COLOUR = /^(#[\da-f]{3,8}|[a-z]+)$/;

const ARROWS: ReadonlyMap<string | undefined, string> = new Map([
  ['up', '▲ '],
  ['down', '▼ '],
]);

/** The range is that of the columns to render. */
interface CellRowProps extends Range {
  readonly pivot: Pivot;
  readonly geometry: Geometry;
  readonly shades: Shades | undefined;
  readonly row: number;
  /** The ids of the headings that begin in this row. */
  readonly headingIds: string;
  /** If the cursor is in this row: its column, and the id to give that cell. */
  readonly activeColumn: number | undefined;
  readonly activeId: string | undefined;
}

interface CellProps extends Cursor {
  readonly cell: JsonCell | null;
  readonly shade: string | undefined;
  readonly width: number;
  readonly ariaColumn: number;
  readonly isSummary: boolean;
  /** Only the cell at the cursor has one. */
  readonly id: string | undefined;
}

/** Rows and cells take no handlers, so that scrolling renders only those that come into sight. */
export const CellRow = memo(
  ({ pivot, geometry, shades, row, start, end, headingIds, activeColumn, activeId }: CellRowProps): ReactNode => {
    const { rowHeader, columnHeader, columnEdges } = geometry;
    const isSummaryRow = isSummary(pivot.rows.positions[row]!);
    return (
      <div
        role="row"
        aria-rowindex={columnHeader.bands + row + 1}
        aria-owns={headingIds}
        style={{ top: row * ROW_HEIGHT, left: columnEdges[start] }}
      >
        {indexesIn({ start, end }).map((column) => (
          <Cell
            key={column}
            row={row}
            column={column}
            cell={pivot.cell(row, column)}
            shade={shades?.(row, column)}
            width={columnEdges[column + 1]! - columnEdges[column]!}
            ariaColumn={rowHeader.bands + column + 1}
            isSummary={isSummaryRow || isSummary(pivot.columns.positions[column]!)}
            id={column === activeColumn ? activeId : undefined}
          />
        ))}
      </div>
    );
  },
);

/** Of a format's hints only the colour and the arrow are shown. Links and images would let data reach the network. */
const Cell = memo(({ row, column, cell, shade, width, ariaColumn, isSummary, id }: CellProps): ReactNode => {
  const colour = cell?.hints?.style?.toLowerCase() ?? '';
  const isThemed = THEMED_COLOURS.has(colour);
  const isText = typeof cell?.value === 'string';
  return (
    <div
      id={id}
      role="gridcell"
      aria-colindex={ariaColumn}
      data-place={`${row} ${column}`}
      className={classes('cell', {
        summary: isSummary,
        active: id,
        failed: cell?.error,
        words: isText,
        [colour]: isThemed,
      })}
      style={{ width, backgroundColor: shade, color: !isThemed && OTHER_COLOUR.test(colour) ? colour : undefined }}
      title={isText ? cell.formatted : cell?.error?.message}
    >
      {(ARROWS.get(cell?.hints?.arrow) ?? '') + (cell?.formatted ?? '')}
    </div>
  );
});

/** A handler for the element around the rows, which calls `act` with the cell that an event came from. */
export function atCell(act: (cell: Cursor) => void): (event: { target: EventTarget }) => void {
  return ({ target }) => {
    const [row, column] = (target as HTMLElement).dataset.place?.split(' ').map(Number) ?? [];
    if (row !== undefined && column !== undefined) act({ row, column });
  };
}
