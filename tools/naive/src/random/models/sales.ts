/** One small, untidy star: months are missing, names repeat under other parents, and keys and values are NULL. */
import type { Cube, Dimension, Model, Row, Table } from '../../model/model.ts';
import type { Dice } from '../dice.ts';

const SALES: Cube = {
  name: 'Sales',
  table: 'sale',
  links: [
    { kind: 'foreignKey', dimension: 'Shop', column: 'shop_id' },
    { kind: 'foreignKey', dimension: 'Time', column: 'period_id' },
    { kind: 'foreignKey', dimension: 'Item', column: 'item_id' },
    { kind: 'degenerate', dimension: 'Channel' },
  ],
  measures: [
    { name: 'Amount', column: 'amount', aggregator: 'sum' },
    { name: 'Ratings', column: 'rating', aggregator: 'count' },
    { name: 'Least', column: 'amount', aggregator: 'min' },
    { name: 'Most', column: 'amount', aggregator: 'max' },
    { name: 'Rating', column: 'rating', aggregator: 'avg' },
    { name: 'Buyers', column: 'buyer', aggregator: 'distinct-count' },
    { name: 'Last Sale', column: 'id', aggregator: 'max' },
  ],
};

export function salesModel(dice: Dice): Model {
  const periods = periodTable(dice);
  const shops = treeTable(dice, 'shop', { region: ['east', 'north', 'west'], town: ['ayr', 'rye', 'wick', null] });
  const items = treeTable(dice, 'item', { family: ['brass', 'drums'], product: ['large', 'medium', 'small'] });
  const sales: Table = {
    name: 'sale',
    columns: { ...integers('id', 'shop_id', 'period_id', 'item_id', 'amount', 'rating', 'buyer'), channel: 'text' },
    rows: dice.list(40, 120, (index) => ({
      id: index + 1,
      shop_id: keyInto(dice, shops),
      period_id: keyInto(dice, periods),
      item_id: keyInto(dice, items),
      channel: dice.pick(['phone', 'store', 'store', 'web', 'web', null]),
      amount: numberOrNull(dice, -20, 99),
      rating: numberOrNull(dice, 1, 5),
      buyer: numberOrNull(dice, 1, 12),
    })),
  };
  const time: Dimension = {
    name: 'Time',
    table: periods.name,
    hasAll: dice.chance(0.7),
    levels: [
      { name: 'Year', column: 'year_number', levelType: 'TimeYears' },
      { name: 'Quarter', column: 'quarter_name', levelType: 'TimeQuarters' },
      { name: 'Month', column: 'month_number', levelType: 'TimeMonths' },
    ],
  };
  const dimensions = [
    dimension('Shop', shops, 'Region', 'Town'),
    time,
    dimension('Item', items, 'Family', 'Product'),
    { name: 'Channel', table: sales.name, hasAll: true, levels: [{ name: 'Medium', column: 'channel' }] },
  ];
  return { tables: [periods, shops, items, sales], dimensions, cubes: [SALES], virtualCubes: [], roles: [] };
}

function dimension(name: string, table: Table, ...levels: string[]): Dimension {
  const named = levels.map((level) => ({ name: level, column: level.toLowerCase() }));
  return { name, table: table.name, hasAll: true, levels: named };
}

function periodTable(dice: Dice): Table {
  const rows = dice.some(2, 3, [2022, 2023, 2024, 2025]).flatMap((year) =>
    dice.some(3, 6, [1, 2, 3, 4, 5, 6, 7, 10, 11]).map((month) => ({
      year_number: year,
      quarter_name: `Q${Math.ceil(month / 3)}`,
      month_number: month,
    })),
  );
  const columns = { ...integers('id', 'year_number', 'month_number'), quarter_name: 'text' } as const;
  return { name: 'period', columns, rows: numbered(rows) };
}

/** Two levels. A member of the lower one may have several rows. */
function treeTable(dice: Dice, name: string, keys: Record<string, (string | null)[]>): Table {
  const [upper, lower] = Object.keys(keys) as [string, string];
  const rows = dice
    .some(2, 3, keys[upper]!)
    .flatMap((parent) => dice.list(1, 4, () => ({ [upper]: parent, [lower]: dice.pick(keys[lower]!) })));
  return { name, columns: { id: 'integer', [upper]: 'text', [lower]: 'text' }, rows: numbered(rows) };
}

function numbered(rows: readonly Row[]): Row[] {
  return rows.map((row, index) => ({ id: index + 1, ...row }));
}

export function integers(...names: string[]): Table['columns'] {
  return Object.fromEntries(names.map((name) => [name, 'integer']));
}

/** Now and then it is NULL, or has no row. */
export function keyInto(dice: Dice, table: Table): number | null {
  return dice.chance(0.05) ? dice.pick([null, 999]) : dice.between(1, table.rows.length);
}

export function numberOrNull(dice: Dice, least: number, most: number): number | null {
  return dice.chance(0.15) ? null : dice.between(least, most);
}
