/** What some cubes read of the source, gathered from their stars. */
import type { Expression, Relation, Select } from '@cubewright/dialects';
import { keyColumn } from '../../cells/sql/joins.ts';
import { COUNT_ROWS } from '../../cells/sql/predicates.ts';
import type { CubeModel } from '../../cubes/cube-model.ts';
import { identityOf } from '../../sql/relation-identity.ts';
import type { FactBinding } from '../../star/binding.ts';
import { type Star, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import { columnKey, digestOf, isConstantSql, relationKey, type TableIdentity } from './manifest.ts';

export type Copyable = Extract<Expression, { kind: 'column' | 'sql' }>;

export interface ColumnNeed {
  readonly key: string;
  readonly expression: Copyable;
  /** Whether a statement may put its values in order. */
  isOrdered: boolean;
}

export interface TableNeed extends TableIdentity {
  readonly from: Relation;
  readonly label: string;
  readonly columns: Map<string, ColumnNeed>;
  /** The keys of the columns that its rows are best sorted by. */
  sortedBy: readonly string[];
  /** The cubes that read it. */
  readonly readBy: CubeModel[];
}

export interface JoinNeed {
  readonly key: string;
  readonly label: string;
  /** Counts the rows that the join gives. */
  readonly count: Select;
  /** The columns that it compares. */
  readonly columns: readonly StarColumn[];
}

/** More columns to copy, each of a relation or of the tables that a user's name means. */
export type MoreColumns = readonly (readonly [table: Relation | string, column: string])[];

export class Needs {
  private readonly byIdentity = new Map<string, TableNeed>();
  private readonly joinsByKey = new Map<string, JoinNeed>();

  constructor(cubes: readonly CubeModel[], more: MoreColumns = []) {
    for (const cube of cubes) this.addCube(cube);
    for (const [table, name] of more) {
      const isMeant = (need: TableNeed): boolean =>
        typeof table === 'string' ? isNamed(need, table) : identityOf(need.from) === identityOf(table);
      for (const need of this.uses.filter(isMeant)) addColumn(need, { kind: 'column', name });
    }
  }

  /** One for each relation, alias and filter. */
  get uses(): TableNeed[] {
    return [...this.byIdentity.values()];
  }

  get joins(): JoinNeed[] {
    return [...this.joinsByKey.values()];
  }

  /** The tables to make. A use that has no filter and no SQL shares the first unfiltered table of its relation. */
  tables(): TableNeed[] {
    const tables: TableNeed[] = [];
    for (const use of this.uses) {
      const columns = [...use.columns.values()];
      const isPlain = use.filter === undefined && columns.every(({ expression }) => expression.kind === 'column');
      const host = isPlain && tables.find(({ relation, filter }) => relation === use.relation && filter === undefined);
      const table: TableNeed = host || { ...use, columns: new Map(), readBy: [] };
      if (!host) tables.push(table);
      for (const { expression, isOrdered } of columns) addColumn(table, expression).isOrdered ||= isOrdered;
      if (table.sortedBy.length === 0) table.sortedBy = use.sortedBy;
      table.readBy.push(...use.readBy);
    }
    return tables;
  }

  private addCube(cube: CubeModel): void {
    for (const facts of cube.facts) {
      this.addStar(facts.star, cube);
      // Pages of facts are in the order of these.
      for (const column of facts.levels.flatMap((level) => (level ? level.path : []))) this.add(column, true);
      const root = this.needOf(facts.star.root);
      if (root?.sortedBy.length === 0) root.sortedBy = timeColumns(facts).filter(isCopyable).map(columnKey);
    }
    for (const { argument } of cube.measures) if (argument) this.add(argument, true);
    // A calendar's members are made in memory.
    for (const { star, levels } of cube.sources.filter(({ dated }) => dated === undefined)) {
      this.addStar(star, cube);
      const ordered = levels.flatMap(({ keys, name, caption, ordinal, order }) => [
        keys,
        name,
        caption,
        ordinal,
        order,
      ]);
      for (const column of ordered.flat()) if (column) this.add(column, true);
    }
  }

  private addStar(star: Star, cube: CubeModel): void {
    for (const column of star.columns) this.add(column, false);
    for (const table of star.tables) {
      this.needOf(table)?.readBy.push(cube);
      if (table.link === undefined) continue;
      const keys = table.link.keys.map((expression) => ({ id: -1, expression, tables: [table] }));
      for (const key of keys) this.add(key, false);
      const count = {
        ...star.fromOnly([...table.link.parentKeys, ...keyColumn(table)]),
        columns: [{ expression: COUNT_ROWS, read: 'number' as const }],
      };
      const key = digestOf(count);
      const label = `${labelOf(table.link.parentKeys[0]!.tables[0]!.relation)} and ${labelOf(table.relation)}`;
      this.joinsByKey.set(key, { key, label, count, columns: [...table.link.parentKeys, ...keys] });
    }
  }

  private add({ expression, tables }: StarColumn, isOrdered: boolean): void {
    const need = tables[0] && this.needOf(tables[0]);
    if (need && isCopyable(expression)) addColumn(need, expression).isOrdered ||= isOrdered;
  }

  /** A table that the engine derives from others has none: the star has those others too. */
  private needOf(table: StarTable): TableNeed | undefined {
    const identity = tableIdentityOf(table);
    if (identity === undefined) return undefined;
    const key = JSON.stringify(identity);
    if (!this.byIdentity.has(key)) {
      const from = table.relation;
      this.byIdentity.set(key, {
        ...identity,
        from,
        label: labelOf(from),
        columns: new Map(),
        sortedBy: [],
        readBy: [],
      });
    }
    return this.byIdentity.get(key);
  }
}

export function tableIdentityOf({ relation, filter }: StarTable): TableIdentity | undefined {
  if (relation.kind === 'select') return undefined;
  return {
    relation: relationKey(relation),
    alias: relation.alias,
    filter: filter?.kind === 'sql' ? filter.sql : undefined,
  };
}

export function isCopyable(expression: Expression): expression is Copyable {
  return expression.kind === 'column' || (expression.kind === 'sql' && !isConstantSql(expression.sql));
}

/** Whether a user who names a table means this one. */
export function isNamed({ label, alias }: TableNeed, name: string): boolean {
  return [label, alias].some((own) => own.toLowerCase() === name.toLowerCase());
}

/** A column as a message names it. */
export function describeColumn(label: string, expression: Copyable): string {
  if (expression.kind === 'column') return `${label}.${expression.name}`;
  return `the SQL ${expression.sql.trim().replace(/\s+/g, ' ').slice(0, 80)}`;
}

/** The rows of a table as the source gives them. */
export function rowsOfNeed({ from, filter }: TableNeed): Pick<Select, 'from' | 'where'> {
  return { from, where: filter === undefined ? undefined : { kind: 'sql', sql: filter } };
}

function addColumn(need: TableNeed, given: Copyable): ColumnNeed {
  const key = columnKey(given);
  const expression = given.kind === 'column' ? { ...given, table: need.alias } : given;
  if (!need.columns.has(key)) need.columns.set(key, { key, expression, isOrdered: false });
  return need.columns.get(key)!;
}

function labelOf(relation: Relation): string {
  return relation.kind === 'table' ? relation.name : relation.alias;
}

/** The columns of a fact table that lead to its first time dimension. Most queries ask for a stretch of that. */
function timeColumns({ star, hierarchies, levels }: FactBinding): Expression[] {
  const time = hierarchies.find(({ dimension }) => dimension.type === 'time');
  const lowest = time?.levels.flatMap(({ id }) => levels[id] ?? []).at(-1);
  if (lowest === undefined) return [];
  const keys = [...tablesOf([lowest.key])].flatMap(({ link }) => link?.parentKeys ?? []);
  return [...lowest.path, ...keys].filter(({ tables }) => tables[0] === star.root).map(({ expression }) => expression);
}
