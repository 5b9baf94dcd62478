/**
 * What the members of a time level say about themselves. A schema declares only that a level holds months, so which
 * month a member is must be read from its key or its name: `2024-03`, `202403`, or `3` or `Mar` under the year 2024.
 * Whatever cannot be read is undefined.
 */
import type { Member } from '../model/member.ts';

export const DAY_MILLISECONDS = 86_400_000;

const MONTH_NAMES = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WHOLE_DAY = /^([12]\d{3})-?(\d\d)-?(\d\d)(?!\d)/;
const WHOLE_MONTH = /^([12]\d{3})-?(0[1-9]|1[0-2])(?!\d)/;
const ISO_WEEK = /^(\d{4})-W(\d\d)$/;

/** A number that is one more for each later period of its level: years, quarters or months since year 0, or days since 1970. */
export function serialOf(member: Member): number | undefined {
  switch (member.level.type) {
    case 'years':
      return yearOf(member);
    case 'halfYears':
      return partOfYear(member, 2);
    case 'quarters':
      return partOfYear(member, 4);
    case 'months':
      return monthOf(member);
    case 'weeks':
      return isoWeekOf(member);
    case 'days':
      return dayOf(member);
    default:
      return undefined;
  }
}

/** The member itself, or its ancestor, on a level of years. */
export function yearAbove(member: Member | undefined): Member | undefined {
  return member === undefined || member.level.type === 'years' ? member : yearAbove(member.parent);
}

/** All of time is none, nor is the member of the facts that have no date. */
export function isPeriod({ nature, key }: Member): boolean {
  return nature === 'stored' && key !== null;
}

/** Undefined if there is no such day. */
export function daySerial(year: number, month: number, day: number): number | undefined {
  const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MILLISECONDS : undefined;
}

/** Months since year 0. */
export function monthOfDay(day: number): number {
  const date = new Date(day * DAY_MILLISECONDS);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** Whether the months and days under a member's year are the calendar's. Those of `FY2025` may be numbered from April. */
export function namesOwnDate(member: Member): boolean {
  const pattern = member.level.type === 'days' ? WHOLE_DAY : WHOLE_MONTH;
  if (member.key instanceof Date || matchIn(member, pattern)) return true;
  const { parent } = member;
  return parent?.level.type === 'months' ? namesOwnDate(parent) : /^\d{4}$/.test(yearAbove(member)?.name ?? '');
}

/** Undefined unless the member is a day whose date is beyond doubt. */
export function dateOfDay(member: Member): Date | undefined {
  const day = member.level.type === 'days' && isPeriod(member) && namesOwnDate(member) ? dayOf(member) : undefined;
  return day === undefined ? undefined : new Date(day * DAY_MILLISECONDS);
}

function yearOf(member: Member): number | undefined {
  const digits = /\d+/.exec(yearAbove(member)?.name ?? '');
  return digits ? Number(digits[0]) : undefined;
}

function partOfYear(member: Member, parts: number): number | undefined {
  const year = yearOf(member);
  const part = smallNumberOf(member, parts);
  return year === undefined || part === undefined ? undefined : year * parts + part - 1;
}

function monthOf(member: Member): number | undefined {
  if (member.key instanceof Date) return monthOfDay(member.key.getTime() / DAY_MILLISECONDS);
  const whole = matchIn(member, WHOLE_MONTH);
  if (whole) return whole[0]! * 12 + whole[1]! - 1;
  const named = MONTH_NAMES.indexOf(member.name.slice(0, 3).toLowerCase());
  const year = yearOf(member);
  return named >= 0 && year !== undefined ? year * 12 + named : partOfYear(member, 12);
}

/** Other weeks are not read, as the last of a year may be its 52nd or its 53rd. */
function isoWeekOf(member: Member): number | undefined {
  const [year, week] = matchIn(member, ISO_WEEK) ?? [];
  // Week 1 holds 4 January, and day 0 was a Thursday.
  return year === undefined ? undefined : Math.floor((daySerial(year, 1, 4)! + 3) / 7) + week! - 1;
}

function dayOf(member: Member): number | undefined {
  const { key, parent } = member;
  if (key instanceof Date) return Math.floor(key.getTime() / DAY_MILLISECONDS);
  const whole = matchIn(member, WHOLE_DAY);
  if (whole) return daySerial(whole[0]!, whole[1]!, whole[2]!);
  const month = parent?.level.type === 'months' ? monthOf(parent) : undefined;
  const day = smallNumberOf(member, 31);
  return month === undefined || day === undefined
    ? undefined
    : daySerial(Math.floor(month / 12), (month % 12) + 1, day);
}

/** The only number of one or two digits in the name, or else the key. */
function smallNumberOf({ name, key }: Member, most: number): number | undefined {
  const inName = name.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
  const number = inName.length === 1 ? Number(inName[0]) : Number(key);
  return Number.isInteger(number) && number >= 1 && number <= most ? number : undefined;
}

function matchIn({ name, key }: Member, pattern: RegExp): number[] | undefined {
  return (pattern.exec(name) ?? pattern.exec(String(key)))?.slice(1).map(Number);
}
