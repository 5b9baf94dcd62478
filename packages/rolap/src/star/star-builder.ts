import type { Dialect, Expression, Predicate, Relation } from '@cubewright/dialects';
import { renameAliases } from './rename-aliases.ts';
import { Star, type StarColumn, type StarTable } from './star.ts';

/** A relation under the alias that the schema gives it. */
export interface TableSpec {
  readonly relation: Relation;
  readonly filter: string | undefined;
}

/** A column's name, or SQL that knows tables by the aliases that the schema gives them. */
export type ColumnSpec = { readonly column: string } | { readonly sql: string };

/** The tables of one hierarchy as a star holds them, by the aliases that the schema gives them. */
export type Placement = ReadonlyMap<string, StarTable>;

export interface JoinSpec {
  readonly table: TableSpec;
  readonly parentKey: StarColumn;
  readonly key: ColumnSpec;
  readonly fansOut: boolean;
}

/** Grows a star. A table that is reached by the same keys is joined once; by other keys, again under a new alias. */
export class StarBuilder {
  readonly star: Star;
  private readonly joined = new Map<string, StarTable>();

  constructor(
    root: TableSpec,
    private readonly dialect: Pick<Dialect, 'quoteIdentifier'>,
  ) {
    this.star = new Star(root.relation, this.filterOf(root, root.relation.alias));
  }

  join({ table, parentKey, key, fansOut }: JoinSpec): StarTable {
    const path = JSON.stringify([parentKey.id, table, key]);
    let joined = this.joined.get(path);
    if (joined === undefined) {
      const alias = this.freeAlias(table.relation.alias);
      const ownKey: Expression =
        'column' in key
          ? { kind: 'column', table: alias, name: key.column }
          : this.realias(key.sql, table.relation.alias, alias);
      const link = { parentKey, key: ownKey, fansOut };
      joined = this.star.addTable({ ...table.relation, alias }, this.filterOf(table, alias), link);
      this.joined.set(path, joined);
    }
    return joined;
  }

  /** A column of `table`, or SQL over it and any other table of the placement. */
  column(spec: ColumnSpec, table: StarTable, placement: Placement = new Map()): StarColumn {
    if ('column' in spec) {
      return this.star.addColumn({ kind: 'column', table: table.relation.alias, name: spec.column }, [table]);
    }
    const tables = new Set([table]);
    const sql = renameAliases(spec.sql, (name) => {
      const declared = placement.has(name) ? name : [...placement.keys()].find((alias) => isSameAlias(alias, name));
      if (declared === undefined) return undefined;
      const named = placement.get(declared)!;
      tables.add(named);
      return named.relation.alias === declared ? undefined : this.dialect.quoteIdentifier(named.relation.alias);
    });
    return this.star.addColumn({ kind: 'sql', sql }, [...tables]);
  }

  private filterOf({ relation, filter }: TableSpec, alias: string): Predicate | undefined {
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
