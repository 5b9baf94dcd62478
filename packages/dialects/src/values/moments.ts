const MOMENT =
  /^(\d{4,6})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)? ?(?:Z|([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?)?$/;
const BEFORE_OUR_ERA = / \(?BC\)?/;

export const DAY = 86_400_000;

export interface Moment {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** The digits of the second past the third, which a `Date` cannot hold. */
  readonly finer: string;
}

/** Reads an ISO or SQL date or timestamp. Without an offset it is a wall clock, held as UTC. */
export function parseMoment(text: string): Moment | undefined {
  const match = MOMENT.exec(text.replace(BEFORE_OUR_ERA, ''));
  if (!match) return undefined;
  const part = (group: number): number => Number(match[group] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(BEFORE_OUR_ERA.test(text) ? 1 - part(1) : part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1 || part(4) > 23 || part(5) > 59 || part(6) > 59) return undefined;

  const fraction = (match[7] ?? '').padEnd(3, '0');
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60 + part(11));
  const seconds = part(4) * 3600 + part(5) * 60 + part(6) - offset;
  return {
    time: date.getTime() + seconds * 1000 + Number(fraction.slice(0, 3)),
    finer: fraction.slice(3).replace(/(?<!0)0+$/, ''),
  };
}

/** `2024-02-29 13:05:00.25`, or for a `date` only the day. */
export function formatMoment({ time, finer }: Moment, type: 'date' | 'timestamp'): string {
  const date = new Date(time);
  const iso = date.toISOString();
  const year = date.getUTCFullYear();
  const era = year > 0 ? '' : ' (BC)';
  const day = String(year > 0 ? year : 1 - year).padStart(4, '0') + iso.slice(-20, -14) + era;
  if (type === 'date') return day;
  const fraction = (iso.slice(-5, -1) + finer).replace(/\.?0*$/, '');
  return `${day} ${iso.slice(-13, -5)}${fraction}`;
}

/** `13:05:00.250000` as `13:05:00.25`. */
export function withoutZeroFraction(text: string): string {
  return text.includes('.') ? text.replace(/\.?0*$/, '') : text;
}
