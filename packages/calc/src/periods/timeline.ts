/**
 * The periods of one level, numbered by the calendar. Where a table lacks some periods, or a role hides them, the
 * numbers show the gap, so that the period before April is March or nothing, and never February.
 */
import type { Member } from '../model/member.ts';
import { DAY_MILLISECONDS, isPeriod, serialOf, yearAbove } from './reading.ts';

const timelines = new WeakMap<readonly Member[], Timeline>();

export class Timeline {
  readonly periods: readonly Member[];
  /** If false, the members could not be read or are out of order, and are numbered by their places. */
  readonly isByCalendar: boolean;
  private readonly serials: ReadonlyMap<Member, number>;
  private readonly bySerial: ReadonlyMap<number, Member>;
  private byPlaceInYear: ReadonlyMap<string, Member> | undefined;

  /** `members` is a whole level in natural order. */
  static of(members: readonly Member[]): Timeline {
    const timeline = timelines.get(members) ?? new Timeline(members);
    timelines.set(members, timeline);
    return timeline;
  }

  private constructor(members: readonly Member[]) {
    this.periods = members.filter(isPeriod);
    const read = this.periods.map(serialOf);
    this.isByCalendar = read.every(
      (serial, index) => serial !== undefined && (index === 0 || serial > read[index - 1]!),
    );
    this.serials = new Map(this.periods.map((period, index) => [period, this.isByCalendar ? read[index]! : index]));
    this.bySerial = new Map(Array.from(this.serials, ([period, serial]) => [serial, period]));
  }

  serialOf(period: Member): number | undefined {
    return this.serials.get(period);
  }

  /** The period that is `count` before another, if the level has it. */
  before(period: Member, count: number): Member | undefined {
    return this.bySerial.get((this.serials.get(period) ?? Number.NaN) - count);
  }

  /** Those of the `count` periods ending at `last` that the level has. */
  endingAt(last: Member, count: number): Member[] {
    const end = this.serials.get(last);
    if (end === undefined) return [];
    const span = Math.min(count, end - this.serials.get(this.periods[0]!)! + 1);
    return Array.from({ length: span }, (_, index) => this.bySerial.get(end - span + 1 + index) ?? []).flat();
  }

  /** The period that has the same name in the year `year`: the same month, or the same weekday of the same week. */
  sameIn(period: Member, year: Member): Member | undefined {
    this.byPlaceInYear ??= new Map(this.periods.map((each) => [placeIn(yearAbove(each)!, each), each]));
    return this.byPlaceInYear.get(placeIn(year, period));
  }

  /** Each period that the next does not follow at once. */
  beforeGaps(): Member[] {
    return this.periods.slice(0, -1).filter((period) => this.before(period, -1) === undefined);
  }
}

function placeIn(year: Member, period: Member): string {
  const path: string[] = [];
  for (let member = period; member.level.type !== 'years'; member = member.parent!) path.push(withoutYear(member));
  return JSON.stringify([year.id, path]);
}

/** What tells a member from its siblings, and is the same in every year. */
function withoutYear(member: Member): string {
  const serial = serialOf(member);
  const { type } = member.level;
  if (serial !== undefined && type === 'months') return `month ${serial % 12}`;
  if (serial !== undefined && type === 'days') {
    const date = new Date(serial * DAY_MILLISECONDS);
    return member.parent!.level.type === 'weeks' ? `weekday ${date.getUTCDay()}` : date.toISOString().slice(-19, -14);
  }
  if (serial !== undefined && type === 'quarters') return `quarter ${serial % 4}`;
  return member.name.replace(/(?<!\d)[12]\d{3}/g, 'year');
}
