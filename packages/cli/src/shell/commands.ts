import {
  nearestNames,
  parseExpression,
  parseIdentifier,
  quoteName,
  type SelectStatement,
} from '@cubewright/mdx-parser';
import { parseQuestion, type Question } from '../actions/ask.ts';
import { usageError } from '../config/config-error.ts';
import { outputFormats } from '../output/formats.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import type { Session } from './session.ts';

/** What a command may ask of the interpreter that runs it. */
export interface Runner {
  readonly session: Session;
  runFile(path: string): Promise<void>;
  repeat(): Promise<void>;
  /** Shows only the text of the first cell. */
  evaluate(question: Question): Promise<void>;
  exit(): void;
}

export interface ShellCommand {
  readonly usage: string;
  readonly summary: string;
  run(argument: string, runner: Runner): void | Promise<void>;
}

export const shellCommands: ReadonlyMap<string, ShellCommand> = new Map<string, ShellCommand>([
  ['help', { usage: 'help', summary: 'List the commands.', run: (_, { session }) => session.say(helpLines()) }],
  ['set', { usage: 'set [property[=value]]', summary: 'Show or set Mondrian properties.', run: set }],
  ['log', { usage: 'log [name[=level]]', summary: 'Show or set the level of mondrian.mdx or mondrian.sql.', run: log }],
  ['file', { usage: 'file [name | =]', summary: 'Run a file, run the last again, or show its name.', run: file }],
  ['list', { usage: 'list [cmd | result]', summary: 'Show the last query, its result, or both.', run: list }],
  ['func', { usage: 'func [name]', summary: 'List the functions, or describe one.', run: func }],
  [
    'param',
    { usage: 'param [name[=value]]', summary: 'Show or set parameters. "null" unsets one, or all.', run: param },
  ],
  [
    'cube',
    { usage: 'cube [name [caching=false | clearCache]]', summary: 'List the cubes, or show or change one.', run: cube },
  ],
  [
    'error',
    { usage: 'error [msg | stack]', summary: "Show the last error's message, its stack, or both.", run: error },
  ],
  ['echo', { usage: 'echo text', summary: 'Print the text.', run: (text, { session }) => session.say([text]) }],
  ['expr', { usage: 'expr cube expression', summary: 'Evaluate an expression in a cube.', run: expr }],
  ['format', { usage: 'format [name]', summary: 'Show or choose how results are printed.', run: format }],
  [
    '=',
    { usage: '=', summary: 'Run the query being typed, or the last one again.', run: (_, runner) => runner.repeat() },
  ],
  ['exit', { usage: 'exit', summary: 'Leave the shell.', run: (_, runner) => runner.exit() }],
]);

function helpLines(): string[] {
  const rows = [...shellCommands.values(), { usage: '~', summary: 'Drop the query being typed.' }];
  const width = Math.max(...rows.map(({ usage }) => usage.length));
  return [
    ...rows.map(({ usage, summary }) => `${usage.padEnd(width)}  ${summary}`),
    '',
    'Anything else is MDX, up to a semicolon.',
  ];
}

function assignmentIn(argument: string): { readonly name: string | undefined; readonly value: string | undefined } {
  const [, name, value] = /^([^=]*?)\s*(?:=\s*(.*))?$/s.exec(argument) ?? [];
  return { name: name || undefined, value };
}

/** A cube's name, bare or in brackets, and what follows it. */
function cubeNameIn(argument: string): { readonly name: string; readonly rest: string } {
  const [, bracketed, bare = '', rest = ''] = /^(?:\[((?:[^\]]|\]\])*)\]|(\S*))\s*(.*)$/s.exec(argument) ?? [];
  return { name: bracketed?.replaceAll(']]', ']') ?? bare, rest };
}

/** Which of some parts to show: the one named, or all. */
function partsIn<Part extends string>(argument: string, parts: readonly Part[]): readonly Part[] {
  const chosen = parts.filter((part) => argument === '' || argument === part);
  if (chosen.length === 0) throw usageError(`Write ${parts.join(' or ')}, or nothing.`);
  return chosen;
}

async function set(argument: string, { session }: Runner): Promise<void> {
  const { name, value } = assignmentIn(argument);
  if (name === undefined || value === undefined) await session.say(session.properties.lines(name));
  else session.properties.set({ [name]: value });
}

async function log(argument: string, { session }: Runner): Promise<void> {
  const { name, value } = assignmentIn(argument);
  if (name === undefined || value === undefined) await session.say(session.logs.lines(name));
  else session.logs.set(name, value);
}

