import { expect, test } from 'vitest';
import { answerOf, differencesIn, questionOf } from './differences.ts';
import { readPages } from './pages.ts';
import { sampleEngine } from './sample-engine.ts';

const differences = differencesIn(readPages('docs').find(({ path }) => path === 'docs/migrating.md').text);
const engine = await sampleEngine();

test('the page has its tables', () => {
  expect(differences.length).toBeGreaterThan(50);
});

test.each(differences)('$ask gives $answer', async ({ ask, answer }) => {
  expect(await answerOf(engine, questionOf(ask))).toBe(answer);
});
