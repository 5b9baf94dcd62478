import { defineFunction, overload, types } from '../../../compile/define.ts';
import { inRange } from '../bad-argument.ts';
import { defineFormula } from '../formula.ts';

const TEXT = { text: types.string } as const;

const len = defineFunction({
  name: 'Len',
  traits: { inheritsFormat: true },
  summary: 'The length of a text in UTF-16 code units. That of an empty value is 0.',
  examples: [{ mdx: 'Len("Guitars")', gives: '7' }],
  overloads: [
    overload({
      params: TEXT,
      returns: types.integer,
      dependsOn: 'arguments',
      compile:
        ({ text }) =>
        (context) =>
          text(context)?.length ?? 0,
    }),
  ],
});

const left = defineFormula({
  name: 'Left',
  summary: 'The first characters of a text.',
  examples: [{ mdx: 'Left("Keyboard", 3)', gives: '"Key"' }],
  params: { text: types.string, length: types.integer },
  returns: types.string,
  compute: ({ text, length }) => text.slice(0, inRange('length', length, 0)),
});

const right = defineFormula({
  name: 'Right',
  summary: 'The last characters of a text.',
  examples: [{ mdx: 'Right("Keyboard", 5)', gives: '"board"' }],
  params: { text: types.string, length: types.integer },
  returns: types.string,
  compute: ({ text, length }) => text.substring(text.length - inRange('length', length, 0)),
});

const mid = defineFormula({
  name: 'Mid',
  summary: 'The characters of a text from a position on.',
  examples: [{ mdx: 'Mid("Keyboard", 4, 3)', gives: '"boa"' }],
  params: {
    text: types.string,
    start: types.integer.doc('From 1.'),
    length: types.integer.optional().doc('All the rest unless given.'),
  },
  returns: types.string,
  compute: ({ text, start, length = text.length }) => {
    const first = inRange('start', start, 1) - 1;
    return text.slice(first, first + inRange('length', length, 0));
  },
});

const LAST_BLANK = 0x20;

function trimStart(text: string): string {
  let start = 0;
  while (text.charCodeAt(start) <= LAST_BLANK) start++;
  return text.slice(start);
}

function trimEnd(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) <= LAST_BLANK) end--;
  return text.slice(0, end);
}

const lTrim = defineFormula({
  name: 'LTrim',
  summary: 'A text without the spaces and control characters at its start.',
  examples: [{ mdx: 'LTrim("  bass ")', gives: '"bass "' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => trimStart(text),
});

const rTrim = defineFormula({
  name: 'RTrim',
  summary: 'A text without the spaces and control characters at its end.',
  examples: [{ mdx: 'RTrim(" bass  ")', gives: '" bass"' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => trimEnd(text),
});

const trim = defineFormula({
  name: 'Trim',
  summary: 'A text without the spaces and control characters at either end.',
  examples: [{ mdx: 'Trim("  bass drum ")', gives: '"bass drum"' }],
  params: TEXT,
  returns: types.string,
  compute: ({ text }) => trimEnd(trimStart(text)),
});

export const pieceFunctions = [len, left, right, mid, lTrim, rTrim, trim];
