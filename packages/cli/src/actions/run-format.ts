import { writeFile } from 'node:fs/promises';
import { formatMdx } from '@cubewright/mdx-parser';
import { configError, messageOf, usageError } from '../config/config-error.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import { printable, printableLines } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { readStatement } from './read-statement.ts';

export interface FormatOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

/** A file that does not parse is left as it is, and the others are still done. */
export async function runFormat(
  files: readonly string[],
  options: FormatOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  if (files.length === 0) {
    if (options.write) throw usageError('--write needs files.');
    return (await formatOne(undefined, options, terminal)) ? exitCodes.success : exitCodes.failure;
  }

  let exitCode: ExitCode = exitCodes.success;
  for (const file of files) {
    try {
      if (!(await formatOne(file, options, terminal))) exitCode = exitCodes.failure;
    } catch (error) {
      terminal.warn(describeFailure(error));
      exitCode = exitCodes.failure;
    }
  }
  return exitCode;
}

/** False when a check finds that the text would change. */
async function formatOne(
  file: string | undefined,
  { write, check }: FormatOptions,
  terminal: Terminal,
): Promise<boolean> {
  const text = await readStatement(undefined, file, terminal);
  const formatted = formatMdx(text, { sourceName: file });
  if (check) {
    if (formatted !== text) await terminal.print([printable(file ?? 'standard input')]);
    return formatted === text;
  }
  if (!write) await terminal.print([terminal.isScreen ? printableLines(formatted.trimEnd()) : formatted.trimEnd()]);
  else if (formatted !== text) await save(file!, formatted);
  return true;
}

async function save(file: string, text: string): Promise<void> {
  try {
    await writeFile(file, text);
  } catch (cause) {
    throw configError('CONFIG_OUTPUT', `${file} cannot be written: ${messageOf(cause)}.`, { cause });
  }
}
