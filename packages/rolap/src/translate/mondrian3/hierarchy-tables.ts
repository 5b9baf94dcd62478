import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { memberFormatterOf, propertyFormatterOf } from '../formatters.ts';
import { dataTypeOf, labelsOf, levelTypeOf, rowCountOf } from '../labels.ts';
import type { CubeDimension } from './cube-dimension.ts';
import { JoinedTables } from './joined-tables.ts';
import { columnOf, isSameRelation, tableOf } from './relations.ts';

/** The tables of one hierarchy, its levels over them, and the way to them from a cube's facts. */
export class HierarchyTables {
  readonly snowflake: neutral.Snowflake;
  readonly levels: neutral.Level[] = [];
  private readonly relation: xml.RelationOrJoin;
  private readonly joined: JoinedTables;

  constructor(
    private readonly declared: xml.Hierarchy,
    private readonly dimension: CubeDimension,
    private readonly context: Context,
  ) {
    const relation = declared.relation ?? dimension.facts;
    if (relation === undefined) {
      throw context.error('SCHEMA_NO_TABLE', `The dimension "${dimension.name}" has no table.`, [declared]);
    }
    this.relation = relation;
    this.joined = new JoinedTables(relation, context);
    this.snowflake = this.joined.around(this.joined.table(declared.primaryKeyTable, [declared, 'primaryKeyTable']));
    for (const level of declared.levels) this.levels.push(this.translateLevel(level, this.levels.at(-1)));
  }

  /** Joins the foreign key to the primary key, or to the level that the usage names. `all` are its dimension's hierarchies. */
  routeFrom(
    table: neutral.Table,
    facts: xml.Relation,
    all: readonly HierarchyTables[],
  ): Pick<neutral.DimensionLink, 'route' | 'grain' | 'weight'> {
    const { declared, context } = this;
    if (declared.relation === undefined || isSameRelation(this.relation, facts)) return { route: [] };

    const { name, usage, manyToMany } = this.dimension;
    const from = this.foreignKey(table);
    if (!usage?.level) {
      const cardinality = manyToMany ? 'many-to-many' : 'many-to-one';
      return { route: [{ from, to: this.primaryKey(), cardinality }], weight: manyToMany && this.weight(manyToMany) };
    }

    // A hierarchy without the level, as one of weeks is without months, is joined by the same columns.
    const levels = [this, ...all].flatMap((each) => each.levels);
    const grain = context.find(levels, usage.level, `level in "${name}"`, [usage, 'level']).attribute;
    const key = grain.key.slice(-from.length);
    const entry = this.joined.tableLike(key[0]!.table);
    if (entry === undefined || key.some((column) => column.table !== key[0]!.table)) {
      const message = `To join "${name}" at "${usage.level}", that level's key must be in one table, which each hierarchy has.`;
      throw context.error('SCHEMA_INVALID_LINK', message, [usage, 'level']);
    }
    const to = key.map((column) => ({ ...column, table: entry }));
    if (this.isPrimaryKey(to)) return { route: [{ from, to, cardinality: 'many-to-one' }] };
    return { route: [{ from, to, cardinality: 'many-to-many' }], grain };
  }

  private foreignKey(table: neutral.Table): neutral.Column[] {
    const { name, foreignKey, foreignKeyColumns, chain } = this.dimension;
    if (foreignKeyColumns !== undefined) return this.columnsOf(table, foreignKeyColumns);
    if (foreignKey === undefined) {
      throw this.context.error('SCHEMA_NO_FOREIGN_KEY', `The dimension "${name}" needs a foreignKey.`, [chain[0]!]);
    }
    return [{ table, name: foreignKey, place: this.context.place(chain[0]!, 'foreignKey') }];
  }

  private weight(declared: xml.Dimension | xml.DimensionUsage): neutral.Column | undefined {
    const { weightColumn, weightTable } = declared;
    if (weightColumn === undefined) return undefined;
    const table =
      weightTable === undefined ? this.snowflake.root : this.joined.table(weightTable, [declared, 'weightTable']);
    return { table, name: weightColumn, place: this.context.place(declared, 'weightColumn') };
  }

