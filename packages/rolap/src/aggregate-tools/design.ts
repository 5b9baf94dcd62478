import type { Select, TableName } from '@cubewright/dialects';
import { builtColumnName } from '../aggregates/built-format.ts';
import { exactContentsOf } from '../aggregates/cube-names.ts';
import { factTableOf } from '../aggregates/recognition/candidates.ts';
import { type Content, columnName, foreignKeyOf, type Holding, keysDownTo, Summary } from '../aggregates/summary.ts';
import { isDistinctCount } from '../cells/planning/parts.ts';
import { selectOf } from '../cells/sql/fact-rows.ts';
import { type Aggregate, type Grouping, type GroupKey, groupClauses } from '../cells/sql/grouping.ts';
import { levelsOf } from '../cubes/level-names.ts';
import type { PlainCube } from '../cubes/plain-cube.ts';
import type { LevelBinding, MeasureBinding } from '../star/binding.ts';
import { type FromClause, type StarColumn, type StarTable, tablesOf } from '../star/star.ts';
import type { CubeDemand } from './trace.ts';

/** A point of the lattice: what an aggregate table is grouped by, and what it measures. */
export interface Design {
  readonly cube: PlainCube;
  /** Each is collapsed into the table, with the levels above it. */
  readonly levels: readonly LevelBinding[];
  /** Columns of the fact table. */
  readonly columns: readonly StarColumn[];
  readonly measures: readonly MeasureBinding[];
}

/** The least grouping that has a statement's columns, with the distinct counts that it reads and all other measures. */
export function designFor({ cube, demand, measures: working }: CubeDemand): Design {
  const all = levelsOf(cube.facts[0]);
  const levels: LevelBinding[] = [];
  const columns: StarColumn[] = [];
  for (const column of demand.columns) {
    // A join that was skipped leaves a foreign key where the level's key would be.
    const skipped = isFactColumn(column) ? undefined : all.find(({ key }) => foreignKeyOf(key) === column);
    const level = all.find(({ key }) => key === column) ?? skipped ?? all.find(({ path }) => path.includes(column));
    if (level !== undefined) levels.push(level);
    else if (isFactColumn(column)) columns.push(column);
  }
  const measures = working.filter((each) => !isDistinctCount(each) || demand.distinct.has(each.argument!));
  return tidied({ cube, levels, columns, measures });
}

/** Whether it is a plain column of the fact table. */
export function isFactColumn(column: StarColumn): boolean {
  return column.tables[0]!.link === undefined && columnName(column) !== undefined;
}

/** In a fixed order, and without the levels that others imply, so that equal designs look alike. */
export function tidied(design: Design): Design {
  const levels = [...new Set(design.levels)].filter(
    ({ level }, _, all) =>
      !all.some((other) => other.level.hierarchy === level.hierarchy && other.level.depth > level.depth),
  );
  const implied = levels.flatMap(keysDownTo);
  return {
    ...design,
    levels: levels.sort((a, b) => a.level.id - b.level.id),
    columns: [...new Set(design.columns)].filter((column) => !implied.includes(column)).sort((a, b) => a.id - b.id),
  };
}

/** The design with foreign keys in place of the levels that lie in, or beyond, some tables. */
export function withoutJoins(design: Design, isLeftOut: (table: StarTable) => boolean): Design {
  const joinsOf = ({ path }: LevelBinding): StarTable[] => joinedTables(path);
  const lost = design.levels.filter((level) => joinsOf(level).some(isLeftOut));
  const foreignKeys = lost.flatMap(joinsOf).flatMap(({ link }) => link!.parentKeys);
  return tidied({
    ...design,
    levels: design.levels.filter((level) => !lost.includes(level)),
    columns: [...design.columns, ...[...foreignKeys, ...lost.flatMap(({ path }) => path)].filter(isFactColumn)],
  });
}

export function keysOf({ levels, columns }: Design): StarColumn[] {
  return [...new Set([...levels.flatMap(keysDownTo), ...columns])];
}

export function joinedTables(keys: readonly StarColumn[]): StarTable[] {
  return [...tablesOf(keys)].filter(({ link }) => link !== undefined).sort((a, b) => a.id - b.id);
}

/** The table that `build` makes of a design, whether or not it exists. */
export function builtSummary(design: Design, name: string, rows = 0): Summary {
  const [facts] = design.cube.facts;
  const keys = keysOf(design);
  const contents: Content[] = [
    ...keys.map((source) => ({ kind: 'key', source }) as const),
    ...joinedTables(keys).map((table) => ({ kind: 'marker', table }) as const),
    ...design.measures.flatMap(exactContentsOf),
    { kind: 'factCount' },
  ];
  const holdings = contents.map((content) => ({ ...content, column: builtColumnName(content, facts.star) }));
  return new Summary({
    table: besideFacts(design.cube, name),
    origin: 'built',
    facts,
    holdings,
    unknownColumns: [],
    rows,
  });
}

export function besideFacts(cube: PlainCube, name: string): TableName {
  return { schema: factTableOf(cube)?.schema, name };
}

/** What a built table holds. Its joins are outer ones, so it keeps the facts whose keys dangle. */
export function builtGrouping({ facts: { star }, joined, options }: Summary): Grouping {
  return { star, inner: new Set(), optional: joined, conditions: [], ...groupsOf(options.holdings) };
}

export function builtRows(summary: Summary): Select {
  return asColumns(selectOf(builtGrouping(summary)), summary.options.holdings);
}

/** Selects each column of some holdings once, under its name: those that are grouped by, and then the others. */
export function groupFacts(from: FromClause, holdings: readonly Holding[]): Select {
  return asColumns({ ...from, ...groupClauses(groupsOf(holdings)) }, holdings);
}

/** Makes the SQL of some holdings' grouping fit to be stored: its columns get their names, and keep their types. */
export function asColumns(select: Select, holdings: readonly Holding[]): Select {
  const distinct = distinctColumns(holdings);
  const names = [...distinct.filter(isGrouped), ...distinct.filter((holding) => !isGrouped(holding))];
  const columns = select.columns.map(({ expression }, index) => ({ expression, alias: names[index]!.column }));
  return { ...select, columns, having: undefined };
}

export function distinctColumns(holdings: readonly Holding[]): Holding[] {
  return [...new Map(holdings.map((holding) => [holding.column, holding])).values()];
}

export function isGrouped({ kind }: Content): boolean {
  return kind === 'key' || kind === 'marker';
}

function groupsOf(holdings: readonly Holding[]): Pick<Grouping, 'keys' | 'sets' | 'aggregates'> {
  const keys: GroupKey[] = [];
  const aggregates: Aggregate[] = [];
  for (const holding of distinctColumns(holdings)) {
    if (holding.kind === 'key') keys.push(holding.source);
    else if (holding.kind === 'marker') keys.push(holding.table);
    else if (holding.kind === 'factCount') aggregates.push({ function: 'count' });
    else aggregates.push({ function: holding.aggregator, argument: holding.source });
  }
  return { keys, sets: [[...keys.keys()]], aggregates };
}
