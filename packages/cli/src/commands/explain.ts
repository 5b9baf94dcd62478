import { type Command, Option } from 'commander';
import type { ExplainOptions } from '../actions/run-explain.ts';
import { addAskerOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Example:
  cubewright explain --schema shop.xml --database duckdb:shop.duckdb \\
    'SELECT [Measures].Members ON COLUMNS, NON EMPTY [Store].Children ON ROWS FROM [Sales]'`;

export function explainCommand(program: Command, context: CommandContext): void {
  addAskerOptions(addSourceOptions(program.command('explain')))
    .description('Run an MDX query and show its calc tree, its SQL and where the time went.')
    .argument('<mdx>', 'the SELECT statement')
    .option('--warm', 'run the query once before, to fill the caches')
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
    .addHelpText('after', EXAMPLES)
    .action(async (mdx: string, options: ExplainOptions) => {
      const { runExplain } = await import('../actions/run-explain.ts');
      context.exitCode = await runExplain(mdx, options, context.terminal);
    });
}
