import { extname } from 'node:path';
import { type AskerOptions, queryOptionsOf } from '../config/asker-options.ts';
import { usageError } from '../config/config-error.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { cellErrors } from '../output/cell-errors.ts';
import { ageLine } from '../output/copy-state.ts';
import type { OutputFormat, RenderOptions } from '../output/formats.ts';
import { render } from '../output/render.ts';
import { warningTexts } from '../output/warnings.ts';
import { writeOutput } from '../output/write-output.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { ask, parseQuestion } from './ask.ts';
import { readStatement } from './read-statement.ts';

export interface QueryOptions extends SourceOptions, AskerOptions {
  readonly file?: string;
  readonly format?: OutputFormat;
  readonly output?: string;
  readonly annotate?: boolean;
}

const formatsByEnding: Partial<Record<string, OutputFormat>> = {
  '.json': 'json',
  '.csv': 'csv',
  '.md': 'markdown',
  '.xlsx': 'xlsx',
};

export async function runQuery(mdx: string | undefined, options: QueryOptions, terminal: Terminal): Promise<ExitCode> {
  const { output, annotate } = options;
  const format = options.format ?? formatsByEnding[extname(output ?? '').toLowerCase()] ?? 'table';
  if (format === 'xlsx' && output === undefined && terminal.isScreen) throw usageError('A workbook needs --output.');

  const text = await readStatement(mdx, options.file, terminal);
  let statement: RenderOptions['statement'];
  const answer = await withEngine(options, terminal, ({ engine, catalog }) => {
    const question = parseQuestion(text, engine.settings);
    if (question.kind === 'select') statement = question;
    return terminal.interruptible((signal) => ask(engine, question, { ...queryOptionsOf(options, catalog), signal }));
  });
  if (!answer) return exitCodes.interrupted;

  const rendered = await render(answer, format, { color: terminal.color && output === undefined, annotate, statement });
  await (output === undefined ? terminal.print(rendered) : writeOutput(output, rendered));

  if (answer.age) terminal.warn(ageLine(answer.age));
  for (const warning of warningTexts(answer)) terminal.warn(warning);
  const errors = cellErrors(answer);
  for (const error of errors) terminal.warn(error);
  return errors.length > 0 ? exitCodes.failedCells : exitCodes.success;
}
