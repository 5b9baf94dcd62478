import { describe, expect, test } from 'vitest';
import { errorOf } from '../../test/helpers.ts';
import { formatMdx, parseExpression, parseIdentifier, parseStatement, print, rewrite, walk } from '../index.ts';

describe('limits', () => {
  test.each([
    ['SELECT ', '('],
    ['SELECT ', '{'],
    ['SELECT ', 'f('],
    ['SELECT ', '- '],
    ['SELECT ', 'NOT '],
    ['SELECT ', 'EXISTING '],
    ['SELECT ', 'CASE '],
    ['SELECT ', 'CAST('],
    ['SELECT ', 'a OR b AND c = d + e * f ^ ('],
    ['', 'SELECT FROM ('],
  ])('refuses %j and 100,000 times %j', (start, opener) => {
    expect(errorOf(() => parseStatement(start + opener.repeat(100_000)))).toMatchObject({
      code: 'LIMIT_NESTING_DEPTH',
      message: expect.stringContaining('500 levels that maxNestingDepth allows'),
    });
  });

  test('allows exactly maxNestingDepth levels', () => {
    expect(print(parseExpression('{(a), (b)}', { maxNestingDepth: 2 }))).toBe('{(a), (b)}');
    expect(errorOf(() => parseExpression('{((a))}', { maxNestingDepth: 2 })).column).toBe(3);
  });

  test('a maxNestingDepth beyond the call stack still gives a coded error', () => {
    const error = errorOf(() => parseExpression('('.repeat(100_000), { maxNestingDepth: Number.POSITIVE_INFINITY }));
    expect(error.code).toBe('LIMIT_NESTING_DEPTH');
  });

  test.each([parseStatement, parseExpression, parseIdentifier, formatMdx])('%o heeds maxStatementLength', (read) => {
    expect(errorOf(() => read('abcd', { maxStatementLength: 3 }))).toMatchObject({
      code: 'LIMIT_STATEMENT_LENGTH',
      message: expect.stringContaining('maxStatementLength allows 3'),
    });
  });

  test('counts the tokens inside quoted formulas towards maxStatementTokens', () => {
    const text = "CREATE SET s AS '{a, b}'";
    expect(parseStatement(text, { maxStatementTokens: 10 }).kind).toBe('create');
    expect(errorOf(() => parseStatement(text, { maxStatementTokens: 9 }))).toMatchObject({
      code: 'LIMIT_STATEMENT_LENGTH',
      message: expect.stringContaining('9 tokens that maxStatementTokens allows'),
    });
  });

  test('reads a string of millions of quotes', () => {
    expect(parseExpression('"'.repeat(7_000_002)).value.length).toBe(3_500_000);
  });

  test.each([
    ['a set of 50,000 members', `{${Array.from({ length: 50_000 }, (_, n) => `[a].[${n}]`).join(', ')}}`, 50_001],
    ['a sum of 20,000 terms', `a${' + a'.repeat(19_999)}`, 39_999],
    ['a chain of 20,000 methods', `a${'.f()'.repeat(20_000)}`, 20_001],
    ['500 nested calls', `${'f('.repeat(500)}${')'.repeat(500)}`, 500],
  ])('%s is parsed, walked and printed', (_what, text, nodeCount) => {
    const tree = parseExpression(text);
    expect([...walk(tree)].length).toBe(nodeCount);
    expect(print(rewrite(tree, (node) => ({ ...node })))).toBe(text);
    expect(print(tree, { pretty: true }).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  });
});
