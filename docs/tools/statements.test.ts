import { parseStatement, splitStatements } from '@cubewright/mdx-parser';
import { expect, test } from 'vitest';
import { blocksOf, readPages } from './pages.ts';
import { sampleEngine } from './sample-engine.ts';

// The function reference holds expressions, which function-examples.test.ts runs.
const pages = readPages().filter(({ path }) => path !== 'docs/functions.md');
const blocks = pages.flatMap((page) => blocksOf(page, 'mdx'));

const engine = await sampleEngine();

async function valuesOf(mdx) {
  if (parseStatement(mdx).kind === 'drillthrough') return (await engine.drillthrough(mdx)).rows.flat();
  const result = await engine.query(mdx);
  const count = result.axes.reduce((product, axis) => product * axis.tuples.length, 1);
  return Array.from({ length: count }, (_, ordinal) => {
    const { value, error } = result.cell(ordinal);
    if (error) throw error;
    return value;
  });
}

test.each(blocks.map(({ path, line, code }) => [`${path}:${line}`, code]))('%s has an answer', async (_, code) => {
  for (const { text } of splitStatements(code)) {
    expect((await valuesOf(text)).filter((value) => value !== null)).not.toEqual([]);
  }
});
