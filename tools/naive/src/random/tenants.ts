/**
 * Turns a model into one tenant's part of a larger database. Its rows become Acme's, each role gets Acme's row filters,
 * and rows of other tenants are mixed in. Those take the same keys and names as Acme's, and some more.
 */
import { byName, isTree } from '../model/look-up.ts';
import type { Model, Row, RowFilter, Table } from '../model/model.ts';
import { keptRows } from '../model/row-filters.ts';
import type { Key, Query } from '../query/query.ts';
import { Dice } from './dice.ts';
import { randomQuery } from './queries/random-query.ts';

/** The role that has the filters and nothing else. */
const ROLE = 'Tenant';
const OTHERS = ['ACME', 'zenith', null];
/** Where stock is filtered only through its items, this keeps the other tenants' items apart. */
const OTHERS_ITEMS = 1000;

type Way = 'column' | 'shared' | 'through sales' | 'through items';

export interface TenantOptions {
  /** Decides how each table is filtered. */
  readonly seed: number;
  /** Decides the other tenants' rows, and nothing else. */
  readonly others: string;
  /** The filters name it in place of `acme`. */
  readonly attribute?: string;
}

export function withTenants(model: Model, { seed, others, attribute }: TenantOptions): Model {
  const ways = waysOf(model, new Dice(`tenants ${seed}`));
  const dice = new Dice(`others ${seed} ${others}`);
  const tables = model.tables.map((table): Table => {
    const way = ways.get(table.name);
    if (way !== 'column' && way !== 'through items') return table;
    const itemKey = ways.get('stock') === 'through items' && { item: 'id', stock: 'item_id' }[table.name];
    const strangers = rowsOfOthers(model, table, dice).map((row) =>
      itemKey ? { ...row, [itemKey]: OTHERS_ITEMS + dice.between(1, 5) } : row,
    );
    const own = table.rows.map((row) => ({ ...row, tenant: 'acme' }));
    const columns = way === 'column' ? { ...table.columns, tenant: 'text' as const } : table.columns;
    return { ...table, columns, rows: [...strangers, ...own] };
  });

  const rowFilters = [...ways].flatMap(([table, way]): RowFilter[] => {
    if (way === 'through sales') return [{ table, through: 'sale' }];
    return way === 'column' ? [{ table, column: 'tenant', values: ['acme'], attribute }] : [];
  });
  const sharedTables = [...ways].flatMap(([table, way]) => (way === 'shared' ? table : []));
  const roles = [...model.roles, { name: ROLE, hierarchies: [] }];
  return { ...model, tables, roles: roles.map((role) => ({ ...role, rowFilters, sharedTables })) };
}

/** A query of Acme's, on a model that has tenants. It does not depend on the rows of the others. */
export function randomTenantQuery(model: Model, seed: string | number): Query {
  const query = randomQuery(keptRows(model, ROLE), seed);
  return { ...query, role: query.role ?? ROLE };
}

/** No way takes a member from Acme that a role names, since a denial of a missing member is refused. */
function waysOf(model: Model, dice: Dice): Map<string, Way> {
  const granted = model.roles.flatMap(({ hierarchies }) => hierarchies.map(({ hierarchy }) => hierarchy));
  const ways = new Map<string, Way>();
  for (const { dimension: name, kind } of model.cubes.flatMap(({ links }) => links)) {
    const isOfSales = byName(model.cubes, 'Sales').links.some(({ dimension }) => dimension === name);
    const mayShrink = isOfSales && !granted.includes(name) && kind !== 'level';
    const { table } = byName(model.dimensions, name);
    if (!ways.has(table))
      ways.set(table, dice.pick(['column', 'column', 'shared', mayShrink ? 'through sales' : 'column']));
  }
  for (const { table } of model.cubes) ways.set(table, 'column');
  const hasCalendar = model.dimensions.some(({ calendar }) => calendar);
  if (ways.get('item') === 'column' && !hasCalendar) ways.set('stock', 'through items');
  return ways;
}

function rowsOfOthers(model: Model, { name, columns, rows }: Table, dice: Dice): Row[] {
  const changed = (row: Row, change: (value: Key, column: string) => Key): Row => ({
    ...Object.fromEntries(
      Object.entries(row).map(([column, value]) => [column, column.endsWith('_sign') ? value : change(value, column)]),
    ),
    tenant: dice.pick(OTHERS),
  });
  const suffix = dice.pick(['s', 'x', ' 2']);
  const renamed = (value: Key): Key => (typeof value === 'string' ? value + suffix : value);
  // A tree stays a tree only if it is copied whole.
  if (model.dimensions.some((dimension) => dimension.table === name && isTree(dimension))) {
    return rows.map((row) => changed(row, renamed));
  }
  return dice.list(1, rows.length, () =>
    changed(dice.pick(rows), (value, column) => {
      if (value === null || dice.chance(0.7)) return value;
      if (columns[column] === 'date') return `${dice.between(2018, 2023)}-06-15`;
      return typeof value === 'number' ? value + dice.between(1, 3) : renamed(value);
    }),
  );
}
