import { type AggregateFunction, type AggregatorPart, partsCombine } from '@cubewright/calc/internal';
import type { MeasureBinding } from '../../star/binding.ts';
import type { StarColumn } from '../../star/star.ts';

/**
 * Something that a fact statement computes for a measure. `values` is no aggregate: the statement groups by the
 * argument, so that its distinct values can be counted in memory.
 */
export interface Part {
  readonly key: string;
  readonly kind: AggregateFunction | 'values';
  readonly argument: StarColumn | undefined;
}

/** The parts of a measure. Where cells span several members they are always combined in memory. */
export function partsOf({ measure, argument }: MeasureBinding, spansMembers: boolean): Part[] {
  return measure.rule.parts.map((part) => {
    const kind = spansMembers ? kindInMemory(part) : part.function;
    return { key: `${kind}(${argument?.id ?? '*'})`, kind, argument };
  });
}

function kindInMemory(part: AggregatorPart): Part['kind'] {
  if (part.combination !== undefined) return part.function;
  if (part.function === 'countDistinct') return 'values';
  throw new Error(`The ${part.function} of several members cannot be computed from that of each.`);
}

/** Whether a measure's cells follow from finer ones. The least of some texts does not: the database's collation decides. */
export function isAdditive({ measure: { rule, definition }, facts }: MeasureBinding): boolean {
  const comparesTexts = definition.dataType === 'string' && rule.parts.some((part) => part.combination !== 'sum');
  return !comparesTexts && partsCombine(rule, facts.hierarchies);
}

export function isDistinctCount({ measure }: MeasureBinding): boolean {
  return measure.rule.function === 'countDistinct';
}

export function distinctParts(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [part.key, part])).values()];
}
