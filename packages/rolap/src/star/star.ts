import type { Expression, Join, Predicate, Relation, Select } from '@cubewright/dialects';
import type { Place } from '../model/index.ts';

/** A relation as a star joins it. One relation may be several tables of a star, each under its own alias. */
export interface StarTable {
  /** Its place in `star.tables`, where a table comes after its parent. */
  readonly id: number;
  readonly relation: Relation;
  readonly filter: Predicate | undefined;
  /** Absent at the root. */
  readonly link: Link | undefined;
}

/** How a table joins its parent: each of `parentKeys` equals the one at its index in `keys`. */
export interface Link {
  readonly parentKeys: readonly StarColumn[];
  readonly keys: readonly Expression[];
  /** Whether the schema lets one row of the parent meet several rows here, so that the join repeats facts. */
  readonly fansOut: boolean;
  /** Whether it leads into a many-to-many dimension. A fact that meets several rows beyond it is still one fact. */
  readonly isBridge: boolean;
}

/** A column or a SQL expression. A star makes each once, so they compare by identity. */
export interface StarColumn {
  /** Its place in `star.columns`. */
  readonly id: number;
  readonly expression: Expression;
  /** The tables that it reads: one, unless it is SQL that names several. */
  readonly tables: readonly StarTable[];
}

/** A place where the schema names a column, for a message about it. */
export interface Mention {
  readonly column: StarColumn;
  readonly place: Place;
}

/** The FROM clause of a statement, and the root's filter, which the statement's own WHERE must include. */
export type FromClause = Pick<Select, 'from' | 'joins' | 'where'>;

/** A tree of joined tables: the facts of a cube with its dimensions around them, or the tables of one hierarchy. */
export class Star {
  readonly tables: StarTable[] = [];
  readonly columns: StarColumn[] = [];
  /** Where the schema declares each table. */
  readonly declarations = new Map<StarTable, Place>();
  readonly mentions: Mention[] = [];
  /** For each bridge that shares facts out, the column of the shares. */
  readonly weights = new Map<StarTable, StarColumn>();
  private readonly columnsByText = new Map<string, StarColumn>();

  constructor(relation: Relation, filter: Predicate | undefined) {
    this.addTable(relation, filter, undefined);
  }

  get root(): StarTable {
    return this.tables[0]!;
  }

  /**
   * Joins the tables that some columns need, and no others. A row that finds no match for an `inner` column is
   * dropped; one that finds none for a `left` column is kept, with NULL there.
   */
  from(inner: Iterable<StarColumn>, left: Iterable<StarColumn> = []): FromClause {
    return this.fromTables(tablesOf(inner), tablesOf(left));
  }

  /** Joins every table. */
  fromAll(): FromClause {
    return this.fromTables(new Set(this.tables), new Set());
  }

  /** Joins the tables of some columns and those between them, which may leave out the root. */
  fromOnly(inner: readonly StarColumn[], left: readonly StarColumn[] = []): FromClause {
    const columns = [...inner, ...left];
    const read = new Set(columns.flatMap(({ tables }) => tables));
    const joined = tablesOf(columns);
    let first = this.root;
    while (!read.has(first)) {
      const next = [...joined].filter((table) => parentsOf(table).includes(first));
      if (next.length !== 1) break;
      joined.delete(first);
      first = next[0]!;
    }
    joined.delete(first);
    const required = new Set([...tablesOf(inner)].filter((table) => joined.has(table)));
    return { ...this.fromTables(required, joined), from: first.relation, where: first.filter };
  }

  addTable(relation: Relation, filter: Predicate | undefined, link: Link | undefined): StarTable {
    const table = { id: this.tables.length, relation, filter, link };
    this.tables.push(table);
    return table;
  }

  addColumn(expression: Expression, tables: readonly StarTable[]): StarColumn {
    const text = JSON.stringify([expression, tables.map((table) => table.id)]);
    let column = this.columnsByText.get(text);
    if (column === undefined) {
      column = { id: this.columns.length, expression, tables };
      this.columns.push(column);
      this.columnsByText.set(text, column);
    }
    return column;
  }

  private fromTables(inner: ReadonlySet<StarTable>, left: ReadonlySet<StarTable>): FromClause {
    const joins: Join[] = [];
    for (const table of this.tables) {
      if (table.link === undefined || !(inner.has(table) || left.has(table))) continue;
      joins.push({ type: inner.has(table) ? 'inner' : 'left', relation: table.relation, on: joinCondition(table) });
    }
    return { from: this.root.relation, joins, where: this.root.filter };
  }
}

/** The tables that some columns read, and those on the way to them from the root. */
export function tablesOf(columns: Iterable<StarColumn>, found = new Set<StarTable>()): Set<StarTable> {
  for (const column of columns) {
    for (const table of column.tables) {
      if (found.has(table)) continue;
      found.add(table);
      if (table.link) tablesOf(table.link.parentKeys, found);
    }
  }
  return found;
}

/** The tables that hold the columns by which a table is joined. None at the root. */
export function parentsOf({ link }: StarTable): StarTable[] {
  return link?.parentKeys.flatMap(({ tables }) => tables) ?? [];
}

/** The bridge that a table is, or lies beyond. */
export function bridgeOf(table: StarTable | undefined): StarTable | undefined {
  if (table?.link === undefined) return undefined;
  return table.link.isBridge ? table : bridgeOf(table.link.parentKeys[0]!.tables[0]);
}

/** Whether a column is of a many-to-many dimension, so that a fact may have several of its values. */
export function isBridged({ tables }: StarColumn): boolean {
  return bridgeOf(tables[0]) !== undefined;
}

/** The ON of a table's join, with its filter. `read` says where the statement has the parent's columns. */
export function joinCondition(
  { link, filter }: StarTable,
  read: (parentKey: StarColumn) => Expression = ({ expression }) => expression,
): Predicate {
  const matches = link!.parentKeys.map(
    (parentKey, index): Predicate => ({
      kind: 'compare',
      operator: '=',
      left: read(parentKey),
      right: link!.keys[index]!,
    }),
  );
  const operands = filter ? [...matches, filter] : matches;
  return operands.length === 1 ? operands[0]! : { kind: 'and', operands };
}
