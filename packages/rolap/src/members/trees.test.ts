import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE place (id INTEGER, land TEXT, state TEXT, town TEXT);
  INSERT INTO place VALUES (1, 'Alba', 'North', 'Ash'), (2, 'Alba', NULL, 'Birch'), (3, 'Alba', ' ', 'Cedar'),
    (4, 'Brea', 'West', 'West'), (5, 'Brea', 'West', 'Elm');
  CREATE TABLE node (id INTEGER, name TEXT, team TEXT, boss INTEGER, odd_boss INTEGER, circular_boss INTEGER);
  INSERT INTO node VALUES (5, 'Eve', 'Red', 2, 5, 3), (4, 'Dan', 'Blue', 0, 99, NULL), (3, 'Cat', 'Red', 1, 1, 2),
    (2, 'Bob', 'Red', 1, 1, 5), (1, 'Ann', 'Red', NULL, NULL, NULL);
  CREATE TABLE chain AS SELECT i::INTEGER AS id, nullif(i - 1, 0)::INTEGER AS boss FROM range(1, 20001) AS t(i);
  CREATE TABLE fact AS SELECT id AS place_id, id AS node_id, id AS chain_id, 1 << id AS amount FROM place`);

const tree = (parent) =>
  `<Level name="L" column="id" nameColumn="name" parentColumn="${parent}" nullParentValue="0" uniqueMembers="true"/>`;
const schema = cubeOf(
  [
    dimensionOf(
      'R',
      'place',
      `<Level name="Land" column="land" uniqueMembers="true"/>
       <Level name="State" column="state" hideMemberIf="IfBlankName"/>
       <Level name="Town" column="town" hideMemberIf="IfParentsName"/>`,
    ),
    dimensionOf('T', 'node', tree('boss')),
    dimensionOf('Teams', 'node', `<Level name="Team" column="team" uniqueMembers="true"/>${tree('boss')}`),
    dimensionOf('Odd', 'node', tree('odd_boss')),
    dimensionOf('Circle', 'node', tree('circular_boss')),
    dimensionOf('Chain', 'chain', '<Level name="L" column="id" parentColumn="boss" uniqueMembers="true"/>'),
  ].join(''),
);

describe.each([
  {
    kind: 'a ragged hierarchy',
    rules: [
      {
        rule: "puts a hidden member's children in its place",
        set: '[R].[Alba].Children',
        gives: { '[R].[Alba].[#null].[Birch]': 4, '[R].[Alba].[ ].[Cedar]': 8, '[R].[Alba].[North]': 2 },
      },
      {
        rule: 'leaves hidden members out of their level, and their facts in the totals',
        set: '[R].[State].Members',
        gives: { '[R].[Alba].[North]': 2, '[R].[Brea].[West]': 48 },
      },
      {
        rule: 'hides a namesake of its parent',
        set: '[R].[Brea].[West].Children',
        gives: { '[R].[Brea].[West].[Elm]': 32 },
      },
      { rule: 'lets a path skip what is hidden', set: '[R].[Alba].[Cedar]', gives: { '[R].[Alba].[ ].[Cedar]': 8 } },
      {
        rule: 'reads its own unique names',
        set: '[R].[Alba].[#null].[Birch]',
        gives: { '[R].[Alba].[#null].[Birch]': 4 },
      },
      { rule: 'skips a hidden parent', set: '[R].[Alba].[Birch].Parent', gives: { '[R].[Alba]': 14 } },
    ],
  },
  {
    kind: 'a parent-child hierarchy',
    rules: [
      {
        rule: 'is in tree order, and each cell covers a subtree',
        set: '[T].[L].Members',
        gives: {
          '[T].[Ann]': 46,
          '[T].[Ann].[Bob]': 36,
          '[T].[Ann].[Bob].[Eve]': 32,
          '[T].[Ann].[Cat]': 8,
          '[T].[Dan]': 16,
        },
      },
      { rule: 'finds a path', set: '[T].[ann].[BOB].Children', gives: { '[T].[Ann].[Bob].[Eve]': 32 } },
      { rule: 'finds a key', set: '[T].[L].&[3]', gives: { '[T].[Ann].[Cat]': 8 } },
      { rule: 'gives a data member its own rows', set: '[T].[Ann].[Bob].DataMember', gives: { '[T].[Ann].[2]': 4 } },
      {
        rule: 'may stand under a plain level',
        set: '{[Teams].[Blue].Children, [Teams].[Red].[Ann].[Bob]}',
        gives: { '[Teams].[Blue].[Dan]': 16, '[Teams].[Red].[Ann].[Bob]': 36 },
      },
      {
        rule: 'takes as a root a row whose parent is itself or missing',
        set: '[Odd].[All Odds].Children',
        gives: { '[Odd].[Ann]': 14, '[Odd].[Dan]': 16, '[Odd].[Eve]': 32 },
      },
      { rule: 'may be 20,000 deep', set: '[Chain].[1].[2]', gives: { '[Chain].[1].[2]': 60 } },
    ],
  },
])('$kind', ({ rules }) => {
  test.each(rules)('$rule', async ({ set, gives }) => {
    const { values } = await watch(database(), schema);
    expect(Object.entries(await values(set))).toEqual(Object.entries(gives));
  });
});

test('a path does not end at a hidden member', async () => {
  const { names } = await watch(database(), schema);
  await expect(names('[R].[Brea].[West].[West]')).rejects.toMatchObject({
    code: expect.stringMatching(/^MDX_UNKNOWN/),
  });
});

test('a circle of parents is named, each time, and harms no other hierarchy', async () => {
  const { names } = await watch(database(), schema);
  const error = { code: 'SCHEMA_PARENT_CYCLE', message: expect.stringMatching(/\[Circle]\.\[L].* 5 → 3 → 2 → 5/) };
  await expect(names('[Circle].Members')).rejects.toMatchObject(error);
  await expect(names('[Circle].[Ann]')).rejects.toMatchObject(error);
  expect(await names('[T].[L].Members')).toHaveLength(5);
});
