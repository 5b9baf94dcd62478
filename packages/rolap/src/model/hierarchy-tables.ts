import type { Hierarchy } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { HierarchySource, LevelSource } from '../members/hierarchy-source.ts';
import { withMemberTable } from '../plugins/readers/member-tables.ts';
import type { StarColumn, StarTable } from '../star/star.ts';
import { type ColumnSpec, type Placement, StarBuilder, type TableSpec } from '../star/star-builder.ts';
import type { CubeDimension } from './cube-dimension.ts';
import { findNamed, type ModelContext } from './model-context.ts';
import { columnSpecOf, isSameRelation, tableSpecOf } from './relations.ts';
import { Snowflake } from './snowflake.ts';

/** A level's columns in a star of facts. */
export interface JoinedLevel {
  readonly name: string;
  readonly key: StarColumn;
  readonly nameColumn: StarColumn | undefined;
  readonly repeatsFacts: boolean;
  readonly closureAncestor: StarColumn | undefined;
}

/** The tables of one hierarchy, which serve twice: alone to read its members, and joined to a cube's facts. */
export class HierarchyTables {
  private readonly declared: xml.Hierarchy;
  private readonly relation: xml.RelationOrJoin;
  private readonly snowflake: Snowflake;
  private readonly primary: TableSpec;

  constructor(
    written: xml.Hierarchy,
    private readonly dimension: CubeDimension,
    private readonly context: ModelContext,
  ) {
    const declared = withMemberTable(written, context.memberTables);
    const relation = declared.relation ?? dimension.facts;
    if (relation === undefined) {
      throw context.error('SCHEMA_NO_TABLE', `The dimension "${dimension.name}" has no table.`, [declared]);
    }
    this.declared = declared;
    this.relation = relation;
    this.snowflake = new Snowflake(relation, context);
    this.primary = this.snowflake.table(declared.primaryKeyTable, [declared, 'primaryKeyTable']);
  }

  memberSource(hierarchy: Hierarchy): HierarchySource {
    const { declared, dimension, context, primary } = this;
    const builder = new StarBuilder(primary, context.dialect);
    const placement = this.snowflake.place(builder, primary, builder.star.root);
    const hasOwnTable = dimension.facts === undefined || !isSameRelation(this.relation, dimension.facts);

    const levels = declared.levels.map((level, index): LevelSource => {
      const table = this.placedTable(level, placement);
      const column = (spec: ColumnSpec): StarColumn => builder.column(spec, table, placement);
      const optional = (part: 'name' | 'caption' | 'ordinal' | 'parent'): StarColumn | undefined => {
        const field = `${part}Expression` as const;
        const spec = columnSpecOf(level[`${part}Column`], level[field], [level, field], context);
        return spec && column(spec);
      };
      return {
        level: hierarchy.levels[index + Number(hierarchy.hasAll)]!,
        key: column(this.keyOf(level)),
        name: optional('name'),
        caption: optional('caption'),
        ordinal: optional('ordinal'),
        parent: optional('parent'),
        nullParentValue: level.nullParentValue,
        hideMemberIf: level.hideMemberIf,
        approxRowCount: /^\d{1,15}$/.test(level.approxRowCount ?? '') ? Number(level.approxRowCount) : undefined,
        properties: level.properties.map((property) => column({ column: property.column ?? property.name })),
        isRowKey: hasOwnTable && this.isPrimaryKey(level),
      };
    });
    return { hierarchy, declared, star: builder.star, levels };
  }

  joinTo(builder: StarBuilder, facts: xml.Relation): JoinedLevel[] {
    const isInFacts = this.declared.relation === undefined || isSameRelation(this.relation, facts);
    const placement = isInFacts ? new Map([[this.primary.relation.alias, builder.star.root]]) : this.enter(builder);
    const { levels } = this.declared;
    const usedLevel = this.dimension.usage?.level;
    const entry = usedLevel === undefined ? undefined : findNamed(levels, usedLevel);
    return levels.map((level, index) => {
      const column = (spec: ColumnSpec): StarColumn =>
        builder.column(spec, this.placedTable(level, placement), placement);
      const key = column(this.keyOf(level));
      const name = columnSpecOf(level.nameColumn, level.nameExpression, [level, 'nameExpression'], this.context);
      return {
        name: level.name,
        key,
        nameColumn: name && column(name),
        repeatsFacts:
          entry !== undefined && index > levels.indexOf(entry) && this.tableOf(level) !== this.tableOf(entry),
        closureAncestor: level.closure && this.joinClosure(builder, level.closure, key),
      };
    });
  }

  /** Joins the foreign key to the primary key, or to the level that the usage names. */
  private enter(builder: StarBuilder): Placement {
    const { declared, context } = this;
    const { name, foreignKey, usage, chain } = this.dimension;
    if (foreignKey === undefined) {
      throw context.error('SCHEMA_NO_FOREIGN_KEY', `The dimension "${name}" needs a foreignKey.`, [chain[0]!]);
    }
    const level = usage?.level && context.find(declared.levels, usage.level, `level in "${name}"`, [usage, 'level']);
    const table = level ? this.tableOf(level) : this.primary;
    const { primaryKey } = declared;
    const key =
      level || primaryKey === undefined ? this.keyOf(level || declared.levels.at(-1)!) : { column: primaryKey };
    const parentKey = builder.column({ column: foreignKey }, builder.star.root);
    const held = builder.join({ table, parentKey, key, fansOut: level ? !this.isPrimaryKey(level) : false });
    return this.snowflake.place(builder, table, held);
  }

  private joinClosure(builder: StarBuilder, closure: xml.Closure, levelKey: StarColumn): StarColumn {
    const table = tableSpecOf(closure.table, this.context);
    const held = builder.join({ table, parentKey: levelKey, key: { column: closure.childColumn }, fansOut: true });
    return builder.column({ column: closure.parentColumn }, held);
  }

  private keyOf(level: xml.Level): ColumnSpec {
    const key = columnSpecOf(level.column, level.keyExpression, [level, 'keyExpression'], this.context);
    if (key !== undefined) return key;
    throw this.context.error('SCHEMA_NO_COLUMN', `The level "${level.name}" has no column.`, [level]);
  }

  private isPrimaryKey(level: xml.Level): boolean {
    const key = this.keyOf(level);
    return 'column' in key && key.column === this.declared.primaryKey && this.tableOf(level) === this.primary;
  }

  private tableOf(level: xml.Level): TableSpec {
    return level.table === undefined ? this.primary : this.snowflake.table(level.table, [level, 'table']);
  }

  private placedTable(level: xml.Level, placement: Placement): StarTable {
    return placement.get(this.tableOf(level).relation.alias)!;
  }
}
