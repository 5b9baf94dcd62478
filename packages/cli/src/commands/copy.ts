import { type Command, Option } from 'commander';
import type { CopyOptions } from '../actions/run-copy.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
The catalog's localCopy says where the copy is. Running servers take up the new copy by themselves, and if the refresh
fails they go on with the old one.

Examples:
  cubewright copy
  cubewright copy --status --format json`;

export function copyCommand(program: Command, context: CommandContext): void {
  addSourceOptions(program.command('copy'))
    .description("Refresh a catalog's local copy, and show its state.")
    .option('--status', 'only show its state')
    .addOption(new Option('--whole', 'read every table whole, even those that it appends to').conflicts('status'))
    .addOption(new Option('--format <format>', 'how to show the state').choices(['text', 'json']).default('text'))
    .addHelpText('after', EXAMPLES)
    .action(async (options: CopyOptions) => {
      const { runCopy } = await import('../actions/run-copy.ts');
      context.exitCode = await runCopy(options, context.terminal);
    });
}
