import type { ColumnInfo } from '@cubewright/dialects';
import { findLevel, levelsOf, namesHierarchy, segmentsOf } from '../../cubes/level-names.ts';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import type * as neutral from '../../model/index.ts';
import { contentOf, findMeasure } from '../cube-names.ts';
import { type Content, columnName, type Holding } from '../summary.ts';
import { Unfit } from '../unfit.ts';
import { isSameName, wholeNamePattern } from './patterns.ts';

const CLOSURE = '$closure';

/** Whether an `AggName`, `AggPattern` or `AggExclude` is about a table. */
export function selects({ name, pattern, ignoreCase }: neutral.TableSelector, table: string): boolean {
  if (name !== undefined && isSameName(name, table, ignoreCase)) return true;
  return pattern !== undefined && wholeNamePattern(pattern, { ignoreCase, code: 'SCHEMA_INVALID_PATTERN' }).test(table);
}

/** What the columns of a table hold, as a cube declares it. */
export function matchDeclared(
  columns: readonly ColumnInfo[],
  declared: neutral.AggregateTable,
  cube: PlainCube,
): Holding[] {
  const hold = (wanted: string, content: Content): Holding => {
    const found =
      columns.find(({ name }) => name === wanted) ??
      columns.find(({ name }) => isSameName(name, wanted, declared.ignoreCase));
    if (found === undefined) throw new Unfit(`It has no column "${wanted}".`);
    return { ...content, column: found.name };
  };
  return [
    ...(declared.factCountColumn ? [hold(declared.factCountColumn, { kind: 'factCount' })] : []),
    ...declared.foreignKeys.flatMap(({ factColumn, column }) =>
      foreignKeyContents(factColumn, cube).map((content) => hold(column, content)),
    ),
    ...declared.copies.flatMap(({ dimension, source, column }) =>
      cube.factStar.keyColumnsAt(dimension, source).map((key) => hold(column, { kind: 'key', source: key })),
    ),
    ...declared.levels.map((level) => hold(level.column, levelContent(level, cube))),
    ...declared.measures.flatMap(({ name, column }) => {
      const measure = findMeasure(cube, name);
      if (measure === undefined) throw new Unfit(`The cube ${cube.name} has no stored measure ${name}.`);
      const content = contentOf(measure);
      return content === undefined ? [] : hold(column, content);
    }),
  ];
}

/** None for a column that the cube does not read. */
function foreignKeyContents(factColumn: string, { facts: [{ star }] }: PlainCube): Content[] {
  return star.columns
    .filter((column) => column.tables[0] === star.root && isSameName(columnName(column) ?? '', factColumn, true))
    .map((source) => ({ kind: 'key', source }));
}

function levelContent({ name, collapsed }: neutral.AggregateTable['levels'][number], cube: PlainCube): Content {
  const binding = findLevel(cube.facts[0], name);
  if (binding === undefined) return closureContent(name, cube);
  const { level, key, path } = binding;
  if (collapsed || path.length === 1) return { kind: 'key', source: key };
  if (!level.uniqueMembers) throw new Unfit(`${name} is not collapsed, so its members must be unique.`);
  // Levels that lie in the fact table have no other table in which to be looked up.
  const isInFacts = path.some((column) => column.tables.includes(cube.facts[0].star.root));
  return { kind: 'key', source: key, above: isInFacts ? [] : path.slice(0, -1) };
}

/** `[Employee$Closure].[Closure]` is the ancestor in a closure table, and `[Employee$Closure].[Item]` the member. */
function closureContent(name: string, cube: PlainCube): Content {
  const segments = segmentsOf(name);
  const head = segments.slice(0, -1);
  const hierarchy = head.map((segment) => segment.replace(CLOSURE, ''));
  const binding = levelsOf(cube.facts[0]).find(
    ({ level, closureAncestor }) => closureAncestor && namesHierarchy(hierarchy, level.hierarchy),
  );
  if (binding === undefined || !head.at(-1)?.endsWith(CLOSURE)) {
    throw new Unfit(`The cube ${cube.name} has no level ${name}.`);
  }
  return { kind: 'key', source: segments.at(-1) === 'item' ? binding.key : binding.closureAncestor! };
}
