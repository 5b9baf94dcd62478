import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CompareFlags } from '../compare/flags.ts';
import { type Outcome, outcomes } from '../compare/judge/outcomes.ts';
import { DEFAULT_TOLERANCE } from '../compare/judge/same-value.ts';
import { addRoleOptions } from '../config/asker-options.ts';
import { addSourceOptions } from '../config/source-options.ts';
import type { CommandContext } from './command.ts';

export const LOGS_HELP = "Mondrian's or Saiku's logs, .saiku files, MDX files, JSON Lines, or folders of them";

const EXAMPLES = `
Examples:
  cubewright compare mondrian.log --against http://localhost:8080/mondrian/xmla --html report.html
  cubewright compare reports --record answers.jsonl
  cubewright compare --against answers.jsonl --accept none`;

/** A timer cannot be set for much longer. */
const MOST = 1_000_000;

export function compareCommand(program: Command, context: CommandContext): void {
  addRoleOptions(addSourceOptions(program.command('compare')))
    .description('Replay queries on Mondrian, or take them from a recording, and say where Cubewright differs.')
    .argument('[logs...]', `${LOGS_HELP} (default: the recording's queries)`)
    .option('--against <url|file>', 'the XMLA address of the old server, or a recording')
    .option('--server-catalog <name>', "the old server's catalog, if it has several")
    .option('--user <name>', 'whom to sign in as; the password is read from CUBEWRIGHT_COMPARE_PASSWORD')
    .option('--logins <file>', 'JSON with a user and password for each role')
    .option('--header <name:value>', 'an HTTP header for the old server; may be repeated', readHeader)
    .option('--pause <milliseconds>', 'how long the old server rests between queries', readAmount, 100)
    .option('--timeout <seconds>', 'how long each side has for a query', readSeconds, 60)
    .option('--record <file>', "keep the old server's answers; without --against, Cubewright's")
    .option('--restart', 'ask everything again, in place of going on from a stopped run or a recording')
    .option('--tolerance <fraction>', 'by how much two numbers may differ', readAmount, DEFAULT_TOLERANCE)
    .addOption(
      new Option('--accept <outcomes>', 'the differences that do not fail, between commas, or none')
        .argParser(readOutcomes)
        .default(['order'], 'order'),
    )
    .option('--json <file>', 'write the report as JSON')
    .option('--html <file>', "write the report as one page, with both sides' times")
    .addHelpText('after', EXAMPLES)
    .action(async (logs: string[], flags: CompareFlags) => {
      const { runCompare } = await import('../compare/run-compare.ts');
      context.exitCode = await runCompare(logs, flags, context.terminal);
    });
}

function readAmount(text: string): number {
  const amount = Number(text);
  if (text.trim() !== '' && amount >= 0 && amount <= MOST) return amount;
  throw new InvalidArgumentError(`Give a number from 0 to ${MOST}.`);
}

function readSeconds(text: string): number {
  if (readAmount(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

function readHeader(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([\w-]+):\s*([ -~]*)$/.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Write name:value, in ASCII.');
  return { ...earlier, [name]: value };
}

function readOutcomes(text: string): Outcome[] {
  if (text === 'none') return [];
  return text.split(',').map((name) => {
    const outcome = outcomes.find((each) => each === name.trim());
    if (outcome) return outcome;
    throw new InvalidArgumentError(`Give none, or some of: ${outcomes.join(', ')}.`);
  });
}
