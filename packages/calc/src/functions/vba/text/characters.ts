import { type BuiltInFunction, types } from '../../../compile/define.ts';
import { BadArgument, inRange, onlyNumber } from '../bad-argument.ts';
import { defineFormula } from '../formula.ts';

const TEXT = { text: types.string } as const;

const CODE_UNIT = { mask: 0xffff, noun: 'UTF-16 code' };
const LOW_BYTE = { mask: 0xff, noun: 'low byte' };

function codeOfCharacter(name: string, { mask, noun }: typeof CODE_UNIT): BuiltInFunction {
  return defineFormula({
    name,
    summary: `The ${noun} of the first character of a text.`,
    examples: [{ mdx: `${name}("A")`, gives: '65' }],
    params: TEXT,
    returns: types.integer,
    compute: ({ text }) => {
      if (text === '') throw new BadArgument('text', 'at least one character', text);
      return text.charCodeAt(0) & mask;
    },
  });
}

function characterOfCode(name: string, { mask, noun }: typeof CODE_UNIT): BuiltInFunction {
  return defineFormula({
    name,
    summary: `The character that has a given ${noun}.`,
    examples: [{ mdx: `${name}(65)`, gives: '"A"' }],
    params: { code: types.integer },
    returns: types.string,
    compute: ({ code }) => String.fromCharCode(code & mask),
  });
}

const lCase = defineFormula({
  name: 'LCase',
  summary: 'A text in lower case.',
  examples: [{ mdx: 'LCase("Bass Drum")', gives: '"bass drum"' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => text.toLowerCase(),
});

const uCase = defineFormula({
  name: 'UCase',
  summary: 'A text in upper case.',
  examples: [{ mdx: 'UCase("Bass Drum")', gives: '"BASS DRUM"' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => text.toUpperCase(),
});

const strConv = defineFormula({
  name: 'StrConv',
  summary: 'A text in another letter case.',
  examples: [{ mdx: 'StrConv("bass DRUM", 3)', gives: '"Bass Drum"' }],
  params: {
    text: types.string,
    conversion: types.integer.doc('1 is upper case, 2 is lower case, and 3 starts each word with a capital.'),
  },
  returns: types.string,
  compute: ({ text, conversion }) => {
    if (inRange('conversion', conversion, 1, 3) === 1) return text.toUpperCase();
    const lower = text.toLowerCase();
    return conversion === 2 ? lower : lower.replace(/(?<!\S)\S/gu, (initial) => initial.toUpperCase());
  },
});

const strReverse = defineFormula({
  name: 'StrReverse',
  summary: 'A text with its characters in reverse order.',
  examples: [{ mdx: 'StrReverse("drums")', gives: '"smurd"' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => Array.from(text).reverse().join(''),
});

const space = defineFormula({
  name: 'Space',
  summary: 'A run of spaces.',
  examples: [{ mdx: 'Space(3)', gives: '"   "' }],
  params: { count: types.integer },
  returns: types.string,
  compute: ({ count }, { execution }) => {
    execution.budget.checkStringLength(inRange('count', count, 0));
    return ' '.repeat(count);
  },
});

const string = defineFormula({
  name: 'String',
  summary: 'A run of one character.',
  examples: [{ mdx: 'String(4, "*")', gives: '"****"' }],
  params: { count: types.integer, character: types.value.doc('A text, whose first character is taken, or a code.') },
  returns: types.string,
  compute: ({ count, character }, { execution }) => {
    const [first = ''] =
      typeof character === 'string' ? character : String.fromCharCode(onlyNumber('character', character));
    execution.budget.checkStringLength(inRange('count', count, 0) * Math.max(first.length, 1));
    return first.repeat(count);
  },
});

export const characterFunctions = [
  codeOfCharacter('Asc', CODE_UNIT),
  codeOfCharacter('AscB', LOW_BYTE),
  codeOfCharacter('AscW', CODE_UNIT),
  characterOfCode('Chr', CODE_UNIT),
  characterOfCode('ChrB', LOW_BYTE),
  characterOfCode('ChrW', CODE_UNIT),
  lCase,
  uCase,
  strConv,
  strReverse,
  space,
  string,
];