async function file(argument: string, runner: Runner): Promise<void> {
  const { session } = runner;
  const path = argument === '' || argument === '=' ? session.lastFile : argument;
  if (path === undefined) throw usageError('No file has been run.');
  await (argument === '' ? session.say([path]) : runner.runFile(path));
}

async function list(argument: string, { session }: Runner): Promise<void> {
  const parts = partsIn(argument, ['cmd', 'result']);
  if (parts.includes('cmd') && session.lastEntry) await session.say([session.lastEntry.text]);
  if (parts.includes('result') && session.lastAnswer) await session.show(session.lastAnswer);
}

async function func(name: string, { session }: Runner): Promise<void> {
  const functions = (await session.connection.open()).engine.functions();
  const names = [...new Set(functions.map((each) => each.name))].sort();
  if (name === '') return session.say(names);

  const found = functions.filter((each) => each.name.toUpperCase() === name.toUpperCase());
  if (found.length === 0) throw usageError(`There is no function ${name}.`, { suggestions: nearestNames(name, names) });
  return session.say(
    found.flatMap(({ name, summary, signatures }) => [
      `${name}: ${summary}`,
      ...signatures.map(({ text, returns }) => `  ${text} → ${returns}`),
    ]),
  );
}

async function param(argument: string, { session }: Runner): Promise<void> {
  const { parameters } = session;
  const { name, value } = assignmentIn(argument);
  if (name === 'null') parameters.clear();
  else if (name !== undefined && value === 'null') parameters.delete(name);
  else if (name !== undefined && value !== undefined) parameters.set(name, value.replace(/^(["'])(.*)\1$/s, '$2'));
  else await session.say([...parameters].filter(([key]) => key === (name ?? key)).map((entry) => entry.join('=')));
}

async function cube(argument: string, { session }: Runner): Promise<void> {
  const { engine, catalog } = await session.connection.open();
  const options = session.askerFor(catalog);
  if (argument === '') return session.say((await engine.cubes(options)).map(({ name }) => name));

  const { name: written, rest } = cubeNameIn(argument);
  const name = await engine.browse(written, async (browser) => browser.cube.name, options);
  const { name: attribute, value } = assignmentIn(rest);
  if (attribute === 'clearCache') return void (await engine.cache.flush({ cube: name }));
  if (attribute === 'caching' && /^(true|false)$/.test(value ?? '')) {
    return void session.uncachedCubes[value === 'false' ? 'add' : 'delete'](name);
  }
  if (attribute !== undefined) throw usageError('Write caching=true, caching=false or clearCache.');

  const declared = engine.schema.cubes.find((each) => each.name === name);
  const facts = declared?.relation?.kind === 'table' ? declared.relation.name : declared?.relation?.alias;
  const isCached = declared?.cache !== false && !session.options.nocache && !session.uncachedCubes.has(name);
  return session.say([`facttable=${facts ?? ''}`, `caching=${isCached}`]);
}

async function error(argument: string, { session }: Runner): Promise<void> {
  const parts = partsIn(argument, ['msg', 'stack']);
  const { lastError } = session;
  if (lastError === undefined) return;
  if (parts.includes('msg')) await session.say([describeFailure(lastError)]);
  if (parts.includes('stack') && lastError instanceof Error) await session.say([lastError.stack ?? '']);
}

async function expr(argument: string, runner: Runner): Promise<void> {
  const { name, rest } = cubeNameIn(argument);
  if (rest === '') throw usageError('Write expr, a cube and an expression.');

  // CmdRunner's users put the expression in single quotes, as in a formula.
  const parsed = parseExpression(rest);
  const expression = parsed.kind === 'string' && rest.startsWith("'") ? parseExpression(parsed.value) : parsed;
  const measure = '[Measures].[Expression]';
  const select = parseQuestion(`SELECT ${measure} ON 0 FROM ${quoteName(name)}`) as SelectStatement;
  await runner.evaluate({
    ...select,
    formulas: [{ kind: 'member', name: parseIdentifier(measure), expression, properties: [] }],
  });
}

async function format(name: string, { session }: Runner): Promise<void> {
  const choices = outputFormats.filter((each) => each !== 'xlsx');
  const chosen = choices.find((each) => each === name);
  if (name === '') await session.say([session.format]);
  else if (chosen === undefined) throw usageError(`The format is one of ${choices.join(', ')}.`);
  else session.format = chosen;
}
