import type { Sheet } from '@cubewright/query';
import { printable } from '../terminal/printable.ts';
import { cellText } from './cell-text.ts';

/** A GitHub-flavoured table of formatted values. Columns of numbers are aligned right. */
export function* renderMarkdown({ names, rows }: Sheet): Iterable<string> {
  if (names.length === 0) return;
  const body = [...rows];
  const holdsText = (column: number): boolean => body.some((row) => typeof row[column]?.value === 'string');

  yield line(names.map(escaped));
  yield line(names.map((_, column) => (holdsText(column) ? '---' : '---:')));
  for (const row of body) yield line(row.map((cell) => escaped(cellText(cell))));
}

function line(fields: readonly string[]): string {
  return `| ${fields.join(' | ')} |`;
}

/** Data must not become a link, an image, markup or another column. */
function escaped(text: string): string {
  return printable(text).replace(/[\\|`*_~[\]<>&]/g, '\\$&');
}
