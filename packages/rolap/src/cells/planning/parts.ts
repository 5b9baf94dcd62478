import { type AggregateFunction, type AggregatorPart, partsCombine } from '@cubewright/calc/internal';
import type { MeasureBinding } from '../../star/binding.ts';
import type { StarColumn } from '../../star/star.ts';

/**
 * Something that a fact statement computes for a measure. `values` is no aggregate: the statement groups by the
 * argument, so that its distinct values come into memory.
 */
export interface Part {
  readonly key: string;
  readonly kind: AggregateFunction | 'values';
  readonly argument: StarColumn | undefined;
  /** With `avg`: the SQL of another statistic. */
  readonly statistic?: readonly string[];
  /** For a count: each fact is one, even where weights share it out. */
  readonly isWhole?: boolean;
}

const FACT_COUNT: Part = { key: 'facts', kind: 'count', argument: undefined, isWhole: true };

/** The parts of a measure. Where cells span several members they are always combined in memory. */
export function partsOf({ measure, argument, statistic }: MeasureBinding, spansMembers: boolean): Part[] {
  if (statistic === undefined) {
    return measure.rule.parts.map((part) =>
      part.isOfRows ? FACT_COUNT : partOf(spansMembers ? kindInMemory(part) : part.function, argument),
    );
  }
  // The least of a group of equal values is that value.
  if (spansMembers) return [partOf('min', argument), FACT_COUNT, partOf('values', argument)];
  return [
    { key: `${JSON.stringify(statistic.sql)}(${argument!.id})`, kind: 'avg', argument, statistic: statistic.sql! },
  ];
}

function partOf(kind: Part['kind'], argument: StarColumn | undefined): Part {
  return { key: `${kind}(${argument?.id ?? '*'})`, kind, argument };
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

/** Whether a measure's cells are always made in memory, of finer rows: by period, by account or by value. */
export function isMadeInMemory({ overTime, signedLevels, statistic }: MeasureBinding): boolean {
  return overTime !== undefined || signedLevels.length > 0 || (statistic !== undefined && statistic.sql === undefined);
}

/** Equal for the measures that one request may have, as their cells are made of the same rows. */
export function kinOf(measure: MeasureBinding): string {
  if (!isMadeInMemory(measure)) return String(isAdditive(measure));
  const { overTime, signedLevels } = measure;
  const periods = overTime === undefined ? [] : [overTime.periods, ...overTime.per];
  const values = partsOf(measure, true).find(({ kind }) => kind === 'values');
  return `${periods.map(({ id }) => id)}/${signedLevels.length}/${values?.key}`;
}

export function isDistinctCount({ measure }: MeasureBinding): boolean {
  return measure.rule.function === 'countDistinct';
}

export function distinctParts(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [part.key, part])).values()];
}
