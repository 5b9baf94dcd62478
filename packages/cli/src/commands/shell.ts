import { type Command, Option } from 'commander';
import { addAskerOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import { outputFormats } from '../output/formats.ts';
import type { ShellOptions } from '../shell/options.ts';
import type { CommandContext } from './command.ts';

/** CmdRunner's options of several letters after one dash. */
const CMD_RUNNER_OPTIONS: Partial<Record<string, string>> = {
  '-nocache': '--nocache',
  '-rc': '--keep-connection',
  '-xs': '--soap',
  '-vt': '--validate',
  '-vx': '--validate',
};

const EXAMPLES = `
CmdRunner's spellings -nocache, -rc, -xs, -vt and -vx work too. Type "help" in the shell for its commands.

Examples:
  cubewright shell
  cubewright shell -p mondrian.properties -t -f nightly.mdx
  cubewright shell 'expr Sales [Measures].[Revenue] / 12'`;

export function withCmdRunnerOptions(args: readonly string[]): readonly string[] {
  return args[0] === 'shell' ? args.map((argument) => CMD_RUNNER_OPTIONS[argument] ?? argument) : args;
}

export function shellCommand(program: Command, context: CommandContext): void {
  const textFormats = outputFormats.filter((format) => format !== 'xlsx');
  addAskerOptions(addSourceOptions(program.command('shell')))
    .description('Run MDX and CmdRunner commands, at a prompt or from files.')
    .argument('[commands...]', 'commands to run in place of the prompt')
    .option('-p, --properties <file>', 'a Mondrian properties file, which may name the schema and the database')
    .option('-f, --files <files...>', 'files of commands')
    .option('-x, --xmla <files...>', 'files that each hold an XMLA request without a SOAP envelope')
    .option('--soap <files...>', 'files that each hold an XMLA request in a SOAP envelope')
    .option('--validate', 'check that each XMLA response is well formed and holds a result')
    .option('-t, --time', 'time each query')
    .option('-d, --debug', 'show each command as it is run')
    .option('--nocache', 'send every query to the database')
    .option('--keep-connection', 'do not look for changes to the schema file between queries')
    .addOption(
      new Option('--format <format>', 'how to print (default: mondrian with -p, else table)').choices(textFormats),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (commands: string[], options: ShellOptions) => {
      const { runShell } = await import('../shell/run-shell.ts');
      context.exitCode = await runShell(commands, options, context.terminal);
    });
}
