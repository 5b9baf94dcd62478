import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { validateSchema } from '../src/index.ts';

/** A valid schema that uses every element, written as the writer would write it. */
export const everything = readFileSync(new URL('everything.xml', import.meta.url), 'utf8');
export const everything4 = readFileSync(new URL('everything4.xml', import.meta.url), 'utf8');

/** Expects just the given problems, as `severity CODE`, at the places marked with ▸. */
export function expectProblems(marked, expected, options = {}) {
  const parts = marked.split('▸');
  const places = parts.slice(1).map((_, index) => {
    const lines = parts
      .slice(0, index + 1)
      .join('')
      .split(/\r\n?|\n/);
    return `${lines.length}:${lines.at(-1).length + 1}`;
  });
  const problems = validateSchema(parts.join(''), options);
  expect(problems.map(({ severity, code, line, column }) => `${severity} ${code} ${line}:${column}`)).toEqual(
    [expected].flat().map((problem, index) => `${problem} ${places[index]}`),
  );
  return problems;
}
