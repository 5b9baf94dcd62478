/** The less usual links. Each is in some models only, so that queries still meet the plain ones often. */
import { byName } from '../../model/look-up.ts';
import type { Cube, Dimension, Link, Model, Row, Table } from '../../model/model.ts';
import type { Dice } from '../dice.ts';
import { integers, numberOrNull } from './sales.ts';

/** Buyers have tags and, in some models, items have uses too. The sales or the stock of an item are shared out among its owners. */
export function withManyToMany(model: Model, dice: Dice): Model {
  const links = [
    { cube: 'Sales', chance: 0.5, dimension: 'Tag', column: 'buyer' },
    { cube: 'Sales', chance: 0.2, dimension: 'Purpose', column: 'item_id' },
    { cube: dice.pick(['Sales', 'Stock']), chance: 0.5, dimension: 'Owner', column: 'item_id', weight: 'weight' },
  ].filter(({ chance }) => dice.chance(chance));
  // Tuples that tie a weighted dimension to another many-to-many one are refused, so no cube has both.
  const weighted = links.find((link) => 'weight' in link);
  return links
    .filter((link) => link === weighted || link.cube !== weighted?.cube)
    .reduce((sofar, { cube, chance: _, ...link }) => {
      const rows = dice.list(12, 30, () => ({ id: numberOrNull(dice, 1, 9), weight: numberOrNull(dice, 0, 3) }));
      const added = dimensionOver(dice, link.dimension, integers('id', 'weight'), rows);
      return withLink(sofar, cube, { kind: 'manyToMany', ...link }, added);
    }, model);
}

/** A sale's grade depends on its item and its rating together. */
export function withCompositeKey(model: Model, dice: Dice): Model {
  if (!dice.chance(0.3)) return model;
  const pairs = [1, 2, 3, 4, 5].flatMap((item) => [1, 2, 3, 4, 5].map((stars) => ({ item, stars })));
  const { table, dimension } = dimensionOver(dice, 'Grade', integers('item', 'stars'), dice.some(18, 25, pairs));
  const link: Link = { kind: 'compositeKey', dimension: 'Grade', columns: ['item_id', 'rating'] };
  return withLink(model, 'Sales', link, { table, dimension: { ...dimension, key: ['item', 'stars'] } });
}

const BUDGET: Cube = {
  name: 'Budget',
  table: 'budget',
  links: [
    { kind: 'level', dimension: 'Time', columns: ['year_number', 'quarter_name'] },
    { kind: 'level', dimension: 'Item', columns: ['family'] },
  ],
  measures: [
    { name: 'Planned', column: 'planned', aggregator: 'sum' },
    { name: 'Plans', column: 'planned', aggregator: 'distinct-count' },
    { name: 'Last Plan', column: 'id', aggregator: 'max' },
  ],
};

/** A cube by quarter and family, which the virtual cubes take too. */
export function withBudget(model: Model, dice: Dice): Model {
  if (!dice.chance(0.5)) return model;
  const table: Table = {
    name: BUDGET.table,
    columns: { ...integers('id', 'year_number', 'planned'), quarter_name: 'text', family: 'text' },
    rows: dice.list(15, 40, (index) => ({
      id: index + 1,
      year_number: dice.pick(byName(model.tables, 'period').rows).year_number!,
      quarter_name: dice.pick(['Q1', 'Q1', 'Q2', 'Q2', 'Q3', 'Q4', null]),
      family: dice.pick(['brass', 'brass', 'drums', 'drums', 'reeds']),
      planned: numberOrNull(dice, 0, 30),
    })),
  };
  return {
    ...model,
    tables: [...model.tables, table],
    cubes: [...model.cubes, BUDGET],
    virtualCubes: model.virtualCubes.map((cube) => ({ ...cube, cubes: [...cube.cubes, BUDGET.name] })),
  };
}

interface Added {
  readonly table: Table;
  readonly dimension: Dimension;
}

/** Gives each row a member of two levels. */
function dimensionOver(dice: Dice, name: string, columns: Table['columns'], rows: readonly Row[]): Added {
  const table: Table = {
    name: name.toLowerCase(),
    columns: { ...columns, upper_key: 'text', lower_key: 'text' },
    rows: rows.map((row) => ({
      ...row,
      upper_key: dice.pick(['x', 'y']),
      lower_key: dice.pick(['a', 'b', 'c', null]),
    })),
  };
  const levels = [
    { name: `${name} Kind`, column: 'upper_key' },
    { name: `${name} Name`, column: 'lower_key' },
  ];
  return { table, dimension: { name, table: table.name, hasAll: true, levels } };
}

function withLink(model: Model, cubeName: string, link: Link, { table, dimension }: Added): Model {
  return {
    ...model,
    tables: [...model.tables, table],
    dimensions: [...model.dimensions, dimension],
    cubes: model.cubes.map((cube) => (cube.name === cubeName ? { ...cube, links: [...cube.links, link] } : cube)),
  };
}
