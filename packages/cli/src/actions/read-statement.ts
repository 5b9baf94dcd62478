import { usageError } from '../config/config-error.ts';
import { decodeText, readText } from '../config/read-file.ts';
import type { Terminal } from '../terminal/terminal.ts';

/** The MDX in an argument, in a file, or else on standard input. */
export async function readStatement(
  mdx: string | undefined,
  file: string | undefined,
  terminal: Terminal,
): Promise<string> {
  if (mdx !== undefined && file !== undefined) throw usageError('Give a statement or --file, not both.');
  if (file !== undefined) return readText(file, 'The file');
  if (mdx !== undefined && mdx !== '-') return mdx;

  const piped = terminal.isInteractive ? '' : decodeText(await terminal.readInput());
  if (piped.trim() === '') throw usageError('Give the MDX as an argument, with --file, or on standard input.');
  return piped;
}
