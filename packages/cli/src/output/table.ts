import { styleText } from 'node:util';
import { flatten } from '@cubewright/query';
import { type Heading, type Headings, headingsOf } from '@cubewright/query/internal';
import { type Cell, type Result, splitStyled } from '@cubewright/rolap';
import { printable } from '../terminal/printable.ts';
import type { RenderOptions } from './formats.ts';
import { widthOf } from './text-width.ts';

interface Box {
  readonly text: string;
  readonly align: 'left' | 'center' | 'right';
  /** How many columns it covers. */
  span: number;
  readonly style?: Style | undefined;
}

const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'] as const;
type Style = (typeof COLORS)[number] | 'bold';

const arrows = new Map([
  ['up', ' ▲'],
  ['down', ' ▼'],
]);
const DIVIDER = ' │ ';

export function* renderTable(result: Result, { color }: RenderOptions): Iterable<string> {
  const flat = flatten(result.axes);
  const columns = headingsOf(flat.columns);
  const rows = headingsOf(flat.rows);
  const cellsOf = (row: number): Cell[] => columns.positions.map((_, column) => result.cell(flat.ordinal(row, column)));
  const header = headerOf(columns, rows);
  const body = rows.positions.map((headings, row) => [...headings.map(rowHeading), ...cellsOf(row).map(cellBox)]);
  const widths = columnWidths([...header, ...body]);

  const draw = (boxes: readonly Box[]): string => drawLine(boxes, widths, color);
  if (widths.length > 0) {
    yield* header.map(draw);
    if (header.length > 0) yield widths.map((width) => '─'.repeat(width)).join('─┼─');
    for (const boxes of body) yield draw(boxes);
  }
  if (result.cellCount === 0) yield '(no cells)';
  yield* slicerLines(headingsOf(result.slicer));
}

function box(text: string, align: Box['align'], style?: Style): Box {
  return { text: printable(text), align, span: 1, style };
}

/** A line for each hierarchy on the columns; the last also has the titles of the rows. */
function headerOf(columns: Headings, rows: Headings): Box[][] {
  const lineCount = Math.max(columns.titles.length, Math.min(rows.titles.length, 1));
  return Array.from({ length: lineCount }, (_, line) => {
    const isLast = line === lineCount - 1;
    const boxes = rows.titles.map((title) => box(isLast ? title : '', 'left', 'bold'));
    for (const headings of columns.positions) {
      const heading = headings[line];
      if (heading?.repeats) boxes.at(-1)!.span++;
      else boxes.push(box(heading?.label ?? '', isLast ? 'right' : 'center', 'bold'));
    }
    return boxes;
  });
}

function rowHeading({ label, indent, repeats }: Heading): Box {
  return box(repeats ? '' : '  '.repeat(indent) + label, 'left');
}

function cellBox({ value, formatted, error }: Cell): Box {
  if (error) return box('#ERROR', 'right', 'red');
  if (typeof value === 'string') return box(formatted, 'left');
  const { text, properties } = splitStyled(formatted);
  const style = COLORS.find((name) => name === properties.style);
  return box(text + (arrows.get(properties.arrow ?? '') ?? ''), 'right', style);
}

function columnWidths(lines: readonly (readonly Box[])[]): number[] {
  const widths: number[] = [];
  // From the bottom, so that a spanning heading widens its columns only if their own contents have not.
  for (const boxes of lines.toReversed()) {
    let column = 0;
    for (const { text, span } of boxes) {
      while (widths.length < column + span) widths.push(0);
      const missing = widthOf(text) - spannedWidth(widths, column, span);
      for (let extra = 0; extra < missing; extra++) widths[column + (extra % span)]!++;
      column += span;
    }
  }
  return widths;
}

function spannedWidth(widths: readonly number[], column: number, span: number): number {
  return widths.slice(column, column + span).reduce((sum, width) => sum + DIVIDER.length + width);
}

function drawLine(boxes: readonly Box[], widths: readonly number[], color: boolean): string {
  let column = 0;
  const drawn = boxes.map(({ text, align, span, style }) => {
    const room = spannedWidth(widths, column, span) - widthOf(text);
    const before = { left: 0, center: Math.floor(room / 2), right: room }[align];
    column += span;
    return ' '.repeat(before) + (color && style && text ? styleText(style, text) : text) + ' '.repeat(room - before);
  });
  return drawn.join(DIVIDER).trimEnd();
}

const MOST_SLICER_MEMBERS = 8;

/** What the WHERE clause holds, one line for each hierarchy. */
function slicerLines({ titles, positions }: Headings): string[] {
  const lines = titles.map((title, index) => {
    const labels = [...new Set(positions.map((headings) => headings[index]!.label))];
    const more = labels.length > MOST_SLICER_MEMBERS ? ` and ${labels.length - MOST_SLICER_MEMBERS} more` : '';
    return printable(`${title}: ${labels.slice(0, MOST_SLICER_MEMBERS).join(', ') || '(none)'}${more}`);
  });
  return lines.length > 0 ? ['', ...lines] : [];
}
