// What a statement keeps that its axes do not show: its WHERE clause and its subselects.

import { print, type SelectStatement } from '@cubewright/mdx-parser';

export interface FilterInWords {
  readonly field: string;
  readonly text: string;
}

/** The `field` of the measure, where no axis has it. */
export const MEASURE_FIELD = 'Measure';

/** One for each of the slicer's fields, unless its tuples tie the fields to each other, when one lists the tuples. */
export function slicerInWords(fields: readonly string[], tuples: readonly (readonly string[])[]): FilterInWords[] {
  const choices = fields.map((_, index) => [...new Set(tuples.map((names) => names[index]!))]);
  const combinations = [...new Set(tuples.map((names) => `(${names.join(', ')})`))];
  const isCrossed = choices.reduce((product, { length }) => product * length, 1) <= combinations.length;
  if (isCrossed) return fields.map((field, index) => ({ field, text: choices[index]!.join(', ') || 'none' }));
  return [{ field: fields.join(' and '), text: combinations.join(', ') || 'none' }];
}

/** A result does not say what they kept, so they are given as they were written. */
export function subselectsInWords({ from }: SelectStatement): FilterInWords[] {
  const sets: string[] = [];
  for (let inner = from; inner.kind === 'select'; inner = inner.from) {
    for (const set of [...inner.axes.map(({ expression }) => expression), inner.slicer]) if (set) sets.push(print(set));
  }
  return sets.length > 0 ? [{ field: 'Subselect', text: sets.join(' and ') }] : [];
}
