import { quoteName } from '@cubewright/mdx-parser';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { defaultMemberOf } from '../default-member.ts';
import { memberFormatterOf, propertyFormatterOf } from '../formatters.ts';
import { levelTypeOf, rowCountOf } from '../labels.ts';
import type { Physical } from './physical.ts';

const HANGER_KEY = 'key';

/** One cube's use of a dimension. Each use has joins and current members of its own. */
export class CubeDimension {
  readonly name: string;
  readonly source: m4.Dimension;
  readonly dimension: neutral.Dimension;
  readonly manyToMany: ReturnType<typeof m4.manyToManyOf>;
  private readonly tables: neutral.Snowflake;
  private readonly attributes = new Map<m4.Attribute, neutral.Attribute>();

  constructor(
    declared: m4.DimensionUse,
    private readonly physical: Physical,
    private readonly context: Context,
  ) {
    const { name, use, source } = declared;
    this.name = name;
    this.manyToMany = m4.manyToManyOf(declared);
    this.source = source!;
    this.tables = this.source.hanger ? hangerTables() : this.snowflake();
    this.dimension = {
      name,
      caption: use.caption ?? this.source.caption,
      description: use.description ?? this.source.description,
      visible: use.visible && this.source.visible,
      annotations: { ...this.source.annotations, ...use.annotations },
      isTime: this.source.type === 'TIME',
      hierarchies: m4.hierarchiesOf(this.source).map(({ hierarchy, owner }) => this.hierarchy(hierarchy, owner)),
    };
  }

  /** The attribute of a name, and without one the dimension's key. */
  declared(name: string | undefined): m4.Attribute {
    return (name === undefined ? m4.keyAttributeOf(this.source) : m4.attributeNamed(this.source, name))!;
  }

  columnsOf(attribute: m4.Attribute, part: m4.AttributePart): m4.ColumnUse[] {
    return this.source.hanger ? [] : m4.attributeColumns(attribute, part, this.source);
  }

  attribute(declared: m4.Attribute): neutral.Attribute {
    if (!this.attributes.has(declared)) this.attributes.set(declared, this.translateAttribute(declared));
    return this.attributes.get(declared)!;
  }

  private snowflake(): neutral.Snowflake {
    const { source, physical } = this;
    const root = m4.keyTableOf(source)!;
    const columns = source.attributes.flatMap((attribute) => m4.columnsReadBy(attribute, source, physical.declared));
    return { root: physical.table(root), links: physical.linksTo(columns, root)! };
  }

  private translateAttribute(declared: m4.Attribute): neutral.Attribute {
    const { physical, source } = this;
    if (source.hanger)
      return { key: [{ table: this.tables.root, name: HANGER_KEY, place: undefined }], isRowKey: false };

    const columns = (part: m4.AttributePart): neutral.Column[] =>
      this.columnsOf(declared, part).map((use) => physical.column(use));
    const [key, [name], [caption], orderBy] = [columns('key'), columns('name'), columns('caption'), columns('orderBy')];
    const order = orderBy.length > 0 ? orderBy : columns('name');
    return {
      key,
      name,
      caption,
      order: [...order, ...key.slice(0, -1)],
      isRowKey: physical.areUnique(this.columnsOf(declared, 'key'), m4.keyTableOf(source)!) === true,
      approxRowCount: rowCountOf(declared.approxRowCount),
    };
  }

  private hierarchy(declared: m4.Hierarchy, owner: m4.Attribute | undefined): neutral.Hierarchy {
    const { name, caption, defaultMember } = declared;
    const names = { dimension: this.name, source: this.source.name!, hierarchy: name };
    // Two uses of one dimension would otherwise show the same caption.
    const prefix = names.dimension === names.source ? '' : `${this.name}.`;
    const written =
      defaultMember === undefined || defaultMember.startsWith('[') ? defaultMember : quoteName(defaultMember);
    const site = owner ? ([owner, 'hierarchyDefaultMember'] as const) : ([declared, 'defaultMember'] as const);
    return {
      ...declared,
      // A hanger has no other stored member for the facts to be at.
      hasAll: declared.hasAll || this.source.hanger,
      caption: caption === undefined ? undefined : prefix + caption,
      defaultMember: defaultMemberOf(written, names, site, this.context),
      tables: this.tables,
      needsAllTables: false,
      levels: declared.levels.map((level, index) => this.level(level, declared.levels[index - 1])),
    };
  }

