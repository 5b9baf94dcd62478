import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { expect, test } from 'vitest';
import { createFunctionRegistry, describeFunctions } from '../internal.ts';

const builtIns = describeFunctions();
const named = (name, syntax = 'function') => builtIns.find((each) => each.name === name && each.syntax === syntax);

test('describes a plug-in in full', () => {
  const label = defineFunction({
    name: 'Label',
    syntax: 'method',
    summary: 'A label.',
    examples: [{ mdx: '[Store].Label()', gives: '"All"' }],
    overloads: [
      overload({
        params: {
          member: types.member.doc('Whose label.'),
          style: types.symbol('LONG', 'SHORT').optional(),
          part: types.string.many(),
        },
        returns: types.string,
        compile: () => () => '',
      }),
    ],
  });

  expect(describeFunctions(createFunctionRegistry([{ extension: label, label: 'Label' }])).at(-1)).toEqual({
    name: 'Label',
    syntax: 'method',
    category: 'Plug-ins',
    summary: 'A label.',
    examples: [{ mdx: '[Store].Label()', gives: '"All"' }],
    reservedWords: ['LONG', 'SHORT'],
    signatures: [
      {
        text: '<member>.Label([LONG | SHORT], <part>…)',
        returns: 'string',
        parameters: [
          { name: 'member', kind: 'member', isOptional: false, isRepeated: false, description: 'Whose label.' },
          { name: 'style', kind: 'symbol', isOptional: true, isRepeated: false, words: ['LONG', 'SHORT'] },
          { name: 'part', kind: 'string', isOptional: false, isRepeated: true },
        ],
      },
    ],
  });
});

test('is plain data', () => {
  expect(JSON.parse(JSON.stringify(builtIns))).toEqual(builtIns);
});

test('gives a built-in function its category and the kind of its result', () => {
  expect(named('Year')).toMatchObject({ category: 'Dates', signatures: [{ returns: 'integer' }] });
});

test('shows an argument that defaults to the current cell as optional', () => {
  expect(named('Sum').signatures[0].parameters).toMatchObject([
    { kind: 'set', isOptional: false },
    { kind: 'number', isOptional: true, description: 'The current cell unless given.' },
  ]);
});

test('lists all the meanings of an operator in one entry', () => {
  expect(named('*', 'infix').signatures.map(({ returns }) => returns)).toEqual(['number', 'set']);
});
