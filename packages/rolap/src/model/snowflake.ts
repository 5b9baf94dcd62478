import { nearestNames } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import type { StarTable } from '../star/star.ts';
import type { Placement, StarBuilder, TableSpec } from '../star/star-builder.ts';
import type { ModelContext, Place } from './model-context.ts';
import { tableSpecOf } from './relations.ts';

interface End {
  readonly table: TableSpec;
  readonly column: string;
}

/** The tables of a hierarchy and the joins between them. It has no root: a star may enter it at any table. */
export class Snowflake {
  private readonly tables: readonly TableSpec[];
  /** Each join, in both directions. */
  private readonly edges: { readonly near: End; readonly far: End }[] = [];

  constructor(
    relation: xml.RelationOrJoin,
    private readonly context: ModelContext,
  ) {
    this.tables = this.collect(relation);
  }

  /** The table of an alias. Where there is one table, it is meant whatever the alias. */
  table(alias: string | undefined, place: Place): TableSpec {
    const { tables } = this;
    const found = alias === undefined || tables.length === 1 ? tables[0] : findTable(tables, alias);
    if (found !== undefined) return found;
    const aliases = tables.map(({ relation }) => relation.alias);
    const message = `The join has no table "${alias}".`;
    throw this.context.error('SCHEMA_UNKNOWN_TABLE', message, place, nearestNames(alias!, aliases));
  }

  /** Joins the other tables around `entry`, which the star already holds as `held`. */
  place(builder: StarBuilder, entry: TableSpec, held: StarTable): Placement {
    const placed = new Map([[entry, held]]);
    const fansOut = held.link?.fansOut ?? false;
    // A map's iterator also visits what is added on the way.
    for (const [table, parent] of placed) {
      for (const { near, far } of this.edges) {
        if (near.table !== table || placed.has(far.table)) continue;
        const parentKey = builder.column({ column: near.column }, parent);
        placed.set(far.table, builder.join({ table: far.table, parentKey, key: { column: far.column }, fansOut }));
      }
    }
    return new Map([...placed].map(([{ relation }, table]) => [relation.alias, table]));
  }

  private collect(relation: xml.RelationOrJoin): TableSpec[] {
    if (relation.kind !== 'join') return [tableSpecOf(relation, this.context)];
    const leftTables = this.collect(relation.left);
    const rightTables = this.collect(relation.right);
    // Validation has warned of an alias that names no table of its side.
    const left = { table: findTable(leftTables, relation.leftAlias) ?? leftTables[0]!, column: relation.leftKey };
    const right = { table: findTable(rightTables, relation.rightAlias) ?? rightTables[0]!, column: relation.rightKey };
    this.edges.push({ near: left, far: right }, { near: right, far: left });
    return [...leftTables, ...rightTables];
  }
}

function findTable(tables: readonly TableSpec[], alias: string | undefined): TableSpec | undefined {
  return (
    tables.find(({ relation }) => relation.alias === alias) ??
    tables.find(({ relation }) => relation.kind === 'table' && relation.name === alias)
  );
}
