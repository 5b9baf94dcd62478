import { describe, expect, test } from 'vitest';
import { parseExpression, parseStatement, print, rewrite } from '../index.ts';

describe('print', () => {
  test.each([
    ['a looser left operand', 'x * c', 'a + b', '(a + b) * c'],
    ['a right operand of the same rank', 'c - x', 'a - b', 'c - (a - b)'],
    ['no left operand of the same rank', 'x - c', 'a - b', 'a - b - c'],
    ['a receiver', 'x.Item(0)', 'a * b', '(a * b).Item(0)'],
    ['a number before a dot', 'x.f()', '1', '(1).f()'],
    ['the operand of a sign', '-x', 'a + b', '-(a + b)'],
    ['no second sign, but keeps it apart', '-x', '-a', '- -a'],
    ['a NOT under a comparison', 'c = x', 'NOT a', 'c = (NOT a)'],
    ['an EXISTING that would take too much', 'x * c', 'EXISTING a', '(EXISTING a) * c'],
    ['an alias in a CAST', 'CAST(x AS t)', 'a AS b', 'CAST((a AS b) AS t)'],
  ])('puts parentheses around %s', (_rule, outer, inner, printed) => {
    const built = rewrite(parseExpression(outer), (node) => (print(node) === 'x' ? parseExpression(inner) : node));
    expect(print(built)).toBe(printed);
  });

  test('brackets a built name that needs it', () => {
    const segments = ['a', 'From', 'b] c', '1'].map((text) => ({ kind: 'name', text, quoted: false }));
    expect(print({ kind: 'identifier', segments })).toBe('a.[From].[b]] c].[1]');
  });

  test('lays out a statement, a formula or an expression', () => {
    const query = parseStatement('with member m as f(first, second) select from c');
    const pretty = (node) => print(node, { pretty: true, width: 12 });
    expect(print(query, { pretty: true })).toBe('WITH\n  MEMBER m AS f(first, second)\nSELECT\nFROM c');
    expect(pretty(query.formulas[0])).toBe('MEMBER m AS\n  f(\n    first,\n    second\n  )');
    expect(pretty(query.formulas[0].expression)).toBe('f(\n  first,\n  second\n)');
  });
});
