import { DAY, parseMoment } from '../values/moments.ts';

/** Making a format takes far longer than using it. */
const formats = new Map<string, Intl.DateTimeFormat>();

/**
 * Trino writes a zone by its name: `2024-07-01 12:00:00 Europe/Oslo` becomes `2024-07-01 12:00:00 +02:00`. In the hour
 * that happens twice, the text does not say which is meant, and the first is taken.
 */
export function withOffset(text: string): string {
  const [, clock = '', zone = ''] = /^(.*) ([A-Za-z]\S*)$/.exec(text) ?? [];
  if (zone === 'UTC') return clock;
  const time = parseMoment(clock)?.time;
  if (time === undefined) return text;
  const [before, after] = [offsetAt(time - DAY, zone), offsetAt(time + DAY, zone)];
  const isBefore = before === after || offsetAt(parseMoment(`${clock} ${before}`)!.time, zone) === before;
  return `${clock} ${isBefore ? before : after}`;
}

function offsetAt(time: number, timeZone: string): string {
  if (!formats.has(timeZone))
    formats.set(timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  return formats.get(timeZone)!.format(time).split('GMT')[1] || '+00:00';
}
