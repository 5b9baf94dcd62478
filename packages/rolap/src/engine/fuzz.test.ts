import { tokenize } from '@cubewright/mdx-parser';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Random, randomQuery } from '../../test/random-queries.ts';
import { createEngine, type Engine, type Result } from '../index.ts';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 500);
const settings = { queryTimeout: 5, maxTuples: 20_000, maxCells: 20_000, maxStringLength: 100_000 };

const ODD_NUMBERS = ['0', '-1', '0.5', '1e308', '-1e18', '2147483648', '(0/0)', '(1/0)', 'NULL', 'TRUE', 'Now()'];
const ODD_TEXTS = ['""', '" "', '"["', '"\'"', '"\\"', '"\0"', '"\ud800"', '"__proto__"', '"[Time]"', '"{"', 'NULL'];
const ODD_MEMBERS = [
  '[Measures].[Margin]',
  '[Store].DefaultMember',
  '[Time].[2024].Parent',
  '[Time].[2024].Children.Item(99)',
  'StrToMember("[Time].[2024]")',
  'Dimensions(1).DefaultMember',
  'VisualTotals({[Time].[2024], [Time].[2024].[Q1]}).Item(0)',
];
const ODD_VALUES = [
  ...ODD_NUMBERS,
  ...ODD_TEXTS,
  ...['{}', '{}.Item(0)', '[Measures]', '[Measures].Members', '[Time]', '[Time].[Month]', '[constructor]'],
  ...['([Time].[2024], [Channel].DefaultMember)', '([Time].[2024].Children * [Channel].Members)'],
];

const USES_OF_VALUES = [
  (mdx) => `WITH MEMBER Measures.X AS ${mdx} SELECT Measures.X ON 0 FROM Sales`,
  (mdx) => `WITH MEMBER Measures.X AS ${mdx} SELECT Measures.X ON 0, NON EMPTY Product.Members ON 1 FROM Sales`,
  (mdx) => `WITH MEMBER Measures.X AS ${mdx} SELECT Order(Channel.Members, Measures.X) ON 0 FROM Sales`,
];
const USES_OF_SETS = [
  (mdx) => `SELECT ${mdx} ON 0 FROM Sales`,
  (mdx) => `SELECT NON EMPTY {${mdx}} * Customer.Members ON 0 FROM Sales`,
  (mdx) => `SELECT FROM Sales WHERE ${mdx}`,
  (mdx) => `SELECT Time.Members ON 0 FROM (SELECT ${mdx} ON 0 FROM Sales)`,
];

let database: Awaited<ReturnType<typeof openSample>>;
let engine: Engine;
beforeAll(async () => {
  database = await openSample({ size: 300 });
  engine = await createEngine({ schema: sampleSchema, database, settings });
});
afterAll(() => engine.close().then(() => database.close()));

/** Tokens, with each dotted name as one, so that most of the damage gets past the parser. */
function piecesOf(mdx: string): string[] {
  const pieces: string[] = [];
  for (const { text } of tokenize(mdx)) {
    const isInName =
      (text === '.' && pieces.at(-1)?.endsWith(']')) || (pieces.at(-1)?.endsWith('].') && text[0] === '[');
    if (pieces.at(-1)?.endsWith('].') && !isInName) pieces.push(pieces.pop()!.slice(0, -1), '.');
    pieces.push(isInName ? pieces.pop() + text : text);
  }
  return pieces;
}

