// From a table to the charts that show it. Measures differ in their units, so no two share a scale.

import type { JsonCell } from '../../api/types.ts';
import { locale } from '../api/locale.ts';
import { count } from '../controls/count.ts';
import { arrange, MOST_SERIES, type SeriesKind } from './arrange.ts';
import {
  type Field,
  groupBy,
  isPercentage,
  keyOf,
  numberOf,
  type Reading,
  type Readings,
  readingsOf,
  type Source,
  textOf,
} from './readings.ts';
import { captionIn, firstOf, notNumbers, type Position, positionsOf, slicesOf } from './slices.ts';
import { addsUp } from './stacking.ts';

/** The most names that are drawn one by one, and the most periods, of which only some need a name. */
const MOST_NAMES = 100;
const MOST_PERIODS = 2000;
const MOST_HEAT_PERIODS = 400;

export interface Headed {
  readonly title: string;
  /** What was left out or drawn otherwise than asked. */
  readonly notes: readonly string[];
}

export interface Panels<Panel> {
  readonly panels: readonly Panel[];
  /** Those that hold for every panel. */
  readonly notes: readonly string[];
}

export interface Series {
  readonly name: string;
  /** One for each category. */
  readonly cells: readonly (JsonCell | null)[];
}

export interface SeriesPanel extends Headed {
  readonly kind: SeriesKind;
  readonly categories: readonly string[];
  readonly isAlongTime: boolean;
  readonly series: readonly Series[];
  readonly hasLegend: boolean;
  /** The least and the greatest value, where several panels must have one scale. */
  readonly range?: readonly [number, number] | undefined;
}

export function seriesPanels(source: Source, kind: SeriesKind): Panels<SeriesPanel> {
  const all = readingsOf(source);
  const times = all.fields.filter(({ isTime, labels }) => isTime && labels.length > 1);
  const longest = all.fields.toSorted((a, b) => b.labels.length - a.labels.length).slice(0, 1);
  const { slices, notes } = slicesOf(all, kind === 'line' && times.length === 0 ? longest : times);
  const measures = [...new Set(all.readings.map(({ measure }) => measure))];
  const panels = measures.flatMap((measure) =>
    slices
      .flatMap((slice) =>
        byUnit(
          slice.filter((reading) => reading.measure === measure),
          all.fields,
        ),
      )
      .flatMap((slice) => panelsOfSlice(slice, kind, all, source)),
  );
  return { panels, notes };
}

/** Calculated members can have formats of their own: a growth of 12% cannot be seen beside a revenue. */
function byUnit(slice: readonly Reading[], fields: readonly Field[]): Reading[][] {
  const calculated = fields.filter(({ labels }) => labels.some(({ member }) => member.isCalculated));
  const percentages = new Set(slice.flatMap((each) => (isPercentage(each.cell) ? keyOf(each, calculated) : [])));
  return groupBy(slice, (reading) => percentages.has(keyOf(reading, calculated)));
}

