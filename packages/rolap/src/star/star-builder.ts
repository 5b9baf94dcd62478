import type { Dialect, Expression, Predicate } from '@cubewright/dialects';
import type * as neutral from '../model/index.ts';
import { renameAliases } from './rename-aliases.ts';
import { Star, type StarColumn, type StarTable } from './star.ts';

/** The tables of one hierarchy, or of one route, as a star holds them. */
export type Placement = ReadonlyMap<neutral.Table, StarTable>;

/** Grows a star. A table that is reached by the same keys is joined once; by other keys, again under a new alias. */
export class StarBuilder {
  readonly star: Star;
  /** The root alone. */
  readonly start: Placement;
  private readonly joined = new Map<string, StarTable>();

  constructor(
    root: neutral.Table,
    private readonly dialect: Pick<Dialect, 'quoteIdentifier'>,
  ) {
    this.star = new Star(root.relation, this.filterOf(root, root.relation.alias));
    this.start = new Map([[root, this.star.root]]);
    this.star.declarations.set(this.star.root, root.place);
  }

  /**
   * Joins the table that a link leads to. `placement` has the tables that it starts from. A link that is the bridge of
   * a dimension is shared only with bridges that are weighted alike.
   */
  join(
    { from, to, cardinality }: neutral.Link,
    placement: Placement,
    bridge?: Pick<neutral.DimensionLink, 'weight'>,
  ): StarTable {
    const { star } = this;
    const { table } = to[0]!;
    const parentKeys = from.map((column) => this.column(column, placement));
    const textOf = (column: neutral.Column): unknown => ('name' in column ? column.name : [column.sql]);
    const written = [to.map(textOf), bridge && [bridge.weight && textOf(bridge.weight)]];
    const path = JSON.stringify([parentKeys.map(({ id }) => id), table.relation, table.filter, written]);

    let joined = this.joined.get(path);
    if (joined === undefined) {
      const alias = this.freeAlias(table.relation.alias);
      const keys = to.map((column) => this.ownExpression(column, alias));
      const link = { parentKeys, keys, fansOut: cardinality === 'many-to-many', isBridge: bridge !== undefined };
      joined = star.addTable({ ...table.relation, alias }, this.filterOf(table, alias), link);
      this.joined.set(path, joined);
      star.declarations.set(joined, table.place);
    }
    for (const [index, expression] of joined.link!.keys.entries()) {
      star.mentions.push({ column: { id: -1, expression, tables: [joined] }, place: to[index]!.place });
    }
    return joined;
  }

  /** Joins the other tables of a snowflake around `entry`, which the star already holds as `held`. */
  place({ links }: neutral.Snowflake, entry: neutral.Table, held: StarTable): Placement {
    const placed = new Map([[entry, held]]);
    const directed = links.flatMap((link): neutral.Link[] => [
      link,
      { from: link.to, to: link.from, cardinality: 'many-to-many' },
    ]);
    // A map's iterator also visits what is added on the way.
    for (const [table, parent] of placed) {
      for (const link of directed) {
        const far = link.to[0]!.table;
        if (link.from[0]!.table !== table || placed.has(far)) continue;
        placed.set(far, this.join(parent.link?.fansOut ? { ...link, cardinality: 'many-to-many' } : link, placed));
      }
    }
    return placed;
  }

  /** A column of one of the placed tables, or SQL over any of them. */
  column(column: neutral.Column, placement: Placement): StarColumn {
    const table = placement.get(column.table)!;
    const made =
      'name' in column
        ? this.star.addColumn(this.ownExpression(column, table.relation.alias), [table])
        : this.sqlColumn(column.sql, table, placement);
    this.star.mentions.push({ column: made, place: column.place });
    return made;
  }

  private sqlColumn(written: string, table: StarTable, placement: Placement): StarColumn {
    const candidates = [...placement.keys()];
    const tables = new Set([table]);
    const sql = renameAliases(written, (name) => {
      const declared =
        candidates.findLast(({ relation }) => relation.alias === name) ??
        candidates.find(({ relation }) => isSameAlias(relation.alias, name));
      if (declared === undefined) return undefined;
      const named = placement.get(declared)!;
      tables.add(named);
      const { alias } = named.relation;
      return alias === declared.relation.alias ? undefined : this.dialect.quoteIdentifier(alias);
    });
    return this.star.addColumn({ kind: 'sql', sql }, [...tables]);
  }

  /** A column that reads no table but its own, which has the given alias. */
  private ownExpression(column: neutral.Column, alias: string): Expression {
    if ('name' in column) return { kind: 'column', table: alias, name: column.name };
    return this.realias(column.sql, column.table.relation.alias, alias);
  }

  private filterOf({ relation, filter }: neutral.Table, alias: string): Predicate | undefined {
    return filter === undefined ? undefined : this.realias(filter, relation.alias, alias);
  }

  private realias(sql: string, declared: string, alias: string): Expression & Predicate {
    if (declared === alias) return { kind: 'sql', sql };
    const quoted = this.dialect.quoteIdentifier(alias);
    return { kind: 'sql', sql: renameAliases(sql, (name) => (isSameAlias(name, declared) ? quoted : undefined)) };
  }

  private freeAlias(wanted: string): string {
    let alias = wanted;
    for (let copy = 2; this.star.tables.some(({ relation }) => isSameAlias(relation.alias, alias)); copy++) {
      alias = `${wanted}_${copy}`;
    }
    return alias;
  }
}

function isSameAlias(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
