import { Command, CommanderError } from 'commander';
import { aggregatesCommand } from './commands/aggregates.ts';
import type { CommandContext } from './commands/command.ts';
import { compareCommand } from './commands/compare.ts';
import { convertCommand } from './commands/convert.ts';
import { copyCommand } from './commands/copy.ts';
import { demoCommand } from './commands/demo.ts';
import { describeCommand } from './commands/describe.ts';
import { explainCommand } from './commands/explain.ts';
import { formatCommand } from './commands/format.ts';
import { hashPasswordCommand } from './commands/hash-password.ts';
import { initCommand } from './commands/init.ts';
import { mcpCommand } from './commands/mcp.ts';
import { queryCommand } from './commands/query.ts';
import { serveCommand } from './commands/serve.ts';
import { shellCommand, withCmdRunnerOptions } from './commands/shell.ts';
import { typesCommand } from './commands/types.ts';
import { validateCommand } from './commands/validate.ts';
import { type ExitCode, exitCodes, exitCodesHelp } from './exit-codes.ts';
import { packageVersion } from './package-version.ts';
import { describeFailure, isDeliberate } from './terminal/describe-failure.ts';
import type { Terminal } from './terminal/terminal.ts';

/** Each declares its options at once and imports its work when it runs, so that `--help` loads no engine or driver. */
const commands = [
  initCommand,
  queryCommand,
  shellCommand,
  describeCommand,
  explainCommand,
  validateCommand,
  compareCommand,
  convertCommand,
  typesCommand,
  formatCommand,
  aggregatesCommand,
  copyCommand,
  serveCommand,
  mcpCommand,
  demoCommand,
  hashPasswordCommand,
];

/** Runs the command line with the given arguments. */
export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const context: CommandContext = { terminal, exitCode: exitCodes.success };
  const program = new Command('cubewright')
    .description('Answers MDX over a SQL database, from a Mondrian schema.')
    .version(packageVersion())
    .addHelpText('after', `\n${exitCodesHelp}`)
    .showHelpAfterError('Add --help to see the options.')
    .configureOutput({ writeErr: (text) => terminal.warn(text.trimEnd()) })
    .exitOverride();
  for (const declare of commands) declare(program, context);

  try {
    await program.parseAsync(withCmdRunnerOptions(args), { from: 'user' });
    return context.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.success : exitCodes.usage;
    terminal.warn(describeFailure(error));
    return isDeliberate(error) && error.code === 'CONFIG_USAGE' ? exitCodes.usage : exitCodes.failure;
  }
}
