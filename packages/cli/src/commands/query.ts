import { type Command, Option } from 'commander';
import { addSourceOptions } from '../config/source-options.ts';
import { outputFormats } from '../output/formats.ts';
import type { CommandContext } from './command.ts';
import type { QueryOptions } from './run-query.ts';

const examples = `
Examples:
  cubewright query --schema shop.xml --database duckdb:shop.duckdb \\
    'SELECT [Measures].Members ON COLUMNS, [Store].Children ON ROWS FROM [Sales]'
  cubewright query --schema shop.xml --database postgres://reader@localhost/shop --format csv \\
    'SELECT [Time].[Year].Members ON COLUMNS FROM [Sales]' > years.csv`;

export function queryCommand(program: Command, context: CommandContext): void {
  addSourceOptions(program.command('query'))
    .description('Answer an MDX query and print the result.')
    .argument('<mdx>', 'the SELECT statement')
    .addOption(new Option('--format <format>', 'how to print').choices(Object.keys(outputFormats)).default('table'))
    .addHelpText('after', examples)
    .action(async (mdx: string, options: QueryOptions) => {
      const { runQuery } = await import('./run-query.ts');
      context.exitCode = await runQuery(mdx, options, context.terminal);
    });
}
