import { describe, expect, test } from 'vitest';
import { errorAt, textOf } from '../../test/helpers.ts';
import { parseExpression, parseIdentifier, print, quoteName, quoteString } from '../index.ts';

describe('parseIdentifier', () => {
  test.each([
    ['brackets are optional', '[a]]b].c', '[a]]b].c'],
    ['space around a segment is dropped', ' [ a ] . b ', '[ a ].b'],
    ['keywords and numbers need no brackets', 'Region.OR.2024', 'Region.[OR].[2024]'],
    ['a bare name may hold spaces and signs', 'a.Food & Drink - $5', 'a.[Food & Drink - $5]'],
    ['keys may be bare and compound', 'a.&7&[8].b', 'a.&[7]&[8].b'],
    ['brackets may hold a line break', '[a\nb]', '[a\nb]'],
  ])('%s', (_rule, text, printed) => {
    expect(print(parseIdentifier(text))).toBe(printed);
  });

  test('segments have spans', () => {
    expect(parseIdentifier(' a b .&[c]&d ').segments.map(({ span }) => textOf(span))).toEqual(['a b', '&[c]&d']);
  });

  test.each(['«»', 'a.«»', 'a.«.»b', 'a.«[b]]»', '[a] «b»', '[a]«,»[b]', 'a.Lag«(»1)'])('refuses %j', (marked) => {
    expect(errorAt(parseIdentifier, marked).code).toBe('MDX_SYNTAX');
  });
});

describe('quoting', () => {
  test.each(['', ']', 'a].[b', '"]]"', "' -- /*", '$&'])('%j stays one name and one string', (text) => {
    expect(parseExpression(quoteName(text)).segments).toMatchObject([{ text }]);
    expect(parseIdentifier(quoteName(text)).segments).toMatchObject([{ text }]);
    expect(parseExpression(quoteString(text))).toMatchObject({ kind: 'string', value: text });
  });
});
