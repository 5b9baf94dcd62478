import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { isUnfinished, restOfName } from './accept.ts';
import { complete } from './complete.ts';
import { tokens } from './highlight.ts';

const element = (uniqueName, name = /\[([^[]*)\]$/.exec(uniqueName)[1]) => ({ uniqueName, name, visible: true });
const cubeOf = (name, measure) => ({
  name,
  measures: [element(`[Measures].[${measure}]`)],
  hierarchies: [{ ...element('[Time].[Weekly]'), levels: [element('[Time].[Weekly].[Week]')] }],
  namedSets: [],
});
const CUBES = { Sales: cubeOf('Sales', 'Revenue'), Returns: cubeOf('Returns', 'Refunds') };
const vocabulary = {
  functions: [],
  cubes: Object.keys(CUBES),
  usualCube: 'Sales',
  describe: async (name) => CUBES[name],
  children: async () => ['2024'],
};

/** The names that are offered at the `|`. */
async function offered(text) {
  const state = EditorState.create({ doc: text.replace('|', ''), extensions: tokens });
  const result = await complete(new CompletionContext(state, text.indexOf('|'), true), vocabulary);
  return result?.options.map(({ label }) => label).filter((label) => label.startsWith('['));
}

test.each([
  ['every cube after FROM', 'SELECT FROM |', ['[Sales]', '[Returns]']],
  ['the measures of the view', 'SELECT [Measures].|', ['[Revenue]']],
  ['those of the cube that is named', 'SELECT Measures.| ON 0 FROM (SELECT FROM /* c */ returns)', ['[Refunds]']],
  ['them past an open bracket', 'SELECT Measures.[Re| ON 0 FROM [Returns]', ['[Refunds]']],
  ['its own measures', 'WITH MEMBER Measures.[A b] AS 1 SELECT [Measures].|', ['[A b]', '[Revenue]']],
  ['its own members', 'WITH MEMBER [Time].[Weekly].X AS 1 SELECT [Time].[Weekly].|', ['[X]', '[Week]', '[2024]']],
  ['its own sets', 'WITH SET Best AS {} SELECT |', ['[Best]', '[Measures]', '[Time].[Weekly]', '[Measures].[Revenue]']],
  ["a dimension's hierarchies", 'SELECT [Time].|', ['[Weekly]']],
  ['no name for a new set', 'WITH SET |', []],
  ['nothing in a comment', '-- FROM |', undefined],
])('offers %s', async (_, text, names) => {
  expect(await offered(text)).toEqual(names);
});

test.each([
  ['ROWS', ['ROWS', 'MAXROWS'], false],
  ['members', ['Members'], false],
  ['Sales', ['[Sales]'], false],
  ['on', ['Online', 'ON'], false],
  ['x', ['Except'], false],
  ['SEL', ['SELECT'], true],
  ['Rev', ['[Measures].[Revenue]'], true],
  ['[Ireland', ['[Ireland]'], true],
  ['', ['[UK]'], true],
])('Enter after %j, with %j, completes: %s', (typed, labels, completes) => {
  expect(isUnfinished(typed, labels)).toBe(completes);
});

test.each([
  ['[Ir', '] ON 0', '[Ireland]', ']'],
  ['[Ir', 'aq].Children', '[Ireland]', 'aq]'],
  ['[a', ']]b] ON 0', '[a]]b]', ']]b]'],
  ['[Ir', ' ON 1 FROM [Sales]', '[Ireland]', ''],
  ['Mem', 'bers ON 0', 'Members', 'bers'],
  ['He', 'Best', 'Head', ''],
])('completing %j before %j as %s replaces %j', (typed, after, label, rest) => {
  expect(restOfName(typed, after, label)).toBe(rest);
});
