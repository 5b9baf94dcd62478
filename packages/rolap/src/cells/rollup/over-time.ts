// A measure with overTime is read by period, and each cell is then made of some of its rows. With rows for 30 and 31 May
// at one store and for 30 May at another, May's last is the row of the 31st. Per store, it is that and the other's too.

import { isPeriod, type Member } from '@cubewright/calc/internal';
import { take } from '../../members/integer-arrays.ts';
import type { PeriodBinding } from '../../star/binding.ts';
import { RowIndex } from '../segments/row-index.ts';
import type { CellColumn } from '../segments/segment.ts';
import { combine, direct, type Routing, type RowFlow, unfolded } from './combine.ts';
import { numbersIn } from './statistics.ts';

/** For each row of a block, or of any list of groups of facts. */
export interface PeriodRows {
  readonly periods: Int32Array;
  /** Its coordinate on each of the levels whose members are taken on their own. */
  readonly per: readonly Int32Array[];
  /** The members of the level of periods, by coordinate. */
  readonly members: readonly (Member | undefined)[];
}

/** Whether a member of a level of time holds facts that have a date. */
export function isDated(member: Member | undefined): member is Member {
  return member !== undefined && isPeriod(member);
}

/** `aggregate` is the measure without its overTime. Every row is in a period. */
export function cellsOverTime(
  end: PeriodBinding['take'],
  rows: PeriodRows,
  routing: Routing,
  aggregate: (routing: Routing) => CellColumn,
): CellColumn {
  const flow = unfolded(routing);
  if (end !== 'average') return aggregate(direct(atEnds(end, rows, flow), routing.cellCount));

  const columns = [flow.to, ...[...rows.per, rows.periods].map((column) => take(column, flow.from))];
  const periods = RowIndex.group(columns, flow.from.length);
  const values = numbersIn(aggregate(direct({ ...flow, to: periods.groupOf }, periods.index.size)));

  const series = RowIndex.group(periods.index.columns.slice(0, -1), periods.index.size);
  const intoSeries = direct(eachInto(series.groupOf), series.index.size);
  const means = combine(values, 'sum', intoSeries);
  const counts = combine({ ...values, numbers: values.numbers.map(() => 1) }, 'sum', intoSeries).numbers;
  for (let index = 0; index < counts.length; index++) means.numbers[index]! /= counts[index]! || 1;

  const cells = series.index.columns[0]!.subarray(0, series.index.size);
  return { ...combine(means, 'sum', direct(eachInto(cells), routing.cellCount)), labels: undefined };
}

/** The pairs of a flow that are in the last or the first period of their cell, or of their member in it. */
export function atEnds(end: 'last' | 'first', { periods, per, members }: PeriodRows, flow: RowFlow): RowFlow {
  const { from, to, signs } = flow;
  const series =
    per.length === 0 ? to : RowIndex.group([to, ...per.map((each) => take(each, from))], to.length).groupOf;
  const places = placesInTime(members);
  const direction = end === 'last' ? 1 : -1;
  const placeOf = (pair: number): number => direction * places[periods[from[pair]!]!]!;

  const ends = new Float64Array(series.reduce((most, each) => Math.max(most, each + 1), 0)).fill(-Infinity);
  for (let pair = 0; pair < from.length; pair++) ends[series[pair]!] = Math.max(ends[series[pair]!]!, placeOf(pair));
  const kept = from.map((_, pair) => pair).filter((pair) => placeOf(pair) === ends[series[pair]!]);
  return { from: take(from, kept), to: take(to, kept), signs: signs && kept.map((pair) => signs[pair]!) };
}

/** By coordinate. Periods are in the order of their level, unless they are dates, which have one of their own. */
function placesInTime(members: PeriodRows['members']): Float64Array {
  const areDates = members.every((member) => !isDated(member) || member.key instanceof Date);
  return Float64Array.from(members, (member) => {
    if (!isDated(member)) return Number.NaN;
    return areDates ? Number(member.key) : member.position;
  });
}

function eachInto(to: Int32Array): RowFlow {
  return { from: to.map((_, index) => index), to };
}
