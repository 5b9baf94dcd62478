import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, types } from '../../../compile/define.ts';
import type { Calc } from '../../../evaluation/calc.ts';
import { ignoresCase, withoutCase } from '../../operators/letter-case.ts';
import { BadArgument } from '../bad-argument.ts';
import { defineFormula, formulaOverload } from '../formula.ts';

const COMPARE = types.integer
  .optional()
  .doc('Case matters, except in a `Member_Caption` or with `compatibility`. There it matters only if this is 0.');

const BINARY = 0;

type Fold = (text: string) => string;

const asWritten: Fold = (text) => text;

/** What the texts of a call are compared by. */
function foldOf({ nodes, settings }: CallSite<Readonly<Record<string, Calc | undefined>>>, compare?: number): Fold {
  const texts = Object.values(nodes).filter((node) => node !== undefined);
  return compare !== BINARY && ignoresCase(texts, settings) ? withoutCase : asWritten;
}

function positionOf(text: string, sought: string, from: number, fold: Fold): number {
  return fold(text).indexOf(fold(sought), from) + 1;
}

/** The index of a position that counts from 1. Only -1, the default, may stand below that. */
function indexOfStart(start: number, byDefault: number): number {
  if (start === -1) return byDefault;
  if (start >= 1) return start - 1;
  throw new BadArgument('start', '1 or more, or -1', start);
}

const inStr = defineFunction({
  name: 'InStr',
  summary: 'The position, from 1, at which a text first holds another, or 0.',
  examples: [
    { mdx: 'InStr("banana", "an")', gives: '2' },
    { mdx: 'InStr(3, "banana", "an")', gives: '4' },
  ],
  overloads: [
    formulaOverload('InStr', {
      params: { text: types.string, sought: types.string },
      returns: types.integer,
      compute: ({ text, sought }, call) => positionOf(text, sought, 0, foldOf(call)),
    }),
    formulaOverload('InStr', {
      params: {
        start: types.integer.doc('The first position at which a match may begin.'),
        text: types.string,
        sought: types.string,
        compare: COMPARE,
      },
      returns: types.integer,
      compute: ({ start, text, sought, compare }, call) =>
        positionOf(text, sought, indexOfStart(start, 0), foldOf(call, compare)),
    }),
  ],
});

const inStrRev = defineFormula({
  name: 'InStrRev',
  summary: 'The position, from 1, at which a text last holds another, or 0.',
  examples: [{ mdx: 'InStrRev("banana", "an")', gives: '4' }],
  params: {
    text: types.string,
    sought: types.string,
    start: types.integer.optional().doc('The last position at which a match may begin. -1 is the end.'),
    compare: COMPARE,
  },
  returns: types.integer,
  compute: ({ text, sought, start = -1, compare }, call) => {
    const fold = foldOf(call, compare);
    return fold(text).lastIndexOf(fold(sought), indexOfStart(start, text.length)) + 1;
  },
});

const replace = defineFormula({
  name: 'Replace',
  summary: 'A text with another put in place of each occurrence of a third.',
  examples: [
    { mdx: 'Replace("banana", "a", "o")', gives: '"bonono"' },
    { mdx: 'Replace("banana", "a", "o", 3, 1)', gives: '"banona"' },
  ],
  params: {
    text: types.string,
    sought: types.string,
    replacement: types.string,
    start: types.integer.optional().doc('Where the search begins, from 1. The text before it is kept.'),
    count: types.integer.optional().doc('The most occurrences to replace. -1, the default, is all.'),
    compare: types.integer.optional().doc('Ignored: case always matters.'),
  },
  returns: types.string,
  compute: ({ text, sought, replacement, start = 1, count = -1 }, { execution: { budget } }) => {
    if (sought === '') return text;
    let result = '';
    let copied = 0;
    let found = text.indexOf(sought, start - 1);
    for (let done = 0; found >= 0 && done !== count; done++) {
      budget.step();
      result += text.slice(copied, found) + replacement;
      budget.checkStringLength(result.length);
      copied = found + sought.length;
      found = text.indexOf(sought, copied);
    }
    budget.checkStringLength(result.length + text.length - copied);
    return result + text.slice(copied);
  },
});

const strComp = defineFormula({
  name: 'StrComp',
  summary: 'Whether a text comes before another by its character codes (-1), is the same (0) or comes after it (1).',
  examples: [{ mdx: 'StrComp("apple", "pear")', gives: '-1' }],
  params: { first: types.string, second: types.string, compare: COMPARE },
  returns: types.integer,
  compute: ({ first, second, compare }, call) => {
    const fold = foldOf(call, compare);
    return Number(fold(first) > fold(second)) - Number(fold(first) < fold(second));
  },
});

export const searchingFunctions = [inStr, inStrRev, replace, strComp];
