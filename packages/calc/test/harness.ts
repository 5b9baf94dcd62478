import { parseStatement } from '@cubewright/mdx-parser';
import { expect } from 'vitest';
import { createFunctionRegistry, DEFAULT_CALC_SETTINGS, executeQuery, PluginCatalog } from '../src/internal.ts';
import { memorySource } from '../src/memory/memory-source.ts';
import { coldSource } from './cold-source.ts';
import { watchingReads } from './declared-reads.ts';
import { shop } from './shop.ts';

const builtIns = createFunctionRegistry();
const UNOPTIMISED = { predictLoads: false, sparseEvaluation: false, bulkReads: false, memoization: false };

/**
 * Runs a query once. Options: `cube` (a memory definition; the shop unless given), `settings`, `functions` (a plug-in's)
 * or a whole `registry`, `locale`, `parameters`, `signal`, and `wrap` for the source.
 */
export function run(mdx, { cube: definition = shop, settings, wrap = (source) => source, ...rest } = {}) {
  const { cube, source } = memorySource(definition);
  return executeQuery(parseStatement(mdx), {
    ...rest,
    cube,
    source: wrap(source),
    functions: registryOf(rest),
    settings: { ...DEFAULT_CALC_SETTINGS, ...settings },
  });
}

function registryOf({ functions, registry }) {
  if (registry || !functions) return registry ?? builtIns;
  return createFunctionRegistry(new PluginCatalog([{ name: 'test', spiVersion: 1, functions }]).all('functions'));
}

export const cellsOf = (result) => Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal));

const summaryOf = (result) => ({
  axes: [result.slicer, ...result.axes].map((axis) => axis.tuples.map((tuple) => tuple.map((each) => each.uniqueName))),
  warnings: result.warnings.map(({ code }) => code).sort(),
  cells: cellsOf(result).map(({ value, formatted, error }) => error?.code ?? [value, formatted]),
});

/** A source that counts what it is asked, and refuses everything once it is closed. */
function watchedSource(source) {
  const watch = (target) =>
    new Proxy(target, {
      get(_, name) {
        if (watched.isClosed) throw new Error(`A kept query asked the source of an earlier run for ${String(name)}.`);
        if (typeof target[name] !== 'function') return target[name];
        return (...args) => {
          if (name === 'reader') watched.readers++;
          return target[name](...args);
        };
      },
    });
  const [members, unrestrictedMembers, cells] = [source.members, source.unrestrictedMembers, source.cells].map(watch);
  const watched = { ...source, members, unrestrictedMembers, cells, readers: 0, isClosed: false };
  return watched;
}

/** Runs a query, and then its compiled form again, which must read its cells again and from the new source alone. */
async function runAgain(mdx, { cube: definition = shop, settings, wrap, ...rest }) {
  const { cube, source } = memorySource(definition);
  let kept: unknown;
  const keeper = { take: () => kept, put: (query) => (kept = query) };
  const shared = {
    ...rest,
    cube,
    keeper,
    functions: registryOf(rest),
    settings: { ...DEFAULT_CALC_SETTINGS, ...settings },
  };
  const [first, second] = [watchedSource(wrap?.(source) ?? source), watchedSource(wrap?.(source) ?? source)];
  const result = await executeQuery(parseStatement(mdx), { ...shared, source: first });
  if (kept === undefined) return result;
  first.isClosed = true;
  const again = await executeQuery(parseStatement(mdx), { ...shared, source: second });
  expect(second.readers, 'the grains that a kept query reads').toBe(first.readers);
  return again;
}

/** Runs a query warm, cold, unoptimised, sparsely and kept. All must agree, and no call may read more than it declares. */
export async function query(mdx, options = {}) {
  const result = await run(mdx, options);
  const cold = await run(mdx, { ...options, wrap: coldSource });
  const faults = new Set();
  const registry = watchingReads(registryOf(options), faults);
  const plain = await run(mdx, { ...options, registry, settings: { ...options.settings, ...UNOPTIMISED } });
  if (faults.size > 0) throw new Error([...faults].join('\n'));
  const sparse = await run(mdx, { ...options, settings: { ...options.settings, sparseEvaluation: 'always' } });
  const again = await runAgain(mdx, { ...options, settings: { bulkReads: 'always', ...options.settings } });
  expect(summaryOf(again), 'in bulk, from a kept query').toEqual(summaryOf(result));
  expect(summaryOf(sparse), 'evaluated sparsely').toEqual(summaryOf(result));
  expect(summaryOf(cold), 'from a cold source').toEqual(summaryOf(result));
  expect(summaryOf(plain), 'without optimisations').toEqual(summaryOf(result));
  return result;
}

/** The values of a query's cells, axis 0 fastest. A cell that failed gives its error's code. */
export async function values(mdx, options) {
  return cellsOf(await query(mdx, options)).map(({ value, error }) => error?.code ?? value);
}

/** An axis as names: `Q1`, or `Q1, Bikes` for a tuple. */
export const namesOf = (axis) => axis.tuples.map((tuple) => tuple.map((member) => member.name).join(', '));

// Beside those of `run`, the helpers below take the options `with` (definitions) and `where` (a slicer).
const select = (formulas, axis, { with: more = '', where, cube = shop } = {}) =>
  `${more || formulas ? 'WITH' : ''} ${more} ${formulas} SELECT ${axis} ON 0 FROM [${cube.name}] ${where ? `WHERE ${where}` : ''}`;

const expressionQuery = (expression, options) =>
  select(`MEMBER [Measures].[Answer] AS (${expression})`, '[Measures].[Answer]', options);

/** The cell of a scalar expression. */
export async function cellOf(expression, options) {
  return (await query(expressionQuery(expression, options), options)).cell(0);
}

/** The value of a scalar expression. It throws the error of a cell that failed. */
export async function scalar(expression, options) {
  const { value, error } = await cellOf(expression, options);
  if (error) throw error;
  return value;
}

/** The names of the tuples of a set, member or tuple. */
export async function memberNames(set, options) {
  return namesOf((await query(select('', set, options), options)).axes[0]);
}

/** Checks the code of the error that a statement or one of its cells gives and, if «marked», the text it points at. */
export async function expectQueryError(markedMdx, code, options) {
  const outcome = async (wrap) => cellsOf(await run(markedMdx.replace(/[«»]/g, ''), { ...options, wrap }));
  for (const wrap of [undefined, coldSource]) {
    const error = await outcome(wrap).then(
      (cells) => cells.find((cell) => cell.error)?.error,
      (thrown) => thrown,
    );
    expect(error?.code ?? error).toBe(code);
    const marked = /«(.*)»/s.exec(markedMdx)?.[1];
    if (marked !== undefined) expect(error.span?.source.text.slice(error.span.start, error.span.end)).toBe(marked);
  }
}

export const expectScalarError = (expression, code, options) =>
  expectQueryError(expressionQuery(expression, options), code, options);

export const expectSetError = (set, code, options) => expectQueryError(select('', set, options), code, options);
