import { inspect } from 'node:util';
import { type Answer, evaluate } from '../evaluate/evaluate.ts';
import type { Model } from '../model/model.ts';
import type { Query } from '../query/query.ts';
import { toMdx } from '../query/to-mdx.ts';
import { askEngine, type Engine } from './ask-engine.ts';
import { differenceOf } from './difference.ts';
import { shrink } from './shrink.ts';

/**
 * Gives the evaluator's answer if the engine's is the same. Else it throws, with the smallest query that it can find
 * on which they differ in the same way.
 */
export async function holdEngine(engine: Engine, model: Model, query: Query, label: string): Promise<Answer> {
  const expected = evaluate(model, query);
  const first = await askEngine(engine, query);
  const difference = differenceOf(expected, first);
  if (!difference) return expected;

  // The answers are kept, as a fault of the cache may not show twice.
  let smallest = { expected, actual: first };
  const shrunk = await shrink(query, async (candidate) => {
    const answer = answerIfWellFormed(model, candidate);
    if (!answer) return false;
    const actual = await askEngine(engine, candidate);
    if (differenceOf(answer, actual) !== difference) return false;
    if (actual.kind === 'error' && first.kind === 'error' && actual.message !== first.message) return false;
    smallest = { expected: answer, actual };
    return true;
  });
  const role = model.roles.find(({ name }) => name === shrunk.role);
  const lines = [
    `${label}: the engine and the naive evaluator differ (${difference}).`,
    toMdx(shrunk),
    role && `role:   ${show(role.hierarchies)}`,
    `naive:  ${show(smallest.expected)}`,
    `engine: ${show(smallest.actual)}`,
  ];
  throw new Error(lines.filter(Boolean).join('\n'));
}

function answerIfWellFormed(model: Model, query: Query): Answer | undefined {
  try {
    return evaluate(model, query);
  } catch {
    return undefined;
  }
}

function show(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, breakLength: Infinity, compact: true });
}
