// Dates are wall-clock values held as UTC, so every day has 24 hours and the process's time zone plays no part.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Months count from 1. A month or a day out of its range rolls over. */
export function midnightOf(year: number, month: number, day: number): Date {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}

/** The days since 1 January 1970. */
export function dayNumber(date: Date): number {
  return Math.floor(date.getTime() / DAY);
}

/** The milliseconds since midnight. */
export function timeOfDay(date: Date): number {
  return date.getTime() - dayNumber(date) * DAY;
}

export function withoutTime(date: Date): Date {
  return new Date(dayNumber(date) * DAY);
}

/** A day that the new month lacks becomes its last. */
export function addMonths(date: Date, months: number): Date {
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1 + months;
  const day = Math.min(date.getUTCDate(), midnightOf(year, month + 1, 0).getUTCDate());
  return new Date(midnightOf(year, month, day).getTime() + timeOfDay(date));
}
