import { readFile } from 'node:fs/promises';
import { describeFunctions } from '@cubewright/calc/internal';
import { expect, test } from 'vitest';
import { FUNCTION_PAGE, functionPage } from './function-page.ts';

const functions = describeFunctions();

test('every function has a summary and an example', () => {
  const undocumented = functions.filter(({ summary, examples }) => summary.trim() === '' || examples.length === 0);
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});

test('every entry has an anchor of its own', () => {
  expect(new Set(functionPage(functions).match(/<a id="[^"]+">/g)).size).toBe(functions.length);
});

test('the page is up to date', async () => {
  const page = (await readFile(FUNCTION_PAGE, 'utf8')).replaceAll('\r\n', '\n');
  expect(page === functionPage(functions), 'functions.md is stale: npm run --prefix docs functions').toBe(true);
});
