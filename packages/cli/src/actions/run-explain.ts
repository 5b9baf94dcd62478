import { type AskerOptions, queryOptionsOf } from '../config/asker-options.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { explanationJson, explanationLines } from '../output/explanation.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface ExplainOptions extends SourceOptions, AskerOptions {
  readonly format: 'text' | 'json';
  readonly warm?: boolean;
}

export async function runExplain(mdx: string, options: ExplainOptions, terminal: Terminal): Promise<ExitCode> {
  const explanation = await withEngine(options, terminal, ({ engine, catalog }) =>
    terminal.interruptible(async (signal) => {
      const asked = { ...queryOptionsOf(options, catalog), signal };
      if (options.warm) await engine.query(mdx, asked);
      return engine.explain(mdx, asked);
    }),
  );
  if (!explanation) return exitCodes.interrupted;
  await terminal.print(options.format === 'json' ? explanationJson(explanation) : explanationLines(explanation));
  return exitCodes.success;
}
