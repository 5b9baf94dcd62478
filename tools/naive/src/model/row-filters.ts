/** Under row filters every answer is that of a database with fewer rows, so the rows are dropped before all else. */
import { byName } from './look-up.ts';
import type { Model, Role, Row, RowFilter, Table } from './model.ts';
import { element } from './xml.ts';

/** A join from a table of facts to that of a dimension. */
interface Join {
  readonly facts: string;
  readonly dimension: string;
  /** Whether a fact refers to one row there. */
  readonly refers: boolean;
  meets(fact: Row, row: Row): boolean;
}

/** The model with only the rows that a role keeps. */
export function keptRows(model: Model, roleName: string | undefined): Model {
  const { rowFilters = [], sharedTables = [] } = model.roles.find(({ name }) => name === roleName) ?? {};
  if (rowFilters.length === 0) return model;
  const joins = joinsOf(model);
  const isFiltered = (table: string): boolean => rowFilters.some((filter) => filter.table === table);

  function rowsOf({ name, rows }: Table): readonly Row[] {
    if (sharedTables.includes(name)) return rows;
    const tests = isFiltered(name)
      ? rowFilters.filter(({ table }) => table === name).map(testOf)
      : joins.filter((join) => join.facts === name && join.refers && isFiltered(join.dimension)).map(referenceTest);
    return rows.filter((row) => tests.every((passes) => passes(row)));
  }

  function testOf(filter: RowFilter): (row: Row) => boolean {
    if ('values' in filter) return (row) => filter.values.includes(row[filter.column] ?? null);
    const facts = rowsOf(byName(model.tables, filter.through));
    const followed = joins.filter((join) => join.facts === filter.through && join.dimension === filter.table);
    return (row) => followed.some(({ meets }) => facts.some((fact) => meets(fact, row)));
  }

  function referenceTest({ dimension, meets }: Join): (fact: Row) => boolean {
    const rows = rowsOf(byName(model.tables, dimension));
    return (fact) => rows.some((row) => meets(fact, row));
  }

  return { ...model, tables: model.tables.map((table) => ({ ...table, rows: rowsOf(table) })) };
}

function joinsOf(model: Model): Join[] {
  return model.cubes.flatMap(({ table: facts, links }) =>
    links.flatMap((link): Join[] => {
      if (link.kind === 'degenerate' || link.kind === 'calendar') return [];
      const { table: dimension, key = ['id'], levels } = byName(model.dimensions, link.dimension);
      const from = 'column' in link ? [link.column] : link.columns;
      const to = link.kind === 'level' ? levels.map(({ column }) => column) : key;
      const meets = (fact: Row, row: Row): boolean =>
        from.every((column, index) => (fact[column] ?? null) !== null && fact[column] === row[to[index]!]);
      return [{ facts, dimension, refers: link.kind === 'foreignKey' || link.kind === 'compositeKey', meets }];
    }),
  );
}

export function rowFilterElements({ rowFilters = [], sharedTables = [] }: Role): string[] {
  const filters = rowFilters.map((filter) => {
    if (!('values' in filter)) return element('RowFilter', filter);
    const { values, ...attributes } = filter;
    return element('RowFilter', attributes, filter.attribute ? [] : values.map((value) => `<Value>${value}</Value>`));
  });
  return [...filters, ...sharedTables.map((name) => element('SharedTable', { name }))];
}
