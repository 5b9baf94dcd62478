import { describe, expect, test } from 'vitest';
import { splitStatements, tokenize } from '../index.ts';

describe('tokenize', () => {
  test.each([
    ['tells keywords from words', 'select Sales', 'keyword select|word Sales'],
    ['reads names, keys and parameters', '[a].&[b] @c', 'name [a]|symbol .|key &[b]|parameter @c'],
    ['reads literals and operators', `1e3<>'a'`, `number 1e3|symbol <>|string 'a'`],
    ['keeps comments', '/* a */ -- b', 'comment /* a */|comment -- b'],
    ['goes on after a stray character', 'a # b', 'word a|invalid #|word b'],
    ['ends an unclosed name with its line', '[a b\nc', 'unclosed [a b|word c'],
    ['ends an unclosed string with the text', '"a\nb', 'unclosed "a\nb'],
  ])('%s', (_rule, text, tokens) => {
    const described = tokenize(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
    expect(described.join('|')).toBe(tokens);
  });
});

describe('splitStatements', () => {
  test.each([
    ['splits at semicolons', 'a b; c;', ['a b', 'c']],
    ['not in names, strings or comments', '[;] ";" /*;*/ -- ;\n a', ['[;] ";" /*;*/ -- ;\n a']],
    ['leaves out what is empty or only comment', '; -- a\n b;; /* c */', ['b']],
  ])('%s', (_rule, script, texts) => {
    expect(splitStatements(script).map(({ text }) => text)).toEqual(texts);
  });

  test('tells a shell whether to read on', () => {
    expect(splitStatements(' a ; "b;')).toEqual([
      { text: 'a', start: 1, end: 2, terminated: true },
      { text: '"b;', start: 5, end: 8, terminated: false },
    ]);
  });
});
