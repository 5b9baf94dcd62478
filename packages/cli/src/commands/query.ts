import { type Command, Option } from 'commander';
import type { QueryOptions } from '../actions/run-query.ts';
import { addAskerOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import { outputFormats } from '../output/formats.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Examples:
  cubewright query --schema shop.xml --database duckdb:shop.duckdb \\
    'SELECT [Measures].Members ON COLUMNS, [Store].Children ON ROWS FROM [Sales]'
  cubewright query --file report.mdx --role Analyst --param 'Year=[Time].[2024]' --output report.xlsx
  cubewright query --format csv < report.mdx > report.csv`;

export function queryCommand(program: Command, context: CommandContext): void {
  addAskerOptions(addSourceOptions(program.command('query')))
    .description('Answer an MDX query and print the result.')
    .argument('[mdx]', 'the SELECT or DRILLTHROUGH statement (default: standard input)')
    .option('--file <file>', 'read the statement from a file')
    .addOption(
      new Option('--format <format>', 'how to print (default: by the ending of --output, else table)').choices(
        outputFormats,
      ),
    )
    .option('--output <file>', 'write the result to a file')
    .option('--annotate', 'add columns for the levels of rows and for the filters, in csv, xlsx and markdown')
    .addHelpText('after', EXAMPLES)
    .action(async (mdx: string | undefined, options: QueryOptions) => {
      const { runQuery } = await import('../actions/run-query.ts');
      context.exitCode = await runQuery(mdx, options, context.terminal);
    });
}
