import { type AggregateFunction, type Hierarchy, type Level, parseName } from '@cubewright/calc/internal';
import type { PlainCube } from '../cubes/plain-cube.ts';
import type { FactBinding, LevelBinding, MeasureBinding } from '../star/binding.ts';
import type { StarColumn } from '../star/star.ts';
import type { Content } from './summary.ts';

export function levelsOf({ levels }: FactBinding): LevelBinding[] {
  return levels.filter((binding) => binding !== undefined);
}

/** `Time` or `Time.Weekly`, whatever the naming of unique names. */
export function dottedName({ name, dimension }: Hierarchy): string {
  return name === dimension.name || name.startsWith(`${dimension.name}.`) ? name : `${dimension.name}.${name}`;
}

/** The parts of a unique name in lower case; none if it is not a name. */
export function segmentsOf(name: string): string[] {
  return parseName(name)?.segments.map((segment) => ('text' in segment ? segment.text.toLowerCase() : '')) ?? [];
}

/** Whether the segments name a hierarchy, in Mondrian's way or in that of Analysis Services. */
export function namesHierarchy(segments: readonly string[], hierarchy: Hierarchy): boolean {
  const own = dottedName(hierarchy).toLowerCase();
  const written = segments.join('.');
  return written === own || written === `${own}.${own}`;
}

export function findLevel(cube: PlainCube, name: string): LevelBinding | undefined {
  const segments = segmentsOf(name);
  const isNamed = (level: Level): boolean => level.name.toLowerCase() === segments.at(-1);
  const named = levelsOf(cube.facts[0]).filter(({ level }) => isNamed(level));
  const head = segments.slice(0, -1);
  return (
    named.find(({ level }) => namesHierarchy(head, level.hierarchy)) ??
    named.find(({ level }) => level.hierarchy.dimension.name.toLowerCase() === head.join('.'))
  );
}

export function findMeasure(cube: PlainCube, name: string): MeasureBinding | undefined {
  const wanted = segmentsOf(name).at(-1);
  return cube.measures.find(({ measure }) => measure.definition.name.toLowerCase() === wanted);
}

/** What a column holds that has a measure's value for each row. */
export function contentOf({ measure, argument }: MeasureBinding): Content {
  return holding(measure.rule.function, argument);
}

/** As `contentOf`, but by its parts, which roll up without rounding: an average is a sum and a count. */
export function exactContentsOf({ measure, argument }: MeasureBinding): Content[] {
  return measure.rule.parts.map((part) => holding(part.function, argument));
}

function holding(aggregator: AggregateFunction, source: StarColumn | undefined): Content {
  return source === undefined ? { kind: 'factCount' } : { kind: 'part', aggregator, source };
}
