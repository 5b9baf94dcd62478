import { createRequire } from 'node:module';

let stringWidth: typeof import('string-width').default | undefined;

/** The columns that a text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Its tables of Unicode take as long to load as a small query takes to answer.
  stringWidth ??= createRequire(import.meta.url)('string-width').default;
  return stringWidth!(text);
}