  private level(level: m4.Level, above: m4.Level | undefined): neutral.Level {
    const { physical, context } = this;
    const declared = this.declared(level.attribute);
    const attribute = this.attribute(declared);
    const name = level.name ?? declared.name;
    const key = this.columnsOf(declared, 'key');
    const parent =
      level.parentAttribute === undefined ? undefined : this.attribute(this.declared(level.parentAttribute));
    const isNested = parent === undefined && above !== undefined && this.continues(key, above);
    const unaryOperator = this.unaryOperator(level);
    const hasFormatter = level.formatter !== undefined || level.memberFormatter !== undefined;
    return {
      name,
      caption: level.caption ?? declared.caption,
      description: level.description ?? declared.description,
      visible: level.visible,
      annotations: { ...declared.annotations, ...level.annotations },
      attribute,
      type: levelTypeOf(declared.levelType),
      keyType: key.length === 0 ? undefined : physical.typeOf(key.at(-1)!),
      uniqueMembers: !isNested,
      keyWidth: isNested ? 1 : attribute.key.length,
      isParentChild: parent !== undefined,
      parent: parent && { columns: parent.key, nullValue: level.nullParentValue, dataMemberName: 'name' },
      closure: parent && level.closure && this.closure(level.closure, attribute),
      isSigned: unaryOperator !== undefined,
      unaryOperator,
      isRagged: level.hideMemberIf !== 'Never',
      hideMemberIf: level.hideMemberIf,
      formatter: memberFormatterOf(name, hasFormatter ? level : declared, context),
      properties: declared.properties.map((property) => this.property(property)),
    };
  }

  /** Whether a key is that of a level and one column more, so that its facts can be rolled up to that level. */
  private continues(key: readonly m4.ColumnUse[], level: m4.Level): boolean {
    const above = this.columnsOf(this.declared(level.attribute), 'key');
    const isAt = ({ table, name }: m4.ColumnUse, index: number): boolean =>
      key[index]!.table === table && key[index]!.name === name;
    return level.parentAttribute === undefined && key.length === above.length + 1 && above.every(isAt);
  }

  /** The column is in the table of the level's key. */
  private unaryOperator(level: m4.Level): neutral.Column | undefined {
    const { unaryOperatorColumn: name, attribute } = level;
    if (name === undefined || this.source.hanger) return undefined;
    const table = this.columnsOf(this.declared(attribute), 'key').at(-1)?.table;
    return this.physical.column({ name, table, site: [level, 'unaryOperatorColumn'] });
  }

  /** A closure table has one column for a member, so it cannot serve a key of several. It changes no answer. */
  private closure(closure: m4.Closure, { key }: neutral.Attribute): neutral.Closure | undefined {
    const column = (field: 'parentColumn' | 'childColumn'): neutral.Column =>
      this.physical.column({ name: closure[field], table: closure.table, site: [closure, field] });
    const link = { from: key, to: [column('childColumn')], cardinality: 'many-to-many' } as const;
    return key.length === 1 ? { link, ancestor: column('parentColumn') } : undefined;
  }

  private property(property: m4.Property): neutral.Property {
    const shown = this.declared(property.attribute);
    const attribute = this.attribute(shown);
    const use = this.columnsOf(shown, 'name')[0] ?? this.columnsOf(shown, 'key').at(-1);
    const name = property.name ?? shown.name;
    return {
      name,
      caption: property.caption ?? (property.name === undefined ? shown.caption : undefined),
      description: property.description ?? shown.description,
      type: use && this.physical.typeOf(use),
      formatter: propertyFormatterOf(name, property, this.context),
      column: attribute.name ?? attribute.key.at(-1)!,
    };
  }
}

/** A hanger has no stored members, so they come from a table without rows. */
function hangerTables(): neutral.Snowflake {
  const relation = { kind: 'rows', columns: [{ name: HANGER_KEY, type: 'text' }], rows: [], alias: 'hanger' } as const;
  return { root: { relation, filter: undefined, place: undefined }, links: [] };
}
