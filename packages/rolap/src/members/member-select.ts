import type { Expression, Predicate, Select } from '@cubewright/dialects';
import type { FromClause, StarColumn } from '../star/star.ts';
import type { HierarchyMembers } from './hierarchy-members.ts';
import type { LevelMembers } from './level-members.ts';

export interface MemberQuery {
  /** The deepest level to read. The levels above it are read too. */
  readonly level: LevelMembers;
  readonly where?: Predicate | undefined;
  readonly properties?: readonly StarColumn[];
}

/** The statement that reads members, in no order, and the columns that it selects. */
export function memberSelect(
  hierarchy: HierarchyMembers,
  { level, where, properties = [] }: MemberQuery,
  from: FromClause,
): { readonly select: Select; readonly columns: readonly StarColumn[] } {
  const columns = [...new Set([...columnsDownTo(hierarchy, level), ...properties])];
  // With a row for each member, the member's own names seldom repeat.
  const { isRowKey, name, caption, ordinal } = level.source;
  const keys = hierarchy.levels.flatMap(({ source }) => source.keys);
  const isOwn = (column: StarColumn): boolean =>
    isRowKey && [name, caption, ordinal].includes(column) && !keys.includes(column);
  const select: Select = {
    ...from,
    distinct: !isRowKey,
    columns: columns.map((column) => ({ expression: column.expression, read: isOwn(column) ? 'each' : 'value' })),
    where: from.where && where ? { kind: 'and', operands: [from.where, where] } : (from.where ?? where),
  };
  return { select, columns };
}

/**
 * The tables from which a level and some of its properties are read. Unless `needsChildren`, its members need no rows
 * in the tables below it.
 */
export function tablesFor(hierarchy: HierarchyMembers, query: MemberQuery, needsChildren: boolean): FromClause {
  const { star, needsAllTables } = hierarchy.source;
  const { level, properties = [] } = query;
  const columns = columnsDownTo(hierarchy, level);
  if (!needsAllTables) return needsChildren ? star.from(columns, properties) : star.fromOnly(columns, properties);
  if (needsChildren) return star.fromAll();
  const all = hierarchy.levels.slice(0, level.index + 1).flatMap(({ source }) => source.properties);
  return star.fromOnly([...columns, ...all]);
}

function columnsDownTo(hierarchy: HierarchyMembers, level: LevelMembers): StarColumn[] {
  return hierarchy.levels
    .slice(0, level.index + 1)
    .flatMap(({ source }) => [
      ...source.keys,
      source.name,
      source.caption,
      source.ordinal,
      ...source.order,
      ...source.parentKeys,
      source.unaryOperator,
    ])
    .filter((column) => column !== undefined);
}

export function rowCountSelect({ source: { star, needsAllTables } }: HierarchyMembers): Select {
  return {
    ...(needsAllTables ? star.fromAll() : star.from([])),
    columns: [{ expression: { kind: 'aggregate', function: 'count' }, read: 'number' }],
  };
}

/** The expressions whose values a level's coordinates stand for, top down. */
export function constrainingExpressions(level: LevelMembers): Expression[] {
  const above = level.isNested ? constrainingExpressions(level.above!) : [];
  return [...above, ...level.source.keys.map(({ expression }) => expression)];
}

export function atCoordinates(level: LevelMembers, wanted: readonly number[]): Predicate {
  const { coordinates } = level;
  const operands = constrainingExpressions(level);
  return operands.length === 1
    ? { kind: 'in', operand: operands[0]!, values: wanted.map((coordinate) => coordinates.keyOf(coordinate)) }
    : { kind: 'inTuples', operands, tuples: wanted.map((coordinate) => coordinates.valuesOf(coordinate)) };
}
