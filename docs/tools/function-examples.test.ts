import { describeFunctions } from '@cubewright/calc/internal';
import { expect, test } from 'vitest';
import { sampleEngine } from './sample-engine.ts';

const engine = await sampleEngine();

async function asValue(mdx, cube) {
  const result = await engine.query(`WITH MEMBER [Measures].[x] AS (${mdx}) SELECT [Measures].[x] ON 0 FROM [${cube}]`);
  const { value, error } = result.cell(0);
  if (error) throw error;
  return value;
}

async function asSet(mdx, cube) {
  const result = await engine.query(`SELECT ${mdx} ON 0 FROM [${cube}]`);
  return result.axes[0].tuples.map((tuple) => tuple.map((member) => member.uniqueName));
}

const asElement = (mdx, cube) => asValue(`(${mdx}).UniqueName`, cube);

/** Both sides of an example, in the most exact reading that fits them: a member is compared by name, not by value. */
async function bothSides({ mdx, gives, cube = 'Sales' }) {
  const readings = gives === 'NULL' ? [asValue] : [asElement, asSet, asValue];
  const errors = [];
  for (const read of readings) {
    try {
      const expected = await read(gives, cube);
      return { expected, actual: await read(mdx, cube) };
    } catch (error) {
      if (!error.code?.startsWith('MDX_')) throw error;
      errors.push(`${read.name}: ${error.message}`);
    }
  }
  throw new Error(errors.join('\n'));
}

const examples = describeFunctions().flatMap(({ name, examples }) => examples.map((example) => [name, example]));

test.each(examples)('%s: %j', async (_, example) => {
  const { actual, expected } = await bothSides(example);

  const isNothing = expected === null || (Array.isArray(expected) && expected.length === 0);
  expect(isNothing, 'an empty result is written NULL or {}').toBe(['NULL', '{}'].includes(example.gives));
  const isFraction = Number.isFinite(expected) && typeof actual === 'number' && actual !== expected;
  if (isFraction) expect(actual / expected).toBeCloseTo(1, 9);
  else expect(actual).toEqual(expected);
});