function damaged(mdx: string, words: readonly string[], random: Random): string {
  const pieces = piecesOf(mdx);
  const placesOf = (pattern) => pieces.flatMap((piece, at) => (pattern.test(piece) ? [at] : []));
  for (let edits = 1 + random.below(2); edits > 0; edits--) {
    const [pattern, choices] = random.pick([
      [/^\d/, ODD_NUMBERS],
      [/^"/, ODD_TEXTS],
      [/^\[/, ODD_MEMBERS],
      [/^["\d[]/, ODD_VALUES],
      [/^[A-Z][a-z]/, words],
      [/./, pieces],
    ]);
    const places = placesOf(pattern);
    if (places.length > 0) pieces[random.pick(places)] = random.pick(choices);
  }
  return pieces.join(' ');
}

/** Reads all that a result makes only when it is asked for. */
function readWhole(result: Result): void {
  for (const axis of [...result.axes, result.slicer]) for (const member of axis.tuples.flat()) void member.uniqueName;
  for (let ordinal = 0; ordinal < Math.min(result.cellCount, 200); ordinal++) {
    const { formatted, error } = result.cell(ordinal);
    if (error) throw error;
    if (typeof formatted !== 'string') throw new Error('A cell has no text.');
  }
}

/** How often each prefix of a code came out, and the inputs that gave anything else. */
async function outcomesOf(inputs: readonly string[], use: (input: string) => Promise<unknown>, allowed: RegExp) {
  const counts: Record<string, number> = {};
  const bugs: string[] = [];
  for (const input of inputs) {
    const outcome = await use(input).then(
      () => 'answered',
      (error) => allowed.exec(error?.code)?.[0] ?? void bugs.push(`${input}\n${error?.stack}`),
    );
    if (outcome !== undefined) counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  if (process.env.FUZZ_RUNS) console.log(counts);
  return { counts, bugs };
}

test('a damaged query gets an answer or a coded error, and the engine stays right', async () => {
  const random = new Random(SEED);
  const functions = engine.functions();
  const words = functions.map(({ name }) => name).filter((name) => /^\w+$/.test(name));
  const examples = functions.flatMap((each) => each.examples);
  const damagedExample = () => {
    const { mdx, gives } = random.pick(examples);
    const use = random.pick(/^[{[(]/.test(gives) ? USES_OF_SETS : USES_OF_VALUES);
    return use(damaged(mdx, words, random));
  };
  const queries = Array.from({ length: RUNS }, (_, run) =>
    run % 5 === 0 ? damaged(randomQuery(SEED + run), words, random) : damagedExample(),
  );
  const ask = async (mdx) => {
    readWhole(await engine.query(mdx));
    if (random.below(4) === 0) await engine.drillthrough(mdx, { maxRows: 5 });
  };

  const { counts, bugs } = await outcomesOf(queries, ask, /^(MDX|LIMIT|ACCESS)_/);
  expect(bugs).toEqual([]);
  expect(counts.answered).toBeGreaterThan(RUNS / 5);
  const { rows } = await database.execute('SELECT sum(quantity) FROM sales');
  expect((await engine.query('SELECT Measures.Units ON 0 FROM Sales')).cell(0).value).toBe(Number(rows[0]![0]));
});

test('a schema with a wrong attribute loads and answers, or gives a coded error', async () => {
  const random = new Random(SEED);
  const attributes = [...sampleSchema.matchAll(/ (\w+)="([^"]*)"/g)];
  const edits = Array.from({ length: RUNS / 40 }, () => {
    const { 0: written, 1: name, index } = random.pick(attributes);
    const value = random.pick([random.pick(attributes.filter((other) => other[1] === name))[2], '', "']", '__proto__']);
    return JSON.stringify([index, written, random.below(4) === 0 ? '' : ` ${name}="${value}"`]);
  });
  const load = async (edit) => {
    const [index, written, replacement] = JSON.parse(edit);
    const schema = sampleSchema.slice(0, index) + replacement + sampleSchema.slice(index + written.length);
    const other = await createEngine({ schema, database, settings });
    try {
      const { uniqueName, hierarchies } = random.pick(await other.cubes());
      const rows = `${random.pick(hierarchies.slice(1)).uniqueName}.Members`;
      readWhole(await other.query(`SELECT Measures.AllMembers ON 0, Head(${rows}, 9) ON 1 FROM ${uniqueName}`));
    } finally {
      await other.close();
    }
  };

  const { counts, bugs } = await outcomesOf(edits, load, /^(SCHEMA|MDX|LIMIT|ACCESS|DATABASE|PLUGIN)_/);
  expect(bugs).toEqual([]);
  expect(counts.answered).toBeGreaterThan(0);
});
