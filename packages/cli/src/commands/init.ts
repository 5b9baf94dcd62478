import { dateOrders } from '@cubewright/infer/basics/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { InitOptions } from '../init/options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
The cube takes the name of its file or table, and each dimension and measure that of its column.
Nothing is overwritten, and no password is stored.

Examples:
  cubewright init sales.csv
  cubewright init sales.csv products.csv stores.xlsx --dates dmy
  cubewright init postgres://reader@localhost/shop --fact orders --folder shop`;

export function initCommand(program: Command, context: CommandContext): void {
  program
    .command('init')
    .description('Write a schema and a configuration from data files or a database.')
    .argument('<source...>', 'CSV, TSV, Parquet or xlsx files, a folder of them, or a database’s URL or file')
    .option('--folder <folder>', 'where to write the project', '.')
    .addOption(
      new Option('--format <format>', 'the format of the schema').choices(['xml', 'yaml', 'json']).default('xml'),
    )
    .optionsGroup('To settle the cube (each but the last may be repeated):')
    .option('--fact <table>', 'make a cube of this table', collect)
    .option('--measure <column>', 'add this column up', collect)
    .option('--dimension <column>', 'group by this column', collect)
    .option('--database-schema <name>', 'look at the tables of this schema of the database')
    .optionsGroup('To settle how files are read:')
    .addOption(new Option('--dates <order>', 'the order of the parts in 01/02/2024').choices(dateOrders))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1251')
    .option('--separator <character>', 'what parts the cells, such as ; or tab')
    .option('--header <line>', 'the line of the column names, or 0 if there is none', lineNumber)
    .addOption(new Option('--totals <what>', 'what to do with rows that add up others').choices(['drop', 'keep']))
    .option('--sheet <name>', 'read only this sheet; may be repeated', collect)
    .option('--text <column>', 'keep this column as text; may be repeated', collect)
    .option('--empty <text>', 'read this text as an empty cell; may be repeated', collect)
    .addHelpText('after', EXAMPLES)
    .action(async (sources: string[], options: InitOptions) => {
      const { runInit } = await import('../init/run-init.ts');
      context.exitCode = await runInit(sources, options, context.terminal);
    });
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function lineNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be the number of a line.');
  return Number(text);
}
