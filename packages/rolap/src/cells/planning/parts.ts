import type { AggregateExpression } from '@cubewright/dialects';
import type { MeasureBinding } from '../../star/binding.ts';
import type { StarColumn } from '../../star/star.ts';

/**
 * Something that a fact statement computes for a measure. `values` is no aggregate: the statement groups by the
 * argument, so that its distinct values can be counted in memory.
 */
export interface Part {
  readonly key: string;
  readonly kind: Exclude<AggregateExpression['function'], 'avg'> | 'values';
  readonly argument: StarColumn | undefined;
}

/** The parts of a measure. Where cells span several members they are always combined in memory. */
export function partsOf({ measure, argument }: MeasureBinding, spansMembers: boolean): Part[] {
  const part = (kind: Part['kind']): Part => ({ key: `${kind}(${argument?.id ?? '*'})`, kind, argument });
  switch (measure.aggregator) {
    case 'avg':
      return [part('sum'), part('count')];
    case 'distinct-count':
      return [part(spansMembers ? 'values' : 'countDistinct')];
    default:
      return [part(measure.aggregator)];
  }
}

/** Whether a measure's cells follow from finer ones. The least of some texts does not: the database's collation decides. */
export function isAdditive({ measure }: MeasureBinding): boolean {
  const isText = measure.definition.dataType === 'string';
  if (measure.aggregator === 'min' || measure.aggregator === 'max') return !isText;
  return measure.aggregator !== 'distinct-count';
}

export function distinctParts(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [part.key, part])).values()];
}
