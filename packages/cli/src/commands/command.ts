import type { ExitCode } from '../exit-codes.ts';
import type { Terminal } from '../terminal/terminal.ts';

/** What a command is given. One that fails throws a coded error; one that ends in another way sets the exit code. */
export interface CommandContext {
  readonly terminal: Terminal;
  exitCode: ExitCode;
}
