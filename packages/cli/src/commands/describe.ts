import { type Command, Option } from 'commander';
import type { DescribeOptions } from '../actions/run-describe.ts';
import { addUserOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Examples:
  cubewright describe
  cubewright describe Sales --role Analyst --format json`;

export function describeCommand(program: Command, context: CommandContext): void {
  addUserOptions(addSourceOptions(program.command('describe')))
    .description('List cubes, with their measures, hierarchies, levels and sets.')
    .argument('[cube]', 'one cube (default: all)')
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
    .addHelpText('after', EXAMPLES)
    .action(async (cube: string | undefined, options: DescribeOptions) => {
      const { runDescribe } = await import('../actions/run-describe.ts');
      await runDescribe(cube, options, context.terminal);
    });
}
