import type { ExitCode } from './exit-codes.ts';
import { run } from './program.ts';
import { processTerminal } from './terminal/terminal.ts';

export function main(args: readonly string[]): Promise<ExitCode> {
  return run(args, processTerminal());
}
