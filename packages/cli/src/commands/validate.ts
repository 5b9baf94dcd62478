import type { Command } from 'commander';
import { addSourceOptions, type SourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
It reports every problem with its place, and succeeds when there are only warnings. With a database it also checks
tables, columns, the names in formulas, uniqueMembers, and facts that have no dimension row.

Examples:
  cubewright validate shop.xml
  cubewright validate shop.xml --database postgres://reader@localhost/shop`;

export function validateCommand(program: Command, context: CommandContext): void {
  addSourceOptions(program.command('validate'))
    .description('Check a schema.')
    .argument('[file]', 'the schema (default: that of the configuration, with its database)')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, options: SourceOptions) => {
      const { runValidate } = await import('../actions/run-validate.ts');
      context.exitCode = await runValidate({ ...options, schema: file ?? options.schema }, context.terminal);
    });
}