function panelsOfSlice(
  slice: readonly Reading[],
  asked: SeriesKind,
  all: Readings,
  { cube, missing }: Source,
): SeriesPanel[] {
  const sized = all.fields.map((field) => {
    const { size } = new Set(slice.map(({ labels }) => labels[field.index]));
    return { field, size, isTime: field.isTime };
  });
  const fieldsFor = (kind: SeriesKind): [Field[], Field[]] => {
    const { axis, series } = arrange(sized, kind);
    return [axis.map(({ field }) => field), series.map(({ field }) => field)];
  };
  const { measure, labels } = slice[0]!;
  const captionOf = (field: Field): string => captionIn(slice, field, all.fields);
  const obstacle =
    asked === 'stacked' ? fieldsFor(asked)[1].find((each) => !addsUp(slice, each, all, cube)) : undefined;
  const kind = obstacle ? 'bar' : asked;
  const [axisFields, seriesFields] = fieldsFor(kind);

  const isAlongTime = axisFields.length === 1 && axisFields[0]!.isTime;
  const [positions, seriesPositions] = [positionsOf(slice, axisFields), positionsOf(slice, seriesFields)];
  const mostPeriods = kind === 'heatmap' ? MOST_HEAT_PERIODS : MOST_PERIODS;
  const drawn = positions.slice(0, isAlongTime ? mostPeriods : MOST_NAMES);
  const gapBefore = (position: Position): readonly string[] => missing?.get(position.key) ?? [];
  const gaps = isAlongTime && kind === 'line' ? drawn.map(gapBefore) : [];
  const blanks = gaps.flat().length;
  const categories = withGaps(drawn, gaps);

  const cells = new Map(slice.map((each) => [`${keyOf(each, axisFields)}|${keyOf(each, seriesFields)}`, each.cell]));
  const seriesAt = ({ key, name }: Position): Series => ({
    name: name || measure.caption,
    cells: categories.map((category) => cells.get(`${category.key}|${key}`) ?? null),
  });
  const series = (kind === 'stacked' ? seriesPositions : seriesPositions.slice(0, MOST_NAMES)).map(seriesAt);

  const shown = [...axisFields, ...seriesFields];
  const fixed = all.fields.filter((field) => !shown.includes(field)).map(({ index }) => labels[index]!);
  const by = shown.length > 0 ? ` by ${shown.map(captionOf).join(' and ')}` : '';
  const panel: SeriesPanel = {
    kind,
    title: `${measure.caption}${by}${fixed.length > 0 ? `: ${textOf(fixed)}` : ''}`,
    notes: [
      ...(obstacle ? [`Not stacked: ${measure.caption} is not known to add up over ${captionOf(obstacle)}.`] : []),
      ...firstOf(drawn.length, positions.length, isAlongTime ? 'periods' : 'names'),
      ...firstOf(series.length, seriesPositions.length, kind === 'heatmap' ? 'rows' : 'series'),
      ...(blanks > 0
        ? [`${count(blanks, 'period')} that the table lacks ${blanks === 1 ? 'is' : 'are'} left blank.`]
        : []),
      ...notNumbers(slice),
    ],
    categories: categories.map(({ name }) => name || measure.caption),
    isAlongTime,
    series: kind === 'stacked' ? withOthers(series) : series,
    hasLegend: seriesFields.length > 0,
  };
  return kind === 'bar' || kind === 'line' ? dealtOut(panel) : [panel];
}

/** Missing periods take their places on the axis. Too many of them get one place for each gap. */
function withGaps(positions: readonly Position[], gaps: readonly (readonly string[])[]): Position[] {
  const hasRoom = positions.length + gaps.flat().length <= MOST_PERIODS;
  return positions.flatMap((position, at) => {
    const names = hasRoom || !gaps[at]?.length ? (gaps[at] ?? []) : ['…'];
    return [...names.map((name) => ({ key: '', name, labels: [] })), position];
  });
}

/** A stack keeps its height: the series for which there is no colour become one. */
function withOthers(series: readonly Series[]): readonly Series[] {
  if (series.length <= MOST_SERIES) return series;
  const weights = new Map(series.map((each) => [each, sumOf(each.cells, Math.abs)]));
  const rest = new Set(series.toSorted((a, b) => weights.get(b)! - weights.get(a)!).slice(MOST_SERIES - 1));
  const style = series.some(({ cells }) => cells.some(isPercentage)) ? 'percent' : 'decimal';
  const { format } = new Intl.NumberFormat(locale, { style, maximumFractionDigits: 2 });
  const cells = series[0]!.cells.map((_, at) => {
    const value = sumOf([...rest].map((each) => each.cells[at] ?? null));
    return { value, formatted: format(value) };
  });
  return [...series.filter((each) => !rest.has(each)), { name: count(rest.size, 'other'), cells }];
}

function sumOf(cells: readonly (JsonCell | null)[], of = (value: number): number => value): number {
  return cells.reduce((sum, cell) => sum + of(numberOf(cell) ?? 0), 0);
}

/** More series than colours go on in further panels, which have the same scale. */
function dealtOut(panel: SeriesPanel): SeriesPanel[] {
  const { series, title } = panel;
  const parts = Math.ceil(series.length / MOST_SERIES);
  if (parts <= 1) return [panel];
  const size = Math.ceil(series.length / parts);
  return Array.from({ length: parts }, (_, part) => ({
    ...panel,
    title: `${title} (${part + 1} of ${parts})`,
    series: series.slice(part * size, (part + 1) * size),
    range: rangeOf(series),
  }));
}

export function rangeOf(series: readonly Series[]): [number, number] {
  const values = series.flatMap(({ cells }) => cells.flatMap((cell) => numberOf(cell) ?? []));
  const first = values[0] ?? 0;
  return [values.reduce((a, b) => Math.min(a, b), first), values.reduce((a, b) => Math.max(a, b), first)];
}
