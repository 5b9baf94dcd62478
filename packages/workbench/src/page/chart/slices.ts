// Which readings may share a scale. A total would dwarf its parts, and a year beside quarters looks like a boom. So
// with 2024 opened there are two slices, 2023, 2024, 2025 and Q1 to Q4, and with Europe opened its countries stand for it.

import { locale } from '../api/locale.ts';
import { count } from '../controls/count.ts';
import type { Label } from '../table/labels.ts';
import { type Field, groupBy, keyOf, type Reading, type Readings, textOf } from './readings.ts';

export interface Slices {
  /** In each, the members of a layered field are of one level. */
  readonly slices: readonly (readonly Reading[])[];
  /** Says what is in none. */
  readonly notes: readonly string[];
}

/** The members of some fields that occur together in a slice. */
export interface Position {
  readonly key: string;
  readonly name: string;
  /** Of every field, as a reading has them. Only those of the position's own fields mean anything. */
  readonly labels: readonly Label[];
}

const MOST_NAMED = 3;

/** `layered` are the fields whose levels are kept apart. */
export function slicesOf({ fields, readings }: Readings, layered: readonly Field[]): Slices {
  const drawn = fields.map((field) => new Set(drawnLabels(field, layered.includes(field))));
  const kept = readings.filter(({ labels }) => labels.every((label, index) => drawn[index]!.has(label)));
  const layersOf = ({ labels }: Reading): number[] => layered.map(({ index }) => layerOf(labels[index]!));
  const slices = groupBy(kept, (reading) => layersOf(reading).join()).sort(([a], [b]) =>
    compareLists(layersOf(a!), layersOf(b!)),
  );

  const opened = fields.flatMap(({ labels, index }) => labels.filter((label) => !drawn[index]!.has(label)));
  const hasTotals = readings.some(({ labels }) =>
    labels.some((label, index) => label.isTotal && !drawn[index]!.has(label)),
  );
  const notes = [
    hasTotals && 'Totals are left out.',
    opened.length > 0 &&
      `${inWords(opened)} ${opened.length === 1 ? 'is' : 'are'} drawn only by the parts that the table shows.`,
  ];
  return { slices, notes: notes.filter((note) => note !== false) };
}

function drawnLabels({ labels }: Field, isLayered: boolean): Label[] {
  const isShut = ({ hasChildrenShown }: Label): boolean => !hasChildrenShown;
  if (!isLayered) return labels.filter(isShut);
  // A level of which every member is opened has nothing that the next one lacks.
  return groupBy(labels, layerOf).flatMap((layer) => (layer.some(isShut) ? layer : []));
}

/** A calculated or blank member of time is no period, and has no place among them. */
function layerOf({ member }: Label): number {
  const isApart = member.isCalculated || (member.isBlank && member.timeOrder !== undefined);
  return isApart ? Number.MAX_SAFE_INTEGER : member.depth;
}

function inWords(labels: readonly Label[]): string {
  const names = labels.slice(0, MOST_NAMED).map((label) => textOf([label]));
  const rest = labels.length > MOST_NAMED ? ` and ${count(labels.length - MOST_NAMED, 'other')}` : '';
  return names.join(', ') + rest;
}

/** In the order of the table, but for periods, which no sort moves. */
export function positionsOf(slice: readonly Reading[], fields: readonly Field[]): Position[] {
  const positions = groupBy(slice, (reading) => keyOf(reading, fields)).map(([reading]): Position => {
    const { labels } = reading!;
    return { key: keyOf(reading!, fields), name: textOf(fields.map(({ index }) => labels[index]!)), labels };
  });
  const timesOf = ({ labels }: Position): number[] =>
    fields.flatMap(({ index, isTime }) => (isTime ? (labels[index]!.member.timeOrder ?? 0) : []));
  return positions.sort((a, b) => compareLists(timesOf(a), timesOf(b)));
}

function compareLists(first: readonly number[], second: readonly number[]): number {
  return first.map((value, index) => value - second[index]!).find((difference) => difference !== 0) ?? 0;
}

/** The level that a field has in a slice, or else the field itself: `Month`, `Store`. */
export function captionIn(slice: readonly Reading[], field: Field, others: readonly Field[]): string {
  const levelsOf = (each: Field): string[] => [
    ...new Set([...new Set(slice.map(({ labels }) => labels[each.index]!))].map(each.levelOf)),
  ];
  const [level, ...more] = levelsOf(field);
  if (more.length > 0 || level === 'Calculated' || level === undefined) return field.caption;
  const hasNamesake = others.some((other) => other !== field && levelsOf(other).includes(level));
  return hasNamesake ? `${level} (${field.caption})` : level;
}

export function firstOf(shown: number, all: number, noun: string): string[] {
  return shown < all
    ? [`Only the first ${shown.toLocaleString(locale)} of ${all.toLocaleString(locale)} ${noun} are drawn.`]
    : [];
}

/** A cell that is empty has nothing to draw, and needs no word. */
export function notNumbers(slice: readonly Reading[]): string[] {
  const { length } = slice.filter(({ cell }) => cell?.error || (cell?.value != null && typeof cell.value !== 'number'));
  return length > 0
    ? [`${count(length, 'cell')} with an error or no number ${length === 1 ? 'is' : 'are'} not drawn.`]
    : [];
}
