const MILLISECONDS_PER_DAY = 86_400_000;

/** Spreadsheets count days from 30 December 1899. */
const epoch = Date.UTC(1899, 11, 30);

/** The spreadsheet serial number of a date, with the time as a fraction. */
export function serialOfDate(date: Date): number {
  return (date.getTime() - epoch) / MILLISECONDS_PER_DAY;
}

/** The date with a serial number, to the nearest second, if there is one. */
export function dateOfSerial(serial: number): Date | undefined {
  const date = new Date(epoch + Math.round((serial * MILLISECONDS_PER_DAY) / 1000) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The day of the year, from 1. */
export function dayOfYear(date: Date): number {
  const newYear = new Date(date).setUTCMonth(0, 1);
  return Math.round((date.getTime() - newYear) / MILLISECONDS_PER_DAY) + 1;
}
