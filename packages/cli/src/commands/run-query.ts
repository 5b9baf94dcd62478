import type { Result } from '@cubewright/rolap';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { type OutputFormat, outputFormats } from '../output/formats.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface QueryOptions extends SourceOptions {
  readonly format: OutputFormat;
}

const mostCellErrors = 5;

export async function runQuery(mdx: string, options: QueryOptions, terminal: Terminal): Promise<ExitCode> {
  const result = await withEngine(options, terminal, ({ engine, catalog }) =>
    terminal.interruptible((signal) => engine.query(mdx, { role: catalog.roles, locale: catalog.locale, signal })),
  );
  if (!result) return exitCodes.interrupted;

  const render = await outputFormats[options.format]();
  await terminal.print(render(result, { color: terminal.color }));

  const errors = cellErrors(result);
  for (const error of errors) terminal.warn(error);
  return errors.size > 0 ? exitCodes.failedCells : exitCodes.success;
}

/** The first few different errors. */
function cellErrors(result: Result): Set<string> {
  const errors = new Set<string>();
  for (let ordinal = 0; ordinal < result.cellCount && errors.size < mostCellErrors; ordinal++) {
    const { error } = result.cell(ordinal);
    if (error) errors.add(describeFailure(error));
  }
  return errors;
}
