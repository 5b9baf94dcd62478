import { type Command, InvalidArgumentError } from 'commander';
import type { BuildFlags, RecommendFlags } from '../aggregates/run-aggregates.ts';
import { addSourceOptions, type SourceOptions } from '../config/source-options.ts';
import type { ExitCode } from '../exit-codes.ts';
import type { CommandContext } from './command.ts';
import { LOGS_HELP } from './compare.ts';

type Work = typeof import('../aggregates/run-aggregates.ts');

const EXAMPLES = `
Examples:
  cubewright aggregates recommend queries.mdx --max-rows 500000 > aggregates.json
  cubewright aggregates build aggregates.json --write
  cubewright aggregates verify`;

export function aggregatesCommand(program: Command, context: CommandContext): void {
  const { terminal } = context;
  const parent = program
    .command('aggregates')
    .description('Recommend, build, verify and list aggregate tables.')
    .addHelpText('after', EXAMPLES);
  const command = (name: string, description: string): Command =>
    addSourceOptions(parent.command(name)).description(description);
  const run = async (start: (work: Work) => Promise<ExitCode>): Promise<void> => {
    context.exitCode = await start(await import('../aggregates/run-aggregates.ts'));
  };

  command('recommend', 'Run a log of queries, and print the plan of the tables that would serve it best.')
    .argument('<logs...>', LOGS_HELP)
    .option('--max-rows <count>', 'the most rows in all tables together (default: a tenth of the facts)', count)
    .option('--max-tables <count>', 'the most tables (default: 12)', count)
    .action((logs: string[], flags: RecommendFlags) => run((work) => work.recommend(logs, flags, terminal)));
  command('build', 'Check a plan and print its steps. With --write, make or refresh its tables.')
    .argument('<plan>', 'the file that recommend printed')
    .option('--write', 'change the database')
    .action((plan: string, flags: BuildFlags) => run((work) => work.build(plan, flags, terminal)));
  command('verify', 'Compare aggregate tables with the facts. It exits with 1 if any differs.')
    .argument('[tables...]', 'the tables to compare (default: all)')
    .action((tables: string[], flags: SourceOptions) => run((work) => work.verify(tables, flags, terminal)));
  command('list', 'List the aggregate tables of each cube, and why any cannot be used.').action(
    (flags: SourceOptions) => run((work) => work.list(flags, terminal)),
  );
  command('sql', 'Print the SQL that makes the lost and collapsed tables that would serve a query.')
    .argument('<mdx>', 'the SELECT statement')
    .action((mdx: string, flags: SourceOptions) => run((work) => work.script(mdx, flags, terminal)));
}

function count(text: string): number {
  if (/^[1-9][\d_]*$/.test(text)) return Number(text.replaceAll('_', ''));
  throw new InvalidArgumentError('Give a whole number above 0.');
}
