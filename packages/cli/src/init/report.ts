import type { CubePlan, DimensionPlan } from '@cubewright/infer/internal';
import { levelNames, pairsOf, TIME_LEVELS } from '@cubewright/infer/internal';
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
function describeCube({ name, table, dimensions, timeCalculations, measures }: CubePlan): string[] {
  const ofKind = (...kinds: DimensionPlan['kind'][]): DimensionPlan[] =>
    dimensions.filter(({ kind }) => kinds.includes(kind));
  const links = new Set(dimensions.flatMap(({ link, levels }) => (link ? [link, ...levels[0]!.path] : [])));
  const periods = timeCalculations.map(({ name }) => quoteName(name));
  const times = ofKind('time').map(({ name }) => quoteName(name));
  return [
    `Cube ${quoteName(name)}, of ${counted(table.rowCount, 'row')}`,
    ...section('Measures', wrapped(measures.map(describeMeasure))),
    ...section('Time', times.length > 0 ? wrapped([...times, `by ${TIME_LEVELS.join(' > ')}`]) : []),
    ...section('Comparisons', periods.length > 0 ? wrapped([...periods, 'such as Year Ago and Year To Date']) : []),
    ...section('Dimensions', wrapped(ofKind('column').map(({ name }) => quoteName(name)))),
    ...section('Hierarchies', ofKind('rows', 'hierarchy').map(describeHierarchy)),
    ...section('Joins', Array.from(links, describeJoin)),
    '',
  ];
}

/** In quotes, if a shell would need them. */
export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function describeMeasure({ name, aggregator, product }: CubePlan['measures'][number]): string {
  const discount = product?.discount === undefined ? '' : `, less ${product.discount}`;
  const operand = product ? ` of ${product.price} × ${product.quantity}${discount}` : '';
  return `${quoteName(name)} (${aggregator === 'avg' ? 'average' : aggregator}${operand})`;
}

function describeHierarchy(plan: DimensionPlan): string {
  const nesting = plan.tree ? `, each under its ${plan.tree.parent.name}` : '';
  return `${quoteName(plan.name)}: ${levelNames(plan).join(' > ')}${nesting}`;
}

function describeJoin(link: NonNullable<DimensionPlan['link']>): string {
  const { from, to, isManyToMany } = link;
  const equalities = pairsOf(link).map(({ column, key }) => `${from.name}.${column.name} = ${to.name}.${key.name}`);
  return `${equalities.join(' and ')}${isManyToMany ? ', many to many' : ''}`;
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
