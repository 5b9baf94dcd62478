import { expect, onTestFinished, test, vi } from 'vitest';

test.each([
  { example: 'function', lines: ['Lyon: 41', 'Oslo: 31'] },
  { example: 'aggregator', lines: ['All Cities: 30', 'Lyon: 0', 'Oslo: 10'] },
  { example: 'formatters', lines: ['LYON: ####', 'OSLO: ###', '9 people in Lyon', '7 people in Oslo'] },
  { example: 'member-reader', lines: ['Brass: 60', 'Strings: 10'] },
  { example: 'cell-reader', lines: ['All Cities: 70%', 'Lyon: 100%', 'Oslo: 50%'] },
  { example: 'schema-processor', lines: ['Units: 70', 'Largest: 40'] },
  { example: 'change-listener', lines: ['Oslo: 30', 'Oslo: 35'] },
  { example: 'role-provider', lines: ['All Cities: 30', 'Oslo: 30'] },
  { example: 'translations', lines: ['Units sold: 70.0', 'Stückzahl: 70,0'] },
])('$example', async ({ example, lines }) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(/* @vite-ignore */ `./${example}.ts`);
  expect(log.mock.calls.flat()).toEqual(lines);
});
