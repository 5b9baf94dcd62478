import type { Sheet } from '@cubewright/query';
import { printable } from '../terminal/printable.ts';
import { cellText } from './cell-text.ts';
import { widthOf } from './text-width.ts';

/** A sheet in aligned columns, with numbers to the right. */
export function* renderPlainTable({ names, rows }: Sheet): Iterable<string> {
  const header = names.map((name) => ({ value: name }));
  const lines = [header, ...rows].map((row) =>
    row.map((cell) => ({ value: cell.value, text: printable(cellText(cell)) })),
  );
  const widths = names.map((_, column) => lines.reduce((most, row) => Math.max(most, widthOf(row[column]!.text)), 0));

  for (const [index, row] of lines.entries()) {
    const padded = row.map(({ value, text }, column) => {
      const room = ' '.repeat(widths[column]! - widthOf(text));
      return typeof value === 'number' ? room + text : text + room;
    });
    yield padded.join(' │ ').trimEnd();
    if (index === 0) yield widths.map((width) => '─'.repeat(width)).join('─┼─');
  }
}
