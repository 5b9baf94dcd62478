import { byName } from '../../model/look-up.ts';
import type { Cube, Model, Table } from '../../model/model.ts';
import type { Dice } from '../dice.ts';
import { integers, keyInto, numberOrNull } from './sales.ts';

const STOCK: Cube = {
  name: 'Stock',
  table: 'stock',
  links: [
    { kind: 'foreignKey', dimension: 'Time', column: 'period_id' },
    { kind: 'foreignKey', dimension: 'Item', column: 'item_id' },
  ],
  measures: [
    { name: 'Units', column: 'units', aggregator: 'sum' },
    { name: 'Mean Units', column: 'units', aggregator: 'avg' },
    { name: 'Bins', column: 'bin', aggregator: 'distinct-count' },
    { name: 'Last Count', column: 'id', aggregator: 'max' },
  ],
};

/** A second cube, which knows no shops or channels, and a virtual cube over both. */
export function withStock(model: Model, dice: Dice): Model {
  const table: Table = {
    name: STOCK.table,
    columns: integers('id', 'period_id', 'item_id', 'units', 'bin'),
    rows: dice.list(20, 50, (index) => ({
      id: index + 1,
      period_id: keyInto(dice, byName(model.tables, 'period')),
      item_id: keyInto(dice, byName(model.tables, 'item')),
      units: numberOrNull(dice, 0, 40),
      bin: numberOrNull(dice, 1, 6),
    })),
  };
  return {
    ...model,
    tables: [...model.tables, table],
    cubes: [...model.cubes, STOCK],
    virtualCubes: [...model.virtualCubes, { name: 'Both', cubes: ['Sales', STOCK.name] }],
  };
}
