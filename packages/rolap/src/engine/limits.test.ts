import { type ChildProcess, fork } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../index.ts';

const HEAP_MIB = process.env.CUBEWRIGHT_TEST_HEAP ?? '256';

let server: ChildProcess;
let unitsOf2024: number;

function reply() {
  return new Promise((resolve, reject) => {
    const died = (code, signal) => reject(new Error(`The process ended with ${signal ?? code}.`));
    server.once('exit', died).once('message', (message) => {
      server.off('exit', died);
      resolve(message);
    });
  });
}

async function start() {
  const execArgv = [`--max-old-space-size=${HEAP_MIB}`, '--import=tsx', '--conditions=@cubewright/source'];
  server = fork(new URL('../../test/capped-server.ts', import.meta.url), { execArgv, stdio: 'ignore' });
  unitsOf2024 = (await reply()).value;
}

async function ask(request) {
  // One death fails one test.
  if (!server.connected) await start();
  server.send(request);
  return reply();
}

beforeAll(start);
afterAll(() => void server.kill());

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index));
const onAxis = (set, formulas = '') => ({ query: `${formulas && `WITH ${formulas}`} SELECT ${set} ON 0 FROM Sales` });
const value = (formula, others = '') => onAxis('Measures.X', `${others} MEMBER Measures.X AS ${formula}`);
const forEachDay = (formula) => onAxis('{Measures.X} * [Time].[Day].Members', `MEMBER Measures.X AS ${formula}`);

const EVERYTHING = ['Time', 'Time.Weekly', 'Product', 'Store', 'Customer', 'Channel'].map(
  (name) => `[${name}].Members`,
);
const DAYS = '[Time].[Day].Members';
const PRODUCTS = '[Product].[Product].Members';
/** Few enough for maxTuples. */
const MILLIONS = `Head(${DAYS}, 700) * Head([Time.Weekly].Members, 700) * Head(${PRODUCTS}, 20)`;
const MANY = `Head(${DAYS}, 500) * Head([Time.Weekly].Members, 500)`;
const DAY_NAME = '[Time].CurrentMember.UniqueName';

const doubling = (first, twice) => [first, ...times(60, (n) => twice(n + 1, n))].join(' ');
const ENTITIES = doubling('<!ENTITY e0 "ha">', (next, n) => `<!ENTITY e${next} "&e${n};&e${n};">`);
const TEXTS = doubling(
  'MEMBER Measures.T0 AS Space(9)',
  (next, n) => `MEMBER Measures.T${next} AS UCase(Measures.T${n} || Measures.T${n})`,
);
const SETS = doubling(`SET S0 AS ${DAYS}`, (next, n) => `SET S${next} AS {S${n}, S${n}}`);

