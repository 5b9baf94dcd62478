import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { evaluate, loadTables, measure, randomModel, setOf, stored } from '../index.ts';

/** The first random model with a cube that has a link, and that cube. */
function modelWith(dimension, kind) {
  for (let seed = 1; ; seed++) {
    const model = randomModel(seed);
    const cube = model.cubes.find(({ links }) =>
      links.some((link) => link.dimension === dimension && link.kind === kind),
    );
    if (cube && cube.name !== 'Stock' && model.dimensions.every(({ hasAll }) => hasAll)) return { model, cube };
  }
}

test.each([
  {
    rule: 'a fact above the lowest level counts once',
    link: ['Item', 'level'],
    at: [['brass']],
    sql: "sum(planned) from budget where family = 'brass'",
  },
  {
    rule: 'and in no member below',
    link: ['Item', 'level'],
    at: [
      ['brass', 'large'],
      ['brass', 'small'],
    ],
    sql: 'null',
  },
  {
    rule: 'a fact counts once in a set of members that it reaches',
    link: ['Tag', 'manyToMany'],
    at: [['x'], ['y', 'a']],
    sql: "sum(amount) from sale where buyer in (select id from tag where upper_key = 'x' or lower_key = 'a')",
  },
  {
    rule: 'weights share a fact out',
    link: ['Owner', 'manyToMany'],
    at: [['x']],
    sql: "sum(amount * weight) from sale join owner on owner.id = item_id where upper_key = 'x'",
  },
  {
    rule: 'a key may have several columns',
    link: ['Grade', 'compositeKey'],
    at: [['x']],
    sql: "sum(amount) from sale join grade on item = item_id and stars = rating where upper_key = 'x'",
  },
])('$rule', async ({ link: [dimension, kind], at, sql }) => {
  const { model, cube } = modelWith(dimension, kind);
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  await loadTables(database, model);
  const [[expected]] = (await database.execute(`select ${sql}`)).rows;

  const axes = [{ set: setOf(measure(cube.measures[0].name)) }];
  const slicer = setOf(...at.map((path) => stored(dimension, ...path)));
  expect(evaluate(model, { cube: cube.name, axes, slicer }).cells).toEqual([
    expected === null ? null : Number(expected),
  ]);
});
