import { describe, expect, test } from 'vitest';
import { describeError } from './index.ts';

function errorIn(marked, name) {
  const source = { text: marked.replace(/[«»]/g, ''), name };
  return { code: 'MDX_X', message: 'No.', span: { source, start: marked.indexOf('«'), end: marked.indexOf('»') - 1 } };
}

describe('describeError', () => {
  test.each([
    ['underlines the span on its line', 'a\r\nb «cd» e\nf', 'MDX_X at 2:3: No.\n  b cd e\n    ^^'],
    ['stops at the end of the line', '«a\nb»', 'MDX_X at 1:1: No.\n  a\n  ^'],
    ['points past the end of the text', 'a«»', 'MDX_X at 1:2: No.\n  a\n   ^'],
    ['keeps control characters off the terminal', '\t\u001b«a»', 'MDX_X at 1:3: No.\n   \ufffda\n    ^'],
    ['allows for wide characters', '日«本»', 'MDX_X at 1:2: No.\n  日本\n    ^^'],
    [
      'shows a window of a long line',
      `${'a'.repeat(500)}«b»${'c'.repeat(500)}`,
      `MDX_X at 1:501: No.\n  …${'a'.repeat(40)}b${'c'.repeat(59)}…\n  ${' '.repeat(41)}^`,
    ],
  ])('%s', (_rule, marked, described) => {
    expect(describeError(errorIn(marked))).toBe(described);
  });

  test('names the source', () => {
    expect(describeError(errorIn('«a»', 'report.mdx'))).toMatch(/^MDX_X at 1:1 in report\.mdx: No\.\n/);
  });

  test.each([
    [[], 'MDX_X: No.'],
    [['[a]'], 'MDX_X: No. Did you mean [a]?'],
    [['a', 'b', 'c\u0007'], 'MDX_X: No. Did you mean a, b or c\ufffd?'],
  ])('lists the suggestions %j', (suggestions, described) => {
    expect(describeError({ code: 'MDX_X', message: 'No.', suggestions })).toBe(described);
  });
});
