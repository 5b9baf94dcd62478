import type { ColumnType, Dialect } from '@cubewright/dialects';
import type { DataType, SchemaInput } from '@cubewright/schema';
import { Names, plainName } from '../reading/column-names.ts';
import { monthNumber } from '../reading/dates.ts';
import type { Attribute } from '../survey/hierarchies.ts';
import { type Link, pairsOf } from '../survey/links.ts';
import { isNumeric, presentValues, type Table } from '../survey/tables.ts';
import { levelNames, tableNameOf } from './level-names.ts';
import type { DimensionPlan } from './plan.ts';
import { reachingView, VIEW_KEY } from './reaching-view.ts';
import { columnSql, joinedTextsSql } from './sql.ts';
import { timeLevels } from './time-levels.ts';

export type DimensionInput = NonNullable<SchemaInput['dimensions']>[number];
type HierarchyInput = NonNullable<DimensionInput['hierarchies']>[number];
type LevelInput = NonNullable<HierarchyInput['levels']>[number];

const DATA_TYPES: Partial<Record<ColumnType, DataType>> = {
  integer: 'Integer',
  decimal: 'Numeric',
  float: 'Numeric',
  boolean: 'Boolean',
  date: 'Date',
  time: 'Time',
  timestamp: 'Timestamp',
};

export function toDimension(plan: DimensionPlan, facts: Table, dialect: Dialect): DimensionInput {
  const { name, kind, link, levels } = plan;
  const source = link && sourceOf(plan, link, dialect);
  const isJoin = source?.primaryKeyTable !== undefined;
  const aliasOf = (attribute: Attribute): string =>
    source?.primaryKey === VIEW_KEY ? name : (tableNameOf(attribute, link) ?? facts.name);
  const hierarchy = { ...source, allMemberName: allMemberNameOf(plan) };
  const placed = (attribute: Attribute, level: LevelInput): LevelInput => ({
    ...level,
    table: isJoin ? aliasOf(attribute) : undefined,
  });

  if (kind === 'time') {
    const date = levels[0]!;
    const periods = timeLevels(date, aliasOf(date), dialect).map((level) => placed(date, level));
    return { name, type: 'TimeDimension', hierarchies: [{ ...hierarchy, levels: periods }] };
  }

  const names = levelNames(plan);
  const written = levels.map((attribute, index) =>
    placed(attribute, {
      name: names[index]!,
      column: attribute.name,
      type: DATA_TYPES[attribute.type],
      ordinalExpression: monthOrder(attribute, aliasOf(attribute), dialect),
      ...(kind === 'rows' && index === levels.length - 1 && rowsLevel(plan, aliasOf(attribute), dialect)),
    }),
  );
  return { name, hierarchies: [{ ...hierarchy, levels: written }] };
}

/** The tables of a hierarchy, and its key. */
function sourceOf({ name, levels, label = [], tree }: DimensionPlan, link: Link, dialect: Dialect): HierarchyInput {
  // The coarsest level is in the farthest table.
  const { path } = levels[0]!;
  if (tree && path.length > 0) {
    const columns = [...new Set([tree.key, tree.parent, ...label].map((column) => column.name))];
    return { relation: reachingView(name, { link, path, columns }, dialect), primaryKey: VIEW_KEY };
  }
  return {
    relation: toRelation(link.to, path),
    ...(link.further ? { primaryKeyColumns: pairsOf(link).map(({ key }) => key.name) } : { primaryKey: link.key.name }),
    primaryKeyTable: path.length > 0 ? link.to.name : undefined,
  };
}

/** `All`, unless a member has that name. The default would be such as "All Countrys". */
function allMemberNameOf({ name, levels, label = [] }: DimensionPlan): string {
  const values = [levels[0]!, ...label].flatMap(presentValues).map(String);
  return new Names(values.filter((value) => /^all/i.test(value))).take('All', `All ${name}`);
}

/** What a level has beside its key, if its members are the rows of a table. */
function rowsLevel(plan: DimensionPlan, alias: string, dialect: Dialect): Partial<LevelInput> {
  const { link, levels, label = [], properties = [], tree } = plan;
  const texts = [...label.map(({ name }) => columnSql(alias, name, dialect)), ...keySuffix(plan, alias, dialect)];
  const fullName = texts.length > 1 ? joinedTextsSql(texts, dialect) : undefined;
  return {
    ...(fullName
      ? { nameExpression: fullName, ordinalExpression: fullName }
      : { nameColumn: label[0]?.name, ordinalColumn: label[0]?.name }),
    // The last column of a longer key repeats under the others.
    uniqueMembers: !link?.further || levels.at(-1)!.path.length > 0,
    parentColumn: tree?.parent.name,
    nullParentValue: tree?.hasZeroRoot ? '0' : undefined,
    properties: properties
      .filter((property) => !levels.includes(property))
      .map(({ name, type }) => ({ name: plainName(name), column: name, type: DATA_TYPES[type] })),
  };
}

/** The SQL of the `(17)` in `Jo Smith (17)`, if any row needs it. */
function keySuffix({ levels, namesakes = [] }: DimensionPlan, alias: string, dialect: Dialect): string[] {
  if (namesakes.length === 0) return [];
  const key = levels.at(-1)!;
  const cases = namesakes
    .map(String)
    .map(
      (value) => `when ${isNumeric(key) ? value : dialect.quoteText(value)} then ${dialect.quoteText(`(${value})`)}`,
    );
  return [`case ${columnSql(alias, key.name, dialect)} ${cases.join(' ')} end`];
}

function toRelation(table: Table, [next, ...rest]: readonly Link[]): NonNullable<HierarchyInput['relation']> {
  const left = { name: table.name, schema: table.schema };
  if (next === undefined) return left;
  return { kind: 'join', left, leftKey: next.column.name, right: toRelation(next.to, rest), rightKey: next.key.name };
}

/** Puts the names of months in the order of the year. */
function monthOrder(column: Attribute, alias: string, dialect: Dialect): string | undefined {
  const names = column.type === 'text' && column.values.length <= 13 ? presentValues(column).map(String) : [];
  if (names.length < 2 || !names.every(monthNumber)) return undefined;
  const cases = names
    .sort((a, b) => monthNumber(a)! - monthNumber(b)!)
    .map((name) => `when ${dialect.quoteText(name)} then ${monthNumber(name)}`);
  return `case ${columnSql(alias, column.name, dialect)} ${cases.join(' ')} else 13 end`;
}
