/** The measures that are no plain aggregate of SQL: statistics, balances and signed sums. */
import type { Cube, Dimension, Measure, Model, Table } from '../../model/model.ts';
import type { Dice } from '../dice.ts';

/** Sales and Stock each get a few, over a column that they have. */
export function withStatisticsAndBalances(model: Model, dice: Dice): Model {
  const cubes = model.cubes.map((cube) => {
    if (cube.name !== 'Sales' && cube.name !== 'Stock') return cube;
    const { column } = cube.measures[0]!;
    const added = dice.list(1, 3, (index) => ({ name: `${cube.name} ${index + 1}`, column, ...aggregation(dice) }));
    return { ...cube, measures: [...cube.measures, ...added] };
  });
  return { ...model, cubes };
}

function aggregation(dice: Dice): Omit<Measure, 'name' | 'column'> {
  const overTime = dice.pick([undefined, undefined, 'last', 'last', 'first', 'average'] as const);
  const statistics = ['median', 'percentile', 'none'] as const;
  const plain = ['sum', 'sum', 'sum', 'sum', 'count', 'max', 'avg', 'distinct-count'] as const;
  const aggregator = dice.pick(overTime ? [...statistics, ...plain] : statistics);
  const mayBePer = overTime && (overTime !== 'average' || aggregator === 'sum' || aggregator === 'count');
  return {
    aggregator,
    percentile: aggregator === 'percentile' ? dice.pick([0, 12.5, 25, 75, 100]) : undefined,
    overTime,
    overTimePer: mayBePer ? dice.pick([undefined, '[Item].[Family]', '[Item].[Product]']) : undefined,
  };
}

const LEDGER: Cube = {
  name: 'Ledger',
  table: 'stock',
  links: [
    { kind: 'foreignKey', dimension: 'Time', column: 'period_id' },
    { kind: 'foreignKey', dimension: 'Account', column: 'bin' },
  ],
  measures: [
    { name: 'Posted', column: 'units', aggregator: 'sum' },
    { name: 'Balance', column: 'units', aggregator: 'sum', overTime: 'last', overTimePer: '[Account].[Line]' },
    { name: 'Mean Balance', column: 'units', aggregator: 'sum', overTime: 'average' },
    { name: 'Postings', column: 'units', aggregator: 'count' },
    { name: 'Last Posting', column: 'id', aggregator: 'max' },
  ],
};

const ACCOUNT: Dimension = {
  name: 'Account',
  table: 'account',
  hasAll: true,
  levels: [
    { name: 'Heading', column: 'heading', unaryOperatorColumn: 'heading_sign' },
    { name: 'Line', column: 'line_name', unaryOperatorColumn: 'line_sign' },
  ],
};

/** The rows of the stock, read as postings to signed accounts. The sixth bin is no account. */
export function withLedger(model: Model, dice: Dice): Model {
  if (!dice.chance(0.5)) return model;
  const headings = [
    { heading: 'costs', heading_sign: randomSign(dice) },
    { heading: 'income', heading_sign: randomSign(dice) },
  ];
  const table: Table = {
    name: ACCOUNT.table,
    columns: { id: 'integer', heading: 'text', heading_sign: 'text', line_name: 'text', line_sign: 'text' },
    rows: [...'abcde'].map((name, index) => ({
      id: index + 1,
      ...headings[index % 2],
      line_name: name,
      line_sign: randomSign(dice),
    })),
  };
  return {
    ...model,
    tables: [...model.tables, table],
    dimensions: [...model.dimensions, ACCOUNT],
    cubes: [...model.cubes, LEDGER],
    virtualCubes: model.virtualCubes.map((cube) => ({ ...cube, cubes: [...cube.cubes, LEDGER.name] })),
  };
}

/** In half of the ledgers the accounts are a tree of parents and children, any of which may have postings. */
export function withAccountTree(model: Model, dice: Dice): Model {
  if (!model.dimensions.includes(ACCOUNT) || !dice.chance(0.5)) return model;
  const names = [...'abcde'];
  const table: Table = {
    name: ACCOUNT.table,
    columns: { id: 'integer', line_name: 'text', parent_name: 'text', line_sign: 'text' },
    rows: names.map((name, index) => ({
      id: index + 1,
      line_name: name,
      parent_name: dice.pick([null, ...names.slice(0, index), ...names.slice(0, index)]),
      line_sign: randomSign(dice),
    })),
  };
  const tree: Dimension = {
    ...ACCOUNT,
    levels: [{ name: 'Line', column: 'line_name', parentColumn: 'parent_name', unaryOperatorColumn: 'line_sign' }],
  };
  return {
    ...model,
    tables: model.tables.map((other) => (other.name === table.name ? table : other)),
    dimensions: model.dimensions.map((other) => (other === ACCOUNT ? tree : other)),
  };
}

function randomSign(dice: Dice): string | null {
  return dice.pick(['+', '-', '-', '-', '~', null]);
}
