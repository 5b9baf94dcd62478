import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { explanationJson, explanationLines } from '../output/explanation.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { type EngineSource, withEngine } from '../with-engine.ts';

export interface ExplainOptions extends EngineSource {
  readonly format: 'text' | 'json';
  readonly warm?: boolean;
}

export async function runExplain(mdx: string, options: ExplainOptions, terminal: Terminal): Promise<ExitCode> {
  const explanation = await withEngine(options, (engine) =>
    terminal.interruptible(async (signal) => {
      if (options.warm) await engine.query(mdx, { signal });
      return engine.explain(mdx, { signal });
    }),
  );
  if (!explanation) return exitCodes.interrupted;
  await terminal.print(options.format === 'json' ? explanationJson(explanation) : explanationLines(explanation));
  return exitCodes.success;
}
