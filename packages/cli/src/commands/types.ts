import type { Command } from 'commander';
import type { TypesOptions } from '../actions/run-types.ts';
import { addUserOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Example:
  cubewright types > src/cubes.ts`;

export function typesCommand(program: Command, context: CommandContext): void {
  addUserOptions(addSourceOptions(program.command('types')))
    .description('Print the TypeScript types that check the names in a query without MDX, and type its rows.')
    .addHelpText('after', EXAMPLES)
    .action(async (options: TypesOptions) => {
      const { runTypes } = await import('../actions/run-types.ts');
      await runTypes(options, context.terminal);
    });
}
