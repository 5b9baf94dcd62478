import type { AggregateFunction } from '@cubewright/calc/internal';
import { segmentsOf } from '../cubes/level-names.ts';
import type { PlainCube } from '../cubes/plain-cube.ts';
import type { MeasureBinding } from '../star/binding.ts';
import type { StarColumn } from '../star/star.ts';
import type { Content } from './summary.ts';

export function findMeasure(cube: PlainCube, name: string): MeasureBinding | undefined {
  const wanted = segmentsOf(name).at(-1);
  return cube.measures.find(({ measure }) => measure.definition.name.toLowerCase() === wanted);
}

/** What a column holds that has a measure's value for each row. Undefined if that is of no use, as a median is not. */
export function contentOf({ measure, argument }: MeasureBinding): Content | undefined {
  return measure.rule.function && holding(measure.rule.function, argument);
}

/** As `contentOf`, but by its parts, which roll up without rounding: an average is a sum and a count. */
export function exactContentsOf({ measure, argument }: MeasureBinding): Content[] {
  return measure.rule.parts.map((part) => holding(part.function, part.isOfRows ? undefined : argument));
}

function holding(aggregator: AggregateFunction, source: StarColumn | undefined): Content {
  return source === undefined ? { kind: 'factCount' } : { kind: 'part', aggregator, source };
}
