import { isDeepStrictEqual } from 'node:util';
import { nearestNames } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context, Site } from '../context.ts';
import { tableOf } from './relations.ts';

/** The tables of a hierarchy and the joins between them, which as written have no direction. */
export class JoinedTables {
  private readonly tables: readonly neutral.Table[];
  private readonly joins: (readonly [neutral.Column, neutral.Column])[] = [];

  constructor(
    relation: xml.RelationOrJoin,
    private readonly context: Context,
  ) {
    this.tables = this.collect(relation);
  }

  /** The table of an alias. Where there is one table, it is meant whatever the alias. */
  table(alias: string | undefined, site: Site): neutral.Table {
    const { tables } = this;
    const found = alias === undefined || tables.length === 1 ? tables[0] : findTable(tables, alias);
    if (found !== undefined) return found;
    const aliases = tables.map(({ relation }) => relation.alias);
    const message = `The join has no table "${alias}".`;
    throw this.context.error('SCHEMA_UNKNOWN_TABLE', message, site, nearestNames(alias!, aliases));
  }

  /** Its own table for one of any hierarchy, if it has that relation. */
  tableLike({ relation }: neutral.Table): neutral.Table | undefined {
    return this.tables.find((table) => isDeepStrictEqual(table.relation, relation));
  }

  /** The joins as links that lead away from one table. */
  around(root: neutral.Table): neutral.Snowflake {
    // A set's iterator also visits what is added on the way, so the tables come in order of their distance.
    const reached = new Set([root]);
    for (const table of reached) {
      for (const ends of this.joins.filter((each) => each.some((end) => end.table === table))) {
        for (const end of ends) reached.add(end.table);
      }
    }
    const order = [...reached];
    const links = this.joins.map((ends): neutral.Link => {
      const [near, far] = ends.toSorted((a, b) => order.indexOf(a.table) - order.indexOf(b.table));
      return { from: [near!], to: [far!], cardinality: 'many-to-one' };
    });
    return { root, links };
  }

  private collect(relation: xml.RelationOrJoin): neutral.Table[] {
    if (relation.kind !== 'join') return [tableOf(relation, this.context)];
    const sides = { left: this.collect(relation.left), right: this.collect(relation.right) };
    const end = (side: 'left' | 'right'): neutral.Column => ({
      // Validation has warned of an alias that names no table of its side.
      table: findTable(sides[side], relation[`${side}Alias`]) ?? sides[side][0]!,
      name: relation[`${side}Key`],
      place: this.context.place(relation, `${side}Key`),
    });
    this.joins.push([end('left'), end('right')]);
    return [...sides.left, ...sides.right];
  }
}

function findTable(tables: readonly neutral.Table[], alias: string | undefined): neutral.Table | undefined {
  return (
    tables.find(({ relation }) => relation.alias === alias) ??
    tables.find(({ relation }) => relation.kind === 'table' && relation.name === alias)
  );
}