  private translateLevel(level: xml.Level, above: neutral.Level | undefined): neutral.Level {
    const { context, dimension } = this;
    const { uniqueMembers, hideMemberIf } = level;
    const table = level.table === undefined ? this.snowflake.root : this.joined.table(level.table, [level, 'table']);
    const optional = (part: 'name' | 'caption' | 'ordinal' | 'parent'): neutral.Column | undefined =>
      columnOf(table, level, [`${part}Column`, `${part}Expression`], context);

    const key = columnOf(table, level, ['column', 'keyExpression'], context);
    if (key === undefined) throw context.error('SCHEMA_NO_COLUMN', `The level "${level.name}" has no column.`, [level]);
    const parent = optional('parent');
    const unaryOperator =
      level.unaryOperatorColumn === undefined
        ? undefined
        : {
            table,
            name: level.unaryOperatorColumn,
            place: context.place(level, 'unaryOperatorColumn'),
          };
    const hasOwnTable = dimension.facts === undefined || !isSameRelation(this.relation, dimension.facts);
    return {
      ...labelsOf(level),
      attribute: {
        key: above === undefined || uniqueMembers ? [key] : [...above.attribute.key, key],
        name: optional('name'),
        caption: optional('caption'),
        ordinal: optional('ordinal'),
        isRowKey: hasOwnTable && !dimension.manyToMany && this.isPrimaryKey([key]),
        approxRowCount: rowCountOf(level.approxRowCount),
      },
      type: levelTypeOf(level.levelType),
      keyType: dataTypeOf(level.type),
      uniqueMembers,
      uniquenessClaim: uniqueMembers ? { place: context.place(level, 'uniqueMembers') } : undefined,
      isParentChild: parent !== undefined,
      parent: parent && { columns: [parent], nullValue: level.nullParentValue, dataMemberName: 'key' },
      closure: level.closure && this.translateClosure(level.closure, key),
      isSigned: unaryOperator !== undefined,
      unaryOperator,
      isRagged: hideMemberIf !== 'Never',
      hideMemberIf,
      formatter: memberFormatterOf(level.name, level, context),
      properties: level.properties.map((property) => ({
        name: property.name,
        caption: property.caption,
        description: property.description,
        type: dataTypeOf(property.type),
        formatter: propertyFormatterOf(property.name, property, context),
        column: { table, name: property.column ?? property.name, place: context.place(property, 'column') },
      })),
    };
  }

  private translateClosure(closure: xml.Closure, key: neutral.Column): neutral.Closure {
    const table = tableOf(closure.table, this.context);
    const column = (field: 'parentColumn' | 'childColumn'): neutral.Column => ({
      table,
      name: closure[field],
      place: this.context.place(closure, field),
    });
    return {
      link: { from: [key], to: [column('childColumn')], cardinality: 'many-to-many' },
      ancestor: column('parentColumn'),
    };
  }

  /** Without one, the facts refer to the last level's column, which is taken to be in the primary table. */
  private primaryKey(): neutral.Column[] {
    const table = this.snowflake.root;
    return this.declaredKey() ?? [{ ...this.levels.at(-1)!.attribute.key.at(-1)!, table }];
  }

  private declaredKey(): neutral.Column[] | undefined {
    const { declared, context } = this;
    const table = this.snowflake.root;
    if (declared.primaryKeyColumns !== undefined) return this.columnsOf(table, declared.primaryKeyColumns);
    if (declared.primaryKey === undefined) return undefined;
    return [{ table, name: declared.primaryKey, place: context.place(declared, 'primaryKey') }];
  }

  /** Whether some columns hold all of the declared key. */
  private isPrimaryKey(columns: readonly neutral.Column[]): boolean {
    const isAmong = (key: neutral.Column): boolean =>
      columns.some((each) => each.table === key.table && 'name' in each && 'name' in key && each.name === key.name);
    return this.declaredKey()?.every(isAmong) ?? false;
  }

  private columnsOf(table: neutral.Table, columns: readonly { readonly name: string }[]): neutral.Column[] {
    return columns.map((column) => ({ table, name: column.name, place: this.context.place(column) }));
  }
}
