import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

// MySQL and MariaDB take all four for one, by default.
const NAMES = ['eclair', 'ECLAIR', 'eclair ', 'éclair'];

const database = useDatabase(`
  CREATE TABLE item AS SELECT unnest([${NAMES.map((name) => `'${name}'`)}]) AS name, unnest([1, 2, 3, 4]) AS id;
  CREATE TABLE fact AS SELECT id AS item_id, name, 1 << id AS amount FROM item`);

const LEVEL = '<Level name="L" column="name" uniqueMembers="true"/>';
const joined = (foreignKey, primaryKey) => `<Dimension name="D" foreignKey="${foreignKey}">
  <Hierarchy hasAll="true" primaryKey="${primaryKey}"><Table name="item"/>${LEVEL}</Hierarchy></Dimension>`;
const rest = '<Measure name="Names" column="name" aggregator="distinct-count"/>';
const AMOUNTS = Object.fromEntries(NAMES.map((name, index) => [`[D].[${name}]`, 2 << index]));

describe.each([
  { place: 'in the facts', dimension: `<Dimension name="D"><Hierarchy hasAll="true">${LEVEL}</Hierarchy></Dimension>` },
  { place: 'joined by a number', dimension: joined('item_id', 'id') },
  { place: 'joined by the text', dimension: joined('name', 'name') },
])('members that differ only in case, accent or a trailing space, $place', ({ dimension }) => {
  const open = () => watch(database(), cubeOf(dimension, { rest }));

  test('are all there, and add up to the total', async () => {
    expect(await (await open()).values('[D].Members')).toEqual({ '[D].[All Ds]': 30, ...AMOUNTS });
    expect(await (await open()).values('NON EMPTY [D].[L].Members')).toEqual(AMOUNTS);
  });

  test('each have their own facts when asked for alone', async () => {
    for (const [name, amount] of Object.entries(AMOUNTS)) {
      expect(await (await open()).values(name)).toEqual({ [name]: amount });
    }
  });

  test('are counted apart', async () => {
    expect(await (await open()).values('[D].[All Ds]', 'Names')).toEqual({ '[D].[All Ds]': 4 });
  });
});
