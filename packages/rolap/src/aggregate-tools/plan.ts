import { nearestNames, quoteName } from '@cubewright/mdx-parser';
import { BUILT_PREFIX, hashOf, labelOf } from '../aggregates/built-format.ts';
import { findMeasure } from '../aggregates/cube-names.ts';
import { columnName } from '../aggregates/summary.ts';
import { findLevel, levelsOf } from '../cubes/level-names.ts';
import type { PlainCube } from '../cubes/plain-cube.ts';
import { EngineError } from '../errors.ts';
import { findNamed } from '../model/find-named.ts';
import { type Design, isFactColumn, tidied } from './design.ts';

export const PLAN_HEADER = { format: 'cubewright-aggregates', version: 1 } as const;

const TABLE_NAME = new RegExp(`^${BUILT_PREFIX}[a-z0-9_]{1,56}$`);
const TABLE_FIELDS = ['name', 'cube', 'levels', 'columns', 'measures', 'estimatedRows'];

/** The aggregate tables to build. It is plain JSON, to be kept beside the schema and edited at will. */
export interface AggregatePlan {
  readonly format: 'cubewright-aggregates';
  readonly version: 1;
  readonly tables: readonly PlannedTable[];
}

export interface PlannedTable {
  /** `cw_agg_` and then lower-case letters, digits and underscores. */
  readonly name: string;
  /** Not a virtual one. */
  readonly cube: string;
  /** The unique names of the levels to group by. Each brings the levels above it. */
  readonly levels?: readonly string[];
  /** Columns of the fact table to group by: foreign keys, and the columns of distinct counts. */
  readonly columns?: readonly string[];
  /** The names of stored measures. */
  readonly measures: readonly string[];
  readonly estimatedRows?: number;
}

export function plannedTable({ cube, levels, columns, measures }: Design, estimatedRows: number): PlannedTable {
  const fields = {
    cube: cube.name,
    levels: levels.map(({ level }) => level.mondrianName),
    columns: columns.map((column) => columnName(column)!),
    measures: measures.map(({ measure }) => measure.definition.name),
  };
  return { name: `${BUILT_PREFIX}${labelOf(cube.name)}_${hashOf(JSON.stringify(fields))}`, ...fields, estimatedRows };
}

/** The design of each table, by name. A plan usually comes from a file, so nothing is taken on trust. */
export function readPlan(plan: AggregatePlan, cubes: readonly PlainCube[]): Map<string, Design> {
  if (plan?.format !== PLAN_HEADER.format) throw invalid(`A plan has "format": "${PLAN_HEADER.format}".`);
  if (plan.version !== PLAN_HEADER.version) {
    throw invalid(
      `The plan has version ${JSON.stringify(plan.version)}, and this release reads version ${PLAN_HEADER.version}.`,
    );
  }
  if (!Array.isArray(plan.tables)) throw invalid('A plan has a list of "tables".');

  const designs = new Map<string, Design>();
  for (const table of plan.tables as readonly PlannedTable[]) {
    if (typeof table?.name !== 'string' || !TABLE_NAME.test(table.name)) {
      const rule = `${BUILT_PREFIX} and up to 56 lower-case letters, digits and underscores`;
      throw invalid(`The "name" of a table is ${rule}, not ${JSON.stringify(table?.name)}.`);
    }
    if (designs.has(table.name)) throw invalid(`The plan has two tables named ${table.name}.`);
    designs.set(table.name, designOf(table, cubes));
  }
  return designs;
}

function designOf(table: PlannedTable, cubes: readonly PlainCube[]): Design {
  const unknown = (what: string, name: string, known: readonly string[]): never => {
    throw invalid(`In ${table.name}: there is no ${what} "${name}".`, nearestNames(name, known));
  };
  const list = (field: 'levels' | 'columns' | 'measures'): readonly string[] => {
    const names = table[field] ?? (field === 'measures' ? undefined : []);
    if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
    throw invalid(`In ${table.name}: "${field}" must be a list of names.`);
  };
  for (const field of Object.keys(table)) if (!TABLE_FIELDS.includes(field)) unknown('field', field, TABLE_FIELDS);
  if (typeof table.cube !== 'string') throw invalid(`In ${table.name}: "cube" must be a name.`);

  const cube =
    findNamed(cubes, table.cube) ??
    unknown(
      'plain cube',
      table.cube,
      cubes.map(({ name }) => name),
    );
  const [facts] = cube.facts;
  const levelNames = levelsOf(facts).map(({ level }) => level.uniqueName);
  const measureNames = cube.measures.map(({ measure }) => measure.definition.name);
  const columns = facts.star.columns.filter(isFactColumn).map((column) => ({ name: columnName(column)!, column }));
  const columnNames = columns.map(({ name }) => name);
  return tidied({
    cube,
    levels: list('levels').map((name) => findLevel(cube.facts[0], name) ?? unknown('level', name, levelNames)),
    columns: list('columns').map(
      (name) => findNamed(columns, name)?.column ?? unknown('fact column', name, columnNames),
    ),
    measures: list('measures').map(
      (name) =>
        findMeasure(cube, quoteName(name)) ?? findMeasure(cube, name) ?? unknown('stored measure', name, measureNames),
    ),
  });
}

function invalid(message: string, suggestions: readonly string[] = []): EngineError {
  return new EngineError({ code: 'CONFIG_AGGREGATE_PLAN', message, suggestions });
}
