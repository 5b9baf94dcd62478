import { mistake } from '../model/mistake.ts';
import type { Grouping } from '../model/select-query.ts';
import type { Field } from '../names/fields.ts';
import type { ValueNamed } from './filters.ts';
import { currentOf, deepestOf, extremeOf, hierarchiesOf, membersOf, totalOver, within } from './sets.ts';

export interface RowField extends Field, Pick<Grouping, 'top' | 'bottom' | 'by'> {
  /** Its key in each row. */
  readonly name: string;
  readonly place: string;
}

/** Every tuple of the fields. One with a top or a bottom has only those, within each tuple of the fields before it. */
export function tuplesOf(fields: readonly RowField[], valueNamed: ValueNamed, length = fields.length): string {
  const own = fields.slice(0, length);
  const ranked = own.findLastIndex(({ top, bottom }) => (top ?? bottom) !== undefined);
  if (ranked < 0) return within([], own);

  const start = ranked === length - 1 ? ranked : ranked + 1;
  const [outer, inner] = [own.slice(0, start), own.slice(start)];
  let tuples = within(outer, inner);
  if (start === ranked) {
    const field = own[ranked]!;
    const later = hierarchiesOf(fields).filter((hierarchy) => !hierarchiesOf(own).includes(hierarchy));
    tuples = extremeOf(tuples, totalOver(later, valueNamed(field.by, `${field.place}.by`)), field);
  }
  if (outer.length === 0) return tuples;
  const kept = hierarchiesOf(outer).filter((hierarchy) => !hierarchiesOf(inner).includes(hierarchy));
  const factors = [...kept.map((hierarchy) => `{${currentOf(hierarchy)}}`), tuples];
  return `Generate(${tuplesOf(fields, valueNamed, start)}, ${factors.join(' * ')})`;
}

/**
 * Some rows, with every period for each group of them: the periods that a filter keeps, or without one, those from the
 * first that has a row to the last.
 */
export function withEveryPeriod(
  rows: string,
  fields: readonly RowField[],
  isFiltered: (field: Field) => boolean,
): string {
  const [time, second] = deepestOf(fields).filter(({ hierarchy }) => hierarchy.isTime);
  if (time === undefined || second !== undefined) throw mistake('fillGaps', 'it needs one field of time in `by`.');
  const extract = (set: string, kept: readonly Field[]): string =>
    `Extract(${set}, ${hierarchiesOf(kept)
      .map(({ uniqueName }) => uniqueName)
      .join(', ')})`;

  const present = `Hierarchize(${extract(rows, [time])})`;
  const between = `{${present}.Item(0).Item(0) : Tail(${present}).Item(0).Item(0)}`;
  const periods = isFiltered(time) ? membersOf(time.level) : `IIf(${rows}.Count = 0, ${present}, ${between})`;
  const others = fields.filter(({ hierarchy }) => hierarchy !== time.hierarchy);
  return others.length === 0 ? periods : `Hierarchize(${extract(`${extract(rows, others)} * ${periods}`, fields)})`;
}
