import type { Command } from 'commander';
import type { McpOptions } from '../actions/run-mcp.ts';
import { addUserOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Example, for an assistant's list of servers:
  cubewright mcp --config /srv/shop/cubewright.config.yaml --role Analyst`;

export function mcpCommand(program: Command, { terminal }: CommandContext): void {
  addUserOptions(addSourceOptions(program.command('mcp')))
    .description('Let an assistant ask the cubes, by the Model Context Protocol on standard input and output.')
    .addHelpText('after', EXAMPLES)
    .action(async (options: McpOptions) => {
      const { runMcp } = await import('../actions/run-mcp.ts');
      await runMcp(options, terminal);
    });
}
