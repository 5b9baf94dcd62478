// What needs the values of the facts themselves. The block then has a row for each value, so a cell's rows are its values.

import { MdxError } from '@cubewright/mdx-parser';
import type { Statistic } from '../../model/index.ts';
import type { MeasureBinding } from '../../star/binding.ts';
import type { CellColumn } from '../segments/segment.ts';
import { type Routing, unfolded } from './combine.ts';

/** `values` and `counts` are, for each row, its value and how many facts have it. */
export function statisticCells(
  { of }: Statistic,
  values: CellColumn,
  counts: CellColumn,
  routing: Routing,
): CellColumn {
  const { numbers, nulls } = numbersIn(values);
  const { from, to } = unfolded(routing);
  const pairs = from.map((_, pair) => pair).filter((pair) => nulls[from[pair]!] === 0);
  pairs.sort((a, b) => to[a]! - to[b]! || numbers[from[a]!]! - numbers[from[b]!]!);

  const cells = { numbers: new Float64Array(routing.cellCount), nulls: new Uint8Array(routing.cellCount).fill(1) };
  for (let next = 0; next < pairs.length; ) {
    const cell = to[pairs[next]!]!;
    const counted: { value: number; count: number }[] = [];
    for (; next < pairs.length && to[pairs[next]!] === cell; next++) {
      const row = from[pairs[next]!]!;
      if (counted.at(-1)?.value !== numbers[row]) counted.push({ value: numbers[row]!, count: 0 });
      counted.at(-1)!.count += counts.numbers[row]!;
    }
    const value = of(counted);
    cells.numbers[cell] = value ?? 0;
    cells.nulls[cell] = Number(value === null);
  }
  return { ...cells, labels: undefined };
}

/** The database may tell apart keys that are one member here, such as times within a millisecond. Two medians make none. */
export function requireOneRowEach({ measure }: MeasureBinding, { rows, cellCount }: Routing): void {
  if (rows.from.length === cellCount) return;
  const message = `The ${measure.aggregator} of "${measure.definition.name}" cannot be had, as the database tells apart keys that are one member.`;
  throw new MdxError({ code: 'MDX_NO_AGGREGATOR', message });
}

/** A column whose numbers are its values. A database without types may give numbers as labels. */
export function numbersIn(column: CellColumn): CellColumn {
  const { numbers, nulls, labels } = column;
  if (labels === undefined) return column;
  if (!labels.every((label) => typeof label === 'number')) {
    const message = "A median, a percentile, a plug-in's aggregator or an average over time needs a column of numbers.";
    throw new MdxError({ code: 'MDX_NO_AGGREGATOR', message });
  }
  return { numbers: numbers.map((label) => labels[label] ?? 0), nulls, labels: undefined };
}
