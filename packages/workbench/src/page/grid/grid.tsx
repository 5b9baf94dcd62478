import { type KeyboardEvent, type ReactNode, useId, useMemo, useRef, useState } from 'react';
import type { Label } from '../table/labels.ts';
import type { Pivot } from '../table/pivot.ts';
import type { Measure } from '../view/view.ts';
import { atCell, CellRow } from './cell-row.tsx';
import { type Cursor, moved, reveal, spanUnder, within } from './cursor.ts';
import {
  columnsBetween,
  fitted,
  geometryOf,
  INDENT,
  indexesIn,
  type Range,
  ROW_HEIGHT,
  rowsBetween,
} from './geometry.ts';
import type { HeaderLayout, Span } from './header-layout.ts';
import { activate, type HeadingActions, HeadingCell } from './heading-cell.tsx';
import { shadesOf } from './shades.ts';
import { useViewport } from './use-viewport.ts';

export interface GridProps {
  readonly pivot: Pivot;
  /** Those of the view, which say how their cells are coloured. */
  readonly measures: readonly Measure[];
  readonly expansionOf: (label: Label) => HeadingActions['expansion'];
  /** How the rows are sorted by a column. */
  readonly sortAt: (column: readonly Label[]) => HeadingActions['sort'];
  /** Undefined when the cursor goes to a heading. */
  readonly onSelect: (cell: Cursor | undefined) => void;
  readonly onOpen: (cell: Cursor) => void;
}