describe(`with a heap of ${HEAP_MIB} MiB and default settings`, () => {
  test.each([
    ['a crossjoin of every hierarchy', 'TUPLES', onAxis(EVERYTHING.join(' * '))],
    ['a crossjoin of millions', 'MEMORY', onAxis(MILLIONS)],
    [
      'every hierarchy on an axis of its own',
      'CELLS',
      { query: `SELECT ${EVERYTHING.map((set, n) => `${set} ON ${n}`)} FROM Sales` },
    ],
    ['millions of cells', 'MEMORY', { query: `SELECT ${MANY} ON 0, Head(${PRODUCTS}, 79) ON 1 FROM Sales` }],
    ['Generate of Generate', 'MEMORY', onAxis(`Generate(${DAYS}, Generate(${DAYS}, ${PRODUCTS}, ALL), ALL)`)],
    ['a Generate of distinct tuples', 'MEMORY', onAxis(`Generate(${PRODUCTS}, {[Product].CurrentMember} * ${MANY})`)],
    ['sets that double', 'MEMORY', onAxis('S60', SETS)],
    [
      'many large sets',
      'MEMORY',
      value(
        times(400, (n) => `Rank([Time].[2024], S${n})`).join(' + '),
        times(400, (n) => `SET S${n} AS Generate(${DAYS}, ${DAYS}, ALL)`).join(' '),
      ),
    ],
    ['100,000 nested brackets', 'NESTING_DEPTH', value(`${'('.repeat(100_000)}1${')'.repeat(100_000)}`)],
    ['as many in a text', 'NESTING_DEPTH', onAxis('StrToSet(String(100000, "{"))')],
    ['a statement of millions of tokens', 'STATEMENT_LENGTH', value(`1${'+1'.repeat(3_000_000)}`)],
    ['a sum of 200,000 terms', 'MEMORY|RECURSION', value(`1${'+1'.repeat(200_000)}`)],
    [
      'a chain of 4,000 calculated members',
      'RECURSION',
      value(
        'Measures.M0',
        `${times(4000, (n) => `MEMBER Measures.M${n} AS Measures.M${n + 1} + 1`).join(' ')} MEMBER Measures.M4000 AS 1`,
      ),
    ],
    [
      'a text that reads itself',
      'RECURSION|NESTING_DEPTH',
      value('StrToSet(Measures.T).Count', 'MEMBER Measures.T AS "StrToSet(Measures.T)"'),
    ],
    ['Space(1e12)', 'STRING_LENGTH', value('Space(1e12)')],
    ['texts that double', 'STRING_LENGTH', value('Measures.T60', TEXTS)],
    ['a long text as each sort key', 'MEMORY', onAxis(`Order(${DAYS}, Space(9000000) || ${DAY_NAME}, BASC)`)],
    ['a huge format string', 'PATTERN_LENGTH', value('1, FORMAT_STRING = String(9000000, "#")')],
    [
      'a long format string for each cell',
      'MEMORY',
      forEachDay(`1, FORMAT_STRING = String(90000, "x") || ${DAY_NAME}`),
    ],
    ['a format that repeats its text', 'STRING_LENGTH', value('Space(1000000), FORMAT_STRING = String(9000, ">")')],
    ['a pattern that repeats its parts', 'MEMORY', value('"a" MATCHES "(" || String(3000, "a") || "){1000}"')],
    ['a level of millions of members', 'MEMBERS', { query: 'SELECT [Crowd].Members ON 0 FROM Large' }],
    ['a drill-through of millions of rows', 'MEMORY', { drill: 'SELECT FROM Large' }],
    ['30 large queries at once', 'MEMORY', { ...forEachDay(`Space(40000) || ${DAY_NAME}`), times: 30 }],
    ['6 large statements at once', 'MEMORY', { ...value(`Count({1${',1'.repeat(200_000)}})`), times: 6 }],
    ['a schema of 500,000 values', 'SCHEMA_SIZE', { schema: `{"cubes":[${'{},'.repeat(500_000)}{}]}` }],
    ['an entity bomb', 'SCHEMA_EXPANSION', { schema: `<!DOCTYPE Schema [${ENTITIES}]><Schema name="&e60;"/>` }],
    ['a schema nested 100,000 deep', 'SCHEMA_DEPTH', { schema: `<Schema name="S">${'<Join>'.repeat(100_000)}` }],
    [
      'a schema of 300,000 elements',
      'SCHEMA_SIZE',
      { schema: `<Schema name="S">${'<Cube/>'.repeat(300_000)}</Schema>` },
    ],
  ])('%s is refused, and the next query is right', async (_, code, request) => {
    const refusal = await ask(request);
    expect(refusal).toMatchObject({ code: expect.stringMatching(`^LIMIT_(${code})$`) });
    expect(
      Object.keys(DEFAULT_SETTINGS).some((name) => refusal.message.includes(name)),
      refusal.message,
    ).toBe(true);
    expect(await ask(value('(Measures.Units, [Time].[2024])'))).toEqual({ value: unitsOf2024 });
  });

  test('a query that grows between its pauses meets its own limit before that of the heap', async () => {
    const refusal = await ask(forEachDay(`Space(9000000) || ${DAY_NAME}`));
    expect(refusal).toMatchObject({ code: 'LIMIT_MEMORY', message: expect.stringContaining('maxQueryBytes') });
  });

  test.each([
    ['a member', value('Measures.X + 1')],
    ['two members', value('Measures.Y', 'MEMBER Measures.Y AS Sum([Time].Members, Measures.X)')],
    ['a set', onAxis('S', 'SET S AS {S, S}')],
  ])('the endless recursion of %s is told as a cycle', async (_, request) => {
    expect(await ask(request)).toMatchObject({ code: 'MDX_CYCLE' });
  });

  test.each([
    [
      'a set of 50,000 listed members',
      value(`Count({${times(50_000, (n) => `[Time].[2024].[Q${1 + (n % 4)}]`)}})`),
      50_000,
    ],
    [
      'a set of 50,000 different members',
      {
        query: `WITH MEMBER Measures.X AS Count(Distinct({${times(50_000, (n) => `[Crowd].[Person ${n}]`)}})) SELECT Measures.X ON 0 FROM Large`,
      },
      50_000,
    ],
    ['a sum of 2,000 terms', value(times(2000, (n) => n + 1).join(' + ')), 2_001_000],
    [
      'a sum of 2,000 calculated members',
      value(
        times(2000, (n) => `Measures.M${n}`).join(' + '),
        times(2000, (n) => `MEMBER Measures.M${n} AS 2`).join(' '),
      ),
      4000,
    ],
    ['a sort of 250,000 tuples', value(`Count(Order(Distinct(${MANY}), Len(${DAY_NAME}), BDESC))`), 250_000],
    [
      'a heapful of texts that are dropped',
      value(`Sum(Head(${DAYS}, 60), Len(UCase(Space(2500000) || Left(${DAY_NAME}, 1))))`),
      150_000_060,
    ],
  ])('%s just works', async (_, request, expected) => {
    expect(await ask(request)).toEqual({ value: expected });
  });
});
