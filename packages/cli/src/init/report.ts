import type { CubePlan, DimensionPlan } from '@cubewright/infer/internal';
import { TIME_LEVELS } from '@cubewright/infer/internal';
import { quoteName } from '@cubewright/mdx-parser';
import { counted } from '../output/counts.ts';

const WIDTH = 110;
const HEADING_WIDTH = 14;
const MOST_CUBES_IN_FULL = 3;

/** Of many cubes, only the first is told in full. */
export function describeCubes(cubes: readonly CubePlan[]): string[] {
  if (cubes.length <= MOST_CUBES_IN_FULL) return cubes.flatMap(describeCube);
  const others = cubes.slice(1).map(({ name, table, dimensions, measures }) => {
    const joined = new Set(dimensions.flatMap(({ link }) => link?.to.name ?? []));
    const joins = joined.size > 0 ? `, joined to ${[...joined].join(', ')}` : '';
    return `Cube ${quoteName(name)}, of ${counted(table.rowCount, 'row')}: ${counted(measures.length, 'measure')}${joins}`;
  });
  return [...describeCube(cubes[0]!), ...others, ''];
}

/** What was made of each table and column. */
function describeCube({ name, table, dimensions, measures }: CubePlan): string[] {
  const ofKind = (...kinds: DimensionPlan['kind'][]): DimensionPlan[] =>
    dimensions.filter(({ kind }) => kinds.includes(kind));
  const links = new Set(dimensions.flatMap(({ link, levels }) => (link ? [link, ...levels[0]!.path] : [])));
  const measureNames = measures.map(
    ({ name, aggregator }) => `${quoteName(name)} (${aggregator === 'avg' ? 'average' : aggregator})`,
  );
  const times = ofKind('time').map(({ name }) => quoteName(name));
  return [
    `Cube ${quoteName(name)}, of ${counted(table.rowCount, 'row')}`,
    ...section('Measures', wrapped(measureNames)),
    ...section('Time', times.length > 0 ? wrapped([...times, `by ${TIME_LEVELS.join(' > ')}`]) : []),
    ...section('Dimensions', wrapped(ofKind('column').map(({ name }) => quoteName(name)))),
    ...section('Hierarchies', ofKind('rows', 'hierarchy').map(describeHierarchy)),
    ...section(
      'Joins',
      Array.from(links, ({ from, column, to, key }) => `${from.name}.${column.name} = ${to.name}.${key.name}`),
    ),
    '',
  ];
}

/** In quotes, if a shell would need them. */
export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function describeHierarchy({ name, levels, label }: DimensionPlan): string {
  const names = [...levels.slice(0, -1), label ?? levels.at(-1)!].map((level) => level.name);
  return `${quoteName(name)}: ${names.join(' > ')}`;
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.map((line, index) => `  ${(index === 0 ? heading : '').padEnd(HEADING_WIDTH - 2)} ${line}`);
}

function wrapped(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const text = index < items.length - 1 ? `${item},` : item;
    const last = lines.at(-1);
    if (last !== undefined && HEADING_WIDTH + last.length + text.length < WIDTH)
      lines[lines.length - 1] = `${last} ${text}`;
    else lines.push(text);
  }
  return lines;
}
