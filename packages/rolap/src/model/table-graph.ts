/**
 * The tables of a model as the database has them, and the links between them. A table that a schema uses three times,
 * under three aliases, is one here, and a link that one cube declares is known to all.
 */
import type { Relation } from '@cubewright/dialects';
import { identityOf } from '../sql/relation-identity.ts';
import type { Cube, Model } from './cube.ts';
import type { Hierarchy } from './dimension.ts';
import type { Column, Link, Table } from './table.ts';

export interface StoredTable {
  readonly relation: Relation;
  /** A view or an inline table goes by its alias, and the rows of a member reader by their dimension. */
  readonly name: string;
  readonly aliases: Set<string>;
  readonly links: StoredLink[];
}

/** A link as one of its two tables sees it. */
export interface StoredLink {
  readonly columns: readonly Column[];
  readonly other: StoredTable;
  readonly otherColumns: readonly Column[];
  /** Whether each row here refers to one row there. */
  readonly refers: boolean;
}

export class TableGraph {
  private readonly byIdentity = new Map<unknown, StoredTable>();
  private readonly byCube = new Map<string, Set<StoredTable>>();

  constructor({ cubes }: Pick<Model, 'cubes'>) {
    for (const cube of cubes) this.byCube.set(cube.name, this.addCube(cube));
  }

  get tables(): StoredTable[] {
    return [...this.byIdentity.values()];
  }

  tablesOf(cube: string): ReadonlySet<StoredTable> {
    return this.byCube.get(cube)!;
  }

  /** The tables of a name, in any case and with or without their schema; failing those, the tables of an alias. */
  named(written: string): StoredTable[] {
    const is = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
    const named = this.tables.filter(
      ({ name, relation }) => is(name) || (relation.kind === 'table' && is(`${relation.schema}.${name}`)),
    );
    return named.length > 0 ? named : this.tables.filter(({ aliases }) => [...aliases].some(is));
  }

  private addCube({ dimensions, measures }: Cube): Set<StoredTable> {
    const groups = [...new Set(measures.map(({ group }) => group))];
    const joins = groups.flatMap(({ links }) => links);
    const hierarchies = [
      ...dimensions.flatMap((dimension) => dimension.hierarchies.map((hierarchy) => ({ dimension, hierarchy }))),
      ...joins,
    ];
    const roots = [
      ...groups.map(({ table }) => this.add(table)),
      ...hierarchies.map(({ dimension, hierarchy }) => this.add(hierarchy.tables.root, dimension.name)),
    ];
    const links = [
      ...joins.flatMap(({ route }) => route),
      ...hierarchies.flatMap(({ hierarchy }) => linksIn(hierarchy)),
    ];
    return new Set([...roots, ...links.flatMap((link) => this.addLink(link))]);
  }

  private add({ relation }: Table, dimension?: string): StoredTable {
    const identity = identityOf(relation);
    if (!this.byIdentity.has(identity)) {
      const isUnnamed = relation.kind === 'rows' && relation.alias === 'inline';
      const name = relation.kind === 'table' ? relation.name : (isUnnamed && dimension) || relation.alias;
      this.byIdentity.set(identity, { relation, name, aliases: new Set(), links: [] });
    }
    const stored = this.byIdentity.get(identity)!;
    stored.aliases.add(relation.alias);
    return stored;
  }

  /** Gives the tables at its ends. */
  private addLink({ from, to, cardinality }: Link): StoredTable[] {
    const starts = [...new Set(from.map(({ table }) => table))].map((table) => this.add(table));
    const [near, far] = [starts[0]!, this.add(to[0]!.table)];
    const refers = cardinality === 'many-to-one';
    const isKnown = near.links.some(
      (link) =>
        link.other === far && link.refers === refers && areSame(link.columns, from) && areSame(link.otherColumns, to),
    );
    if (starts.length === 1 && !isKnown) {
      near.links.push({ columns: from, other: far, otherColumns: to, refers });
      far.links.push({ columns: to, other: near, otherColumns: from, refers: false });
    }
    return [...starts, far];
  }
}

/** A closure table is joined from its level's key, but it is its rows that refer to the level's. */
function linksIn({ tables, levels }: Hierarchy): Link[] {
  const closures = levels.flatMap(({ closure }) => closure?.link ?? []);
  return [
    ...tables.links,
    ...closures.map(({ from, to }): Link => ({ from: to, to: from, cardinality: 'many-to-one' })),
  ];
}

function areSame(a: readonly Column[], b: readonly Column[]): boolean {
  const textOf = (column: Column): string => ('name' in column ? column.name : column.sql);
  return a.length === b.length && a.every((column, index) => textOf(column) === textOf(b[index]!));
}
