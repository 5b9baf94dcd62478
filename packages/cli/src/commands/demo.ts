import type { Command } from 'commander';
import type { DemoOptions } from '../actions/run-demo.ts';
import { addListenOptions, wholeNumber } from '../serve/serve-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Examples:
  cubewright demo
  cubewright demo --port 9000 --size 1000000`;

export function demoCommand(program: Command, { terminal }: CommandContext): void {
  addListenOptions(program.command('demo'))
    .description('Serve a sample warehouse from memory, to try the workbench or Excel.')
    .option('--size <sales>', 'the number of sales to generate', wholeNumber(1, 100_000_000), 10_000)
    .addHelpText('after', EXAMPLES)
    .action(async (options: DemoOptions) => {
      const { runDemo } = await import('../actions/run-demo.ts');
      await runDemo(options, terminal);
    });
}
