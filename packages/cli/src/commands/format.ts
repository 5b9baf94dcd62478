import { type Command, Option } from 'commander';
import type { FormatOptions } from '../actions/run-format.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Only white space and the case of keywords change. Comments stay.

Examples:
  cubewright format report.mdx
  cubewright format --write reports/*.mdx`;

export function formatCommand(program: Command, context: CommandContext): void {
  program
    .command('format')
    .description('Lay out MDX files.')
    .argument('[files...]', 'the files (default: standard input)')
    .option('--write', 'change the files, saving them as UTF-8')
    .addOption(new Option('--check', 'list the files that would change, and fail if there are any').conflicts('write'))
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], options: FormatOptions) => {
      const { runFormat } = await import('../actions/run-format.ts');
      context.exitCode = await runFormat(files, options, context.terminal);
    });
}