/** Renders only what can be seen. The focus stays on the grid, and a cursor moves within it. */
export function Grid({ pivot, measures, expansionOf, sortAt, onSelect, onOpen }: GridProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const viewport = useViewport(ref);
  const natural = useMemo(() => geometryOf(pivot), [pivot]);
  const shades = useMemo(() => shadesOf(pivot, measures), [pivot, measures]);
  const geometry = fitted(natural, viewport.width);
  const { rowHeader, columnHeader, bandEdges, columnEdges, headerWidth, headerHeight } = geometry;
  const visible = {
    rows: rowsBetween(geometry, viewport.top, viewport.top + viewport.height),
    columns: columnsBetween(geometry, viewport.left, viewport.left + viewport.width),
  };
  const [wanted, setWanted] = useState<Cursor>({ row: 0, column: 0 });
  const cursor = within(geometry, wanted);
  const activeSpan = spanUnder(geometry, cursor);
  const rowSpans = spansIn(rowHeader, visible.rows);
  const columnSpans = spansIn(columnHeader, visible.columns);
  const headingId = (edge: 'row' | 'column', { start, band }: Span): string => `${id}${edge}-${start}-${band}`;
  const activeId = activeSpan
    ? headingId(cursor.row < 0 ? 'column' : 'row', activeSpan)
    : `${id}${cursor.row}-${cursor.column}`;

  function moveTo(next: Cursor): void {
    setWanted(next);
    onSelect(next.row >= 0 && next.column >= 0 ? next : undefined);
  }

  function actionsOf(span: Span, isColumn: boolean): HeadingActions {
    const isInnermost = isColumn && span.band + span.bands === columnHeader.bands;
    return {
      expansion: span.isSubtotal ? undefined : expansionOf(span.label),
      sort: isInnermost ? sortAt(pivot.columns.positions[span.start]!) : undefined,
    };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = moved(geometry, cursor, event);
    const actions = activeSpan && actionsOf(activeSpan, cursor.row < 0);
    if (next !== undefined) {
      moveTo(next);
      reveal(ref.current!, geometry, next);
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (actions) activate(actions);
      else onOpen(cursor);
    } else if (event.key.toLowerCase() === 's' && !event.ctrlKey && !event.metaKey && cursor.column >= 0) {
      sortAt(pivot.columns.positions[cursor.column]!)?.cycle();
    } else {
      return;
    }
    event.preventDefault();
  }

  function columnHeading(span: Span): ReactNode {
    const { start, end, band, bands } = span;
    const left = columnEdges[start]!;
    return (
      <HeadingCell
        key={start}
        id={headingId('column', span)}
        role="columnheader"
        aria-colindex={rowHeader.bands + start + 1}
        aria-colspan={end - start}
        className={band + bands === columnHeader.bands ? 'innermost' : ''}
        style={{ left, width: columnEdges[end]! - left, top: band * ROW_HEIGHT, height: bands * ROW_HEIGHT }}
        textStyle={{ left: headerWidth }}
        span={span}
        actions={actionsOf(span, true)}
        isActive={span === activeSpan}
        onPointerDown={() => moveTo({ row: band - columnHeader.bands, column: start })}
      />
    );
  }

  function rowHeading(span: Span): ReactNode {
    const { start, end, band, bands, label } = span;
    const left = bandEdges[band]!;
    return (
      <HeadingCell
        key={`${start}-${band}`}
        id={headingId('row', span)}
        role="rowheader"
        aria-colindex={band + 1}
        aria-rowspan={end - start}
        style={{
          left,
          width: bandEdges[band + bands]! - left,
          top: start * ROW_HEIGHT,
          height: (end - start) * ROW_HEIGHT,
        }}
        textStyle={{ top: headerHeight, paddingLeft: label.above.length * INDENT }}
        span={span}
        actions={actionsOf(span, false)}
        isActive={span === activeSpan}
        onPointerDown={() => moveTo({ row: start, column: band - rowHeader.bands })}
      />
    );
  }

  function cellRow(row: number): ReactNode {
    const headings = rowHeader.spansAt[row]!.filter(({ start }) => Math.max(start, visible.rows.start) === row);
    const isActive = row === cursor.row;
    return (
      <CellRow
        key={row}
        pivot={pivot}
        geometry={natural}
        shades={shades}
        row={row}
        {...visible.columns}
        headingIds={headings.map((span) => headingId('row', span)).join(' ')}
        activeColumn={isActive ? cursor.column : undefined}
        activeId={isActive ? activeId : undefined}
      />
    );
  }

  const gridTemplate = `${headerHeight}px ${rowHeader.spansAt.length * ROW_HEIGHT}px / ${headerWidth}px ${columnEdges.at(-1)}px`;
  return (
    <div
      ref={ref}
      className="grid"
      role="grid"
      aria-label="Result"
      aria-rowcount={columnHeader.bands + rowHeader.spansAt.length}
      aria-colcount={rowHeader.bands + columnHeader.spansAt.length}
      aria-activedescendant={activeId}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div className="sheet" style={{ gridTemplate }}>
        <div className="corner" aria-hidden="true">
          {pivot.rows.hierarchies.map(({ uniqueName, caption }, band) => (
            <span key={uniqueName} className="text" style={{ width: bandEdges[band + 1]! - bandEdges[band]! }}>
              {caption}
            </span>
          ))}
        </div>
        <div className="column-header" role="rowgroup">
          {indexesIn({ start: 0, end: columnHeader.bands }).map((band) => (
            <div key={band} role="row" aria-rowindex={band + 1}>
              {columnSpans.filter((span) => span.band === band).map(columnHeading)}
            </div>
          ))}
        </div>
        {/* Each row takes its own headings from here by `aria-owns`. Where that is ignored, they are still in a row. */}
        <div className="row-header" role="row">
          {rowSpans.map(rowHeading)}
        </div>
        <div className="cells" role="rowgroup" onPointerDown={atCell(moveTo)} onDoubleClick={atCell(onOpen)}>
          {indexesIn(visible.rows).map(cellRow)}
        </div>
      </div>
    </div>
  );
}

function spansIn({ spansAt }: HeaderLayout, { start, end }: Range): Span[] {
  return [...new Set(spansAt.slice(start, end).flat())];
}
