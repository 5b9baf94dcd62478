import type { ColumnType, Dialect } from '@cubewright/dialects';
import type { DataType, SchemaInput } from '@cubewright/schema';
import { Names, plainName } from '../reading/column-names.ts';
import { monthNumber } from '../reading/dates.ts';
import type { Attribute } from '../survey/hierarchies.ts';
import type { Link } from '../survey/links.ts';
import { presentValues, type Table } from '../survey/tables.ts';
import type { CubePlan, DimensionPlan } from './plan.ts';
import { timeLevels } from './time-levels.ts';

type DimensionInput = NonNullable<SchemaInput['dimensions']>[number];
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

/** A dimension that several cubes have alike is written once, and shared. */
export function toSchema(name: string, cubes: readonly CubePlan[], dialect: Dialect): SchemaInput {
  const written = cubes.map(({ table, dimensions }) =>
    dimensions.map((plan) => {
      const dimension = toDimension(plan, table, dialect);
      return { dimension, foreignKey: plan.link?.column.name, text: JSON.stringify(dimension) };
    }),
  );
  const joined = written.flat().filter(({ foreignKey }) => foreignKey !== undefined);
  const sharedNames = new Names(['Measures']);
  const shared = new Map<string, DimensionInput>();
  for (const { dimension, text } of joined) {
    if (shared.has(text) || joined.filter((other) => other.text === text).length === 1) continue;
    shared.set(text, { ...dimension, name: sharedNames.take(dimension.name) });
  }

  return {
    name,
    dimensions: [...shared.values()],
    cubes: cubes.map(({ name, table, measures }, index) => ({
      name,
      relation: { name: table.name, schema: table.schema },
      dimensions: written[index]!.map(({ dimension, foreignKey, text }) => {
        const source = shared.get(text)?.name;
        return source === undefined
          ? { ...dimension, foreignKey }
          : { kind: 'usage', name: dimension.name, source, foreignKey };
      }),
      measures: [...measures],
    })),
  };
}

function toDimension(plan: DimensionPlan, facts: Table, dialect: Dialect): DimensionInput {
  const { name, kind, link, levels, label, properties = [] } = plan;
  // The coarsest level is in the farthest table.
  const { path } = levels[0]!;
  const isJoin = path.length > 0;
  const aliasOf = (attribute: Attribute): string => (attribute.path.at(-1)?.to ?? link?.to ?? facts).name;
  const source = link && {
    relation: toRelation(link.to, path),
    primaryKey: link.key.name,
    primaryKeyTable: isJoin ? link.to.name : undefined,
  };
  // The default would be such as "All Countrys".
  const hasOwnAll = levels[0]!.values.some((value) => /^all$/i.test(String(value)));
  const allMemberName = hasOwnAll ? '(All)' : 'All';
  const placed = (attribute: Attribute, level: LevelInput): LevelInput => ({
    ...level,
    table: isJoin ? aliasOf(attribute) : undefined,
  });

  if (kind === 'time') {
    const date = levels[0]!;
    const periods = timeLevels(date, aliasOf(date), dialect).map((level) => placed(date, level));
    return { name, type: 'TimeDimension', hierarchies: [{ ...source, allMemberName, levels: periods }] };
  }

  const names = new Names();
  const written = levels.map((attribute, index) => {
    const isRows = kind === 'rows' && index === levels.length - 1;
    const own = plainName((isRows && label ? label : attribute).name);
    const level: LevelInput = {
      name: names.take(own, plainName(`${aliasOf(attribute)} ${own}`)),
      column: attribute.name,
      type: DATA_TYPES[attribute.type],
      ordinalExpression: monthOrder(attribute, aliasOf(attribute), dialect),
    };
    if (!isRows) return placed(attribute, level);
    const described = properties.filter((property) => !levels.includes(property)).map(toProperty);
    return placed(attribute, {
      ...level,
      nameColumn: label?.name,
      ordinalColumn: label?.name,
      uniqueMembers: true,
      properties: described,
    });
  });
  return { name, hierarchies: [{ ...source, allMemberName, levels: written }] };
}

function toRelation(table: Table, [next, ...rest]: readonly Link[]): NonNullable<HierarchyInput['relation']> {
  const left = { name: table.name, schema: table.schema };
  if (next === undefined) return left;
  return { kind: 'join', left, leftKey: next.column.name, right: toRelation(next.to, rest), rightKey: next.key.name };
}

function toProperty({ name, type }: Attribute): { name: string; column: string; type: DataType | undefined } {
  return { name: plainName(name), column: name, type: DATA_TYPES[type] };
}

/** Puts the names of months in the order of the year. */
function monthOrder(column: Attribute, alias: string, dialect: Dialect): string | undefined {
  const names = column.type === 'text' && column.values.length <= 13 ? presentValues(column).map(String) : [];
  if (names.length < 2 || !names.every(monthNumber)) return undefined;
  const cases = names
    .sort((a, b) => monthNumber(a)! - monthNumber(b)!)
    .map((name) => `when ${dialect.quoteText(name)} then ${monthNumber(name)}`);
  return `case ${dialect.quoteIdentifier(alias)}.${dialect.quoteIdentifier(column.name)} ${cases.join(' ')} else 13 end`;
}
