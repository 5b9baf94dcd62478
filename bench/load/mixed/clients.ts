import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { cellsOf, XmlaClient, xmlaEnvelope } from '../xmla-client.ts';
import { COLUMNS, ROWS } from './grid.ts';

export interface Kind {
  readonly name: string;
  readonly clients: number;
  /** Gives `right`, `stalled` or the code of a limit. It throws for a wrong answer, and for any other failure. */
  ask(url: string, signal: AbortSignal): Promise<string>;
  /** The outcome that it must have at least once, lest a server that refuses everything pass. */
  readonly expected: string;
}

interface JsonAnswer {
  readonly cells?: readonly ({ readonly value: unknown } | null)[];
  readonly rows?: readonly (readonly unknown[])[];
  readonly error?: { readonly code: string; readonly message: string };
}

const TEXT_LENGTH = 10_000;
const gridOf = (rows: number): string => `SELECT [C].Children ON 0, Head([R].Children, ${rows}) ON 1 FROM [Grid]`;
const textsOf = (length: number): string => `WITH MEMBER [Measures].[T] AS Space(${length}) || [R].CurrentMember.Name
  SELECT Head([C].Children, 8) ON 0, Head([R].Children, 1000) ON 1 FROM [Grid] WHERE [Measures].[T]`;

const isGrid = (values: readonly unknown[], rows: number): boolean =>
  values.length === rows * COLUMNS && values.every((value, ordinal) => value === ordinal);
const valuesOf = ({ cells = [] }: JsonAnswer): unknown[] => cells.map((cell) => cell?.value);
const isTexts = (answer: JsonAnswer): boolean =>
  answer.cells?.length === 8000 &&
  valuesOf(answer).every((value, ordinal) => value === ' '.repeat(TEXT_LENGTH) + Math.floor(ordinal / 8));

export const KINDS: readonly Kind[] = [
  json('JSON, 288,000 cells', 8, { mdx: gridOf(ROWS) }, (answer) => isGrid(valuesOf(answer), ROWS)),
  json('JSON, 8,000 long texts', 1, { mdx: textsOf(TEXT_LENGTH) }, isTexts),
  { ...json('JSON, 8 GB of texts', 1, { mdx: textsOf(1_000_000) }, () => false), expected: 'LIMIT_MEMORY' },
  json('JSON, 240 cells', 4, { mdx: gridOf(1) }, (answer) => isGrid(valuesOf(answer), 1)),
  json('JSON, a body of 4 MB', 4, { mdx: gridOf(1) + ' '.repeat(4e6) }, (answer) => isGrid(valuesOf(answer), 1)),
  json(
    'JSON, drill-through',
    1,
    { mdx: gridOf(3), members: ['[C].[7]', '[R].[2]'], returns: ['[Measures].[N]'] },
    ({ rows }) => String(rows) === String(2 * COLUMNS + 7),
  ),
  { name: 'XMLA, 24,000 cells', clients: 4, ask: askXmla, expected: 'right' },
  stalled(
    'XMLA, stalled drill-through',
    10,
    '/xmla',
    xmlaEnvelope('DRILLTHROUGH SELECT FROM [Grid] RETURN [Note].[Note]'),
  ),
  stalled('JSON, stalled', 4, '/api/v1/query', JSON.stringify({ mdx: gridOf(ROWS) })),
];

function json(name: string, clients: number, fields: object, isRight: (answer: JsonAnswer) => boolean): Kind {
  const path = 'members' in fields ? '/api/v1/drillthrough' : '/api/v1/query';
  const body = JSON.stringify(fields);
  async function ask(url: string): Promise<string> {
    const chunks: Buffer[] = await (await post(url + path, body)).toArray();
    const answer: JsonAnswer = JSON.parse(Buffer.concat(chunks).toString());
    if (answer.error) return limitIn(`${answer.error.code}: ${answer.error.message}`);
    if (isRight(answer)) return 'right';
    throw new Error('The answer is wrong.');
  }
  return { name, clients, ask, expected: 'right' };
}

async function askXmla(url: string): Promise<string> {
  const client = new XmlaClient(`${url}/xmla`, {});
  try {
    if (isGrid(Array.from(cellsOf(await client.execute(gridOf(100)))), 100)) return 'right';
  } catch (error) {
    return limitIn((error as Error).message);
  } finally {
    client.close();
  }
  throw new Error('The answer is wrong.');
}

/** It reads only the start, and never hangs up before the run has been judged: only the server can free what it holds. */
function stalled(name: string, clients: number, path: string, body: string): Kind {
  async function ask(url: string, signal: AbortSignal): Promise<string> {
    const response = await post(url + path, body);
    await once(response, 'readable');
    const start = String(response.read());
    if (start.includes('<faultstring>') || response.statusCode !== 200) return limitIn(start);
    response.on('error', () => {}).socket.unref();
    await sleep(20_000, undefined, { signal }).catch(() => {});
    return 'stalled';
  }
  return { name, clients, ask, expected: 'stalled' };
}

async function post(url: string, body: string): Promise<IncomingMessage> {
  const headers = { 'content-type': body.startsWith('<') ? 'text/xml' : 'application/json' };
  const sent = request(url, { method: 'POST', agent: false, headers }).end(body);
  const [response] = await once(sent, 'response');
  sent.on('error', () => {});
  return response;
}

function limitIn(text: string): string {
  const code = /LIMIT_[A-Z_]+/.exec(text)?.[0];
  if (code === undefined) throw new Error(text.slice(0, 300));
  return code;
}
