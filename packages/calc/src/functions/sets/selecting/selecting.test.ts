import { describe, expect, test } from 'vitest';
import { values } from '../../../../test/harness.ts';
import { setRules } from '../../../../test/set-rules.ts';

const QUARTERS = '[Time].[2024].Children';
const CITIES = '[Store].[City].Members';
const IN_2024 = { where: '[Time].[2024]' };

describe('Head, Tail and Subset', () =>
  setRules([
    ['Head takes one by default', `Head(${QUARTERS})`, 'Q1'],
    ['a count loses its fraction', `Head(${QUARTERS}, 2.9)`, 'Q1 | Q2'],
    ['a negative count gives nothing', `Head(${QUARTERS}, -1)`, ''],
    ['a NULL count gives nothing', `Tail(${QUARTERS}, NULL)`, ''],
    ['Tail keeps the order of the set', `Tail(${QUARTERS}, 2)`, 'Q3 | Q4'],
    ['Tail stops at the start', `Tail(${QUARTERS}, 9)`, 'Q1 | Q2 | Q3 | Q4'],
    ['Subset starts at 0', `Subset(${QUARTERS}, 1, 2)`, 'Q2 | Q3'],
    ['Subset runs to the end by default', `Subset(${QUARTERS}, 2)`, 'Q3 | Q4'],
    ['a negative start gives nothing', `Subset(${QUARTERS}, -1, 3)`, ''],
    ['a start past the end gives nothing', `Subset(${QUARTERS} * ${CITIES}, 20)`, ''],
    [
      'a crossjoin is not listed whole',
      `Subset(${QUARTERS} * ${CITIES}, 4, 2)`,
      'Q1, Madrid | Q2, Lyon',
      { settings: { maxTuples: 10 } },
    ],
    ['the tail of a crossjoin', `Tail(${QUARTERS} * ${CITIES}, 2)`, 'Q4, Oslo | Q4, Madrid'],
  ]));

describe('Filter', () =>
  setRules([
    ['the condition sees the slicer', `Filter(${CITIES}, [Measures].[Units] > 4)`, 'Paris | Oslo', IN_2024],
    ['a comparison with an empty value is false', `Filter(${CITIES}, [Measures].[Units] < 4)`, 'Bergen', IN_2024],
    ['and its negation true', `Filter(${CITIES}, NOT [Measures].[Units] > 1)`, 'Bergen | Madrid', IN_2024],
  ]));

describe('Current and CurrentOrdinal', () =>
  setRules([
    ['the ordinal starts at 0', `Filter(${QUARTERS} AS q, q.CurrentOrdinal > 1)`, 'Q3 | Q4'],
    [
      'Current of members is a member',
      'Generate([S], [S].Current.FirstChild)',
      'Jan | Apr | Jul | Oct',
      { with: `SET [S] AS ${QUARTERS}` },
    ],
    [
      'Current of tuples is a tuple',
      `Generate((Head(${QUARTERS}, 2) * [Store].[Spain]) AS t, t.Current)`,
      'Q1, Spain | Q2, Spain',
    ],
    ['BDESC can sort by the ordinal', `Order(${QUARTERS} AS q, q.CurrentOrdinal, BDESC)`, 'Q4 | Q3 | Q2 | Q1'],
    ['and so can DESC', `Order(${QUARTERS} AS q, q.CurrentOrdinal, DESC)`, 'Q4 | Q3 | Q2 | Q1'],
    ['the set must have a name', `Filter(${QUARTERS}, «${QUARTERS}».CurrentOrdinal > 1)`, 'MDX_ARGUMENT_TYPE'],
  ]));

describe('Exists', () =>
  setRules([
    [
      'ancestors, the member and descendants',
      'Exists([Store].Members, [Store].[Norway])',
      'All Stores | Norway | Bergen | Oslo',
    ],
    ['it does not look at facts', `Exists(${CITIES}, [Product].[Parts])`, 'Lyon | Paris | Bergen | Oslo | Madrid'],
    [
      'tuples match as a whole',
      'Exists([Store].Children * [Product].Children, {([Product].[Gear].[Lock], [Store].[Spain]), ([Product].[Bikes], [Store].[France].[Lyon])})',
      'France, Bikes | Spain, Gear',
    ],
    [
      'a hierarchy that the second set lacks is at its default',
      'Exists([Time].[Year].Members, [Store].[Spain])',
      '2023',
    ],
    ['and so is one that the first lacks', 'Exists([Store].Children, [Time].[2024])', ''],
    ['nothing exists with the empty set', 'Exists([Store].Children, {})', ''],
  ]));

describe('EXISTING', () => {
  test.each([
    { rule: 'counts what lies under the current member', set: CITIES, rows: '[Store].Children', counts: [2, 2, 1] },
    { rule: 'keeps everything under the All member', set: CITIES, rows: '[Store].[All Stores]', counts: [5] },
    { rule: 'keeps ancestors', set: '[Store].Members', rows: '[Store].[Spain].[Madrid]', counts: [3] },
    {
      rule: 'looks at each hierarchy of a tuple',
      set: `(${CITIES} * [Product].[Item].Members)`,
      rows: '[Store].[Norway] * [Product].Children',
      counts: [6, 4, 2],
    },
    {
      rule: 'follows a slicer of several members',
      set: CITIES,
      rows: '[Time].[2024]',
      where: 'WHERE {[Store].[Spain], [Store].[Norway].[Oslo]}',
      counts: [2],
    },
  ])('$rule', async ({ set, rows, where = '', counts }) => {
    const mdx = `WITH MEMBER [Measures].[N] AS Count(EXISTING ${set}) SELECT [Measures].[N] ON 0, ${rows} ON 1 FROM Shop ${where}`;
    expect(await values(mdx)).toEqual(counts);
  });
});

describe('NonEmpty and NonEmptyCrossJoin', () => {
  const ONE = { with: 'MEMBER [Measures].[One] AS 1' };
  setRules([
    ['alone, NonEmpty tests the current cell', `NonEmpty(${CITIES})`, 'Lyon | Bergen | Oslo'],
    [
      'any tuple of the second set will do',
      `NonEmpty(${CITIES}, {[Time].[2024].[Q2], [Time].[2024].[Q3]})`,
      'Lyon | Paris | Oslo',
    ],
    [
      'a formula counts, facts or no facts',
      'NonEmpty([Store].Children, [Measures].[One])',
      'France | Norway | Spain',
      ONE,
    ],
    ['nothing is beside the empty set', `NonEmpty(${CITIES}, {})`, ''],
    [
      'NonEmptyCrossJoin keeps what has facts',
      `NonEmptyCrossJoin([Product].Children, ${CITIES})`,
      'Bikes, Lyon | Bikes, Bergen | Bikes, Oslo | Gear, Paris | Gear, Oslo',
      IN_2024,
    ],
    [
      'it asks stored measures, not formulas',
      'NonEmptyCrossJoin([Product].Children, [Store].[France])',
      'Gear, France',
      { with: 'MEMBER [Measures].[X] AS [Measures].[Revenue] + 1', where: '[Measures].[X]' },
    ],
    [
      'a measure in the tuple speaks for itself',
      'NonEmptyCrossJoin([Store].[Spain], {[Measures].[Units], [Measures].[One]})',
      'Spain, One',
      ONE,
    ],
  ]);
});
