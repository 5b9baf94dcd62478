import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE item (id INTEGER, kind TEXT, name TEXT, rank INTEGER, serial BIGINT, price DECIMAL(6, 2), day DATE,
    moment TIMESTAMP, fresh BOOLEAN);
  INSERT INTO item VALUES
    (1, 'Fruit', 'apple', 3, 900000000000000001, 2.00, '2024-01-31', '2024-01-31 00:00:00', true),
    (2, 'Fruit', 'APPLE', NULL, 900000000000000002, 10.50, '2024-02-01', '2024-01-31 08:30:00.25', false),
    (3, 'Fruit', 'Cherry', 1, NULL, -1.50, NULL, NULL, NULL),
    (4, 'Bread', 'Éclair', 2, 5, 2.00, '2024-01-31', NULL, true),
    (5, 'Bread', 'Cherry', 1, 5, 2.00, '2024-01-31', NULL, true),
    (6, NULL, 'a]b', 1, 5, 2.00, '2024-01-31', NULL, true),
    (7, NULL, NULL, 2, 5, 2.00, '2024-01-31', NULL, true);
  CREATE TABLE fact AS SELECT id AS item_id, 1 << id AS amount FROM item`);

const KIND = '<Level name="Kind" column="kind" uniqueMembers="true"/>';
const flat = (name, column, type) =>
  dimensionOf(name, 'item', `<Level name="L" column="${column}" type="${type}" uniqueMembers="true"/>`);
const schema = cubeOf(
  [
    dimensionOf('I', 'item', `${KIND}<Level name="Name" column="name"/>`),
    dimensionOf('Ranked', 'item', `${KIND}<Level name="Name" column="name" ordinalColumn="rank"/>`),
    dimensionOf('Trusting', 'item', `${KIND}<Level name="Name" column="name" uniqueMembers="true"/>`),
    dimensionOf('Twins', 'item', '<Level name="L" column="id" nameColumn="name" type="Integer" uniqueMembers="true"/>'),
    flat('Serial', 'serial', 'Integer'),
    flat('Price', 'price', 'Numeric'),
    flat('Day', 'day', 'Date'),
    flat('Moment', 'moment', 'Timestamp'),
    flat('Fresh', 'fresh', 'Boolean'),
  ].join(''),
);

describe('order', () => {
  test.each([
    { rule: 'a null key is first', set: '[I].[Kind].Members', last: ['#null', 'Bread', 'Fruit'] },
    { rule: 'children go by code point', set: '[I].[Fruit].Children', last: ['APPLE', 'Cherry', 'apple'] },
    {
      rule: 'a level ignores case',
      set: '[I].[Name].Members',
      last: ['#null', 'a]]b', 'Cherry', 'Éclair', 'APPLE', 'apple', 'Cherry'],
    },
    { rule: 'so do those that have facts', set: 'NonEmpty([I].[Fruit].Children)', last: ['APPLE', 'Cherry', 'apple'] },
    { rule: 'Hierarchize ignores case', set: 'Hierarchize([I].[Fruit].Children)', last: ['APPLE', 'apple', 'Cherry'] },
    { rule: 'a null ordinal is last', set: '[Ranked].[Fruit].Children', last: ['Cherry', 'apple', 'APPLE'] },
    { rule: 'numbers go by value', set: '[Price].[L].Members', last: ['-1.5', '2', '10.5'] },
  ])('$rule', async ({ set, last }) => {
    const { names } = await watch(database(), schema);
    expect((await names(set)).map((name) => name.slice(name.lastIndexOf('[') + 1, -1))).toEqual(last);
  });
});

describe.each([
  { way: 'in the database', before: [] },
  { way: 'in memory', before: ['I', 'Twins', 'Serial', 'Price', 'Day', 'Moment', 'Fresh'] },
])('a name is found $way', ({ before }) => {
  test.each([
    { rule: 'in its own case first', name: '[I].[Fruit].[apple]', amount: 2 },
    { rule: 'else in natural order', name: '[I].[fruit].[Apple]', is: '[I].[Fruit].[APPLE]', amount: 4 },
    { rule: 'in any case beyond ASCII', name: '[I].[Bread].[éCLAIR]', is: '[I].[Bread].[Éclair]', amount: 16 },
    { rule: 'through the All member', name: '[I].[All Is].[Bread]', is: '[I].[Bread]', amount: 48 },
    { rule: 'for null keys', name: '[I].[#null].[#null]', amount: 128 },
    { rule: 'with a bracket', name: '[I].[#null].[a]]b]', amount: 64 },
    { rule: 'as the first of its level', name: '[I].[Name].[Cherry]', is: '[I].[Bread].[Cherry]', amount: 32 },
    { rule: 'by a compound key', name: '[I].[Name].&[Cherry]&[Fruit]', is: '[I].[Fruit].[Cherry]', amount: 8 },
    { rule: 'by a top key after the hierarchy', name: '[I].&[Bread]', is: '[I].[Bread]', amount: 48 },
    { rule: 'as the first of two namesakes', name: '[Twins].[Cherry]', amount: 8 },
    { rule: 'by the key of the second', name: '[Twins].[L].&[5]', is: '[Twins].[Cherry]', amount: 32 },
    { rule: 'for a key of 18 digits', name: '[Serial].[900000000000000002]', amount: 4 },
    { rule: 'for a decimal', name: '[Price].[10.5]', amount: 4 },
    { rule: 'for a date', name: '[Day].[2024-02-01]', amount: 4 },
    { rule: 'for midnight', name: '[Moment].[2024-01-31 00:00:00.0]', amount: 2 },
    { rule: 'for part of a second', name: '[Moment].[2024-01-31 08:30:00.25]', amount: 4 },
    { rule: 'for a boolean', name: '[Fresh].[FALSE]', is: '[Fresh].[false]', amount: 4 },
  ])('$rule', async ({ name, is = name, amount }) => {
    const { names, values } = await watch(database(), schema);
    for (const hierarchy of before) await names(`[${hierarchy}].Members`);
    expect(await values(name)).toEqual({ [is]: amount });
  });

  test.each([
    { rule: 'but not under another parent', name: '[I].[Bread].[apple]' },
    { rule: 'but not below the last level', name: '[I].[Fruit].[apple].[pip]' },
    { rule: 'but not as text that no number has', name: '[Price].[cheap]' },
    { rule: 'but not as SQL', name: "[I].[' OR 1 = 1 --]" },
    { rule: 'but not in another case, when case counts', name: '[I].[fruit]', settings: { caseSensitiveNames: true } },
  ])('$rule', async ({ name, settings }) => {
    const { names } = await watch(database(), schema, { settings });
    for (const hierarchy of before) await names(`[${hierarchy}].Members`);
    await expect(names(name)).rejects.toMatchObject({ code: expect.stringMatching(/^MDX_UNKNOWN/) });
  });
});

test('a false uniqueMembers is trusted: each member shows the total of its key', async () => {
  const { values } = await watch(database(), schema);
  expect(await values('NON EMPTY [Trusting].[Name].Members')).toMatchObject({
    '[Trusting].[Bread].[Cherry]': 40,
    '[Trusting].[Fruit].[Cherry]': 40,
  });
});

describe('siblings with one name', () => {
  test.each([
    { rule: 'warn where it names the first', name: '[Twins].[Cherry]', value: 8, codes: ['MDX_NAME_SHARED'] },
    { rule: 'are told apart by key', name: '[Twins].[L].&[5]', value: 32, codes: [] },
    { rule: 'are not those that differ in case', name: '[Twins].[APPLE]', value: 4, codes: [] },
    { rule: 'are not those of different parents', name: '[I].[Bread].[Cherry]', value: 32, codes: [] },
  ])('$rule', async ({ name, value, codes }) => {
    const { engine } = await watch(database(), schema);
    for (const _ of ['cold', 'warm']) {
      const result = await engine.query(`SELECT ${name} ON 0 FROM C`);
      expect([result.cell(0).value, result.warnings.map(({ code }) => code)]).toEqual([value, codes]);
    }
  });
});
