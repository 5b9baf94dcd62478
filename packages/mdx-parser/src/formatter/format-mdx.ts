import type { Lexeme } from '../lexer/token.ts';
import { type Cursor, openCursor } from '../parser/cursor.ts';
import { type ParseOptions, withinStack } from '../parser/limits.ts';
import { readStatement } from '../parser/statements.ts';
import { atomsOf } from './atoms.ts';
import { groupBlocks } from './blocks.ts';
import { layOut } from './layout.ts';
import { Page } from './page.ts';

export interface FormatOptions extends ParseOptions {
  /** The length above which a line is broken, where it can be. 100 by default. */
  readonly width?: number;
}

const DEFAULT_WIDTH = 100;

/**
 * Lays out a file of statements separated by semicolons. Only white space and the case of keywords change: every
 * comment and every other token stays, in its order.
 *
 * @throws {@link MdxError} when a statement does not parse.
 */
export function formatMdx(text: string, options: FormatOptions = {}): string {
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? '\n';
  const formatted = formatWith(readScript, text, options, lineBreak);
  return formatted === '' ? '' : formatted + lineBreak;
}

/** Lays out the text's own tokens. `read` is the parser that checks them and notes their roles. */
export function formatWith(
  read: (cursor: Cursor) => unknown,
  text: string,
  options: FormatOptions,
  lineBreak: string,
): string {
  return withinStack(() => {
    const transcript: Lexeme[] = [];
    read(openCursor(text, options, transcript));
    const page = new Page(options.width ?? DEFAULT_WIDTH);
    const atoms = atomsOf(text, transcript);
    const end = atoms.pop()!;
    layOut(page, groupBlocks(atoms), 0);
    page.newLine(0);
    if (atoms.at(-1)?.symbol === ';') page.emptyLine();
    page.writeComments(end.leading);
    return page.finish(lineBreak);
  });
}

function readScript(cursor: Cursor): void {
  while (cursor.token.kind !== 'end') {
    if (cursor.skip(';')) continue;
    readStatement(cursor);
    if (!cursor.accept(';')) cursor.expectEnd('the end of the text');
  }
}
