import { usageError } from '../config/config-error.ts';
import { readProperties } from '../config/load-settings.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { Interpreter } from './interpreter.ts';
import type { ShellOptions } from './options.ts';
import { runPrompt } from './prompt.ts';
import { Session } from './session.ts';
import { runXmlaFile } from './xmla-file.ts';

export async function runShell(
  commands: readonly string[],
  options: ShellOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const { files = [], xmla = [], soap = [] } = options;
  if (options.validate && xmla.length + soap.length === 0) throw usageError('-vt and -vx go with -x or -xs.');

  const session = new Session(options, terminal);
  const interpreter = new Interpreter(session);
  if (options.properties !== undefined) session.properties.set(await readProperties(options.properties));

  const jobs = [
    ...commands.map((text) => () => interpreter.runText(text)),
    ...files.map((path) => () => interpreter.runFile(path)),
    ...xmla.map((path) => () => runXmlaFile(path, false, session)),
    ...soap.map((path) => () => runXmlaFile(path, true, session)),
  ];
  try {
    if (jobs.length === 0 && terminal.isInteractive) {
      await runPrompt(interpreter);
      return exitCodes.success;
    }
    if (jobs.length === 0) await interpreter.runTexts(terminal.readLines());
    for (const job of jobs) {
      if (!interpreter.hasExited && !interpreter.isInterrupted) await interpreter.reporting(job);
    }
    return interpreter.isInterrupted ? exitCodes.interrupted : interpreter.exitCode;
  } finally {
    await session.connection.close();
  }
}
