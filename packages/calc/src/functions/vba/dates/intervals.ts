import { type BuiltInFunction, types } from '../../../compile/define.ts';
import { dayOfYear } from '../../../format/serial-date.ts';
import { BadArgument } from '../bad-argument.ts';
import { defineFormula } from '../formula.ts';
import { addMonths, DAY, HOUR, MINUTE, SECOND } from './calendar.ts';
import { dayOfWeek, startOfWeek, WEEK_PARAMETERS, type WeekRules, weekOfYear, weekRules } from './weeks.ts';

/** What an interval's code means to DateAdd, DateDiff and DatePart. */
interface Interval {
  add(date: Date, count: number): Date;
  between(from: Date, to: Date, rules: WeekRules): number;
  part(date: Date, rules: WeekRules): number;
}

function ofMonths(size: number, part: Interval['part']): Interval {
  const index = (date: Date): number => Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / size);
  return { add: (date, count) => addMonths(date, count * size), between: (from, to) => index(to) - index(from), part };
}

function ofMilliseconds(size: number, part: Interval['part'], between?: Interval['between']): Interval {
  const index = (date: Date): number => Math.floor(date.getTime() / size);
  return {
    add: (date, count) => new Date(date.getTime() + count * size),
    between: between ?? ((from, to) => index(to) - index(from)),
    part,
  };
}

function elapsed(size: number): Interval['between'] {
  return (from, to) => Math.trunc((to.getTime() - from.getTime()) / size) + 0;
}

const weeksBegun: Interval['between'] = (from, to, rules) => (startOfWeek(to, rules) - startOfWeek(from, rules)) / 7;

const INTERVALS: ReadonlyMap<string, Interval> = new Map([
  ['yyyy', ofMonths(12, (date) => date.getUTCFullYear())],
  ['q', ofMonths(3, (date) => Math.floor(date.getUTCMonth() / 3) + 1)],
  ['m', ofMonths(1, (date) => date.getUTCMonth() + 1)],
  ['ww', ofMilliseconds(7 * DAY, weekOfYear, weeksBegun)],
  ['w', ofMilliseconds(DAY, dayOfWeek, elapsed(7 * DAY))],
  ['y', ofMilliseconds(DAY, dayOfYear, elapsed(DAY))],
  ['d', ofMilliseconds(DAY, (date) => date.getUTCDate(), elapsed(DAY))],
  ['h', ofMilliseconds(HOUR, (date) => date.getUTCHours())],
  ['n', ofMilliseconds(MINUTE, (date) => date.getUTCMinutes())],
  ['s', ofMilliseconds(SECOND, (date) => date.getUTCSeconds())],
]);

const INTERVAL = types.string.doc(
  'yyyy year, q quarter, m month, ww week, w weekday, y day of the year, d day, h hour, n minute or s second.',
);

function intervalOf(code: string): Interval {
  const interval = INTERVALS.get(code.toLowerCase());
  if (interval === undefined) throw new BadArgument('interval', `one of ${[...INTERVALS.keys()].join(', ')}`, code);
  return interval;
}

const dateAdd = defineFormula({
  name: 'DateAdd',
  summary: 'A date moved by some intervals. A day that the new month lacks becomes its last; d, y and w all add days.',
  examples: [{ mdx: 'DateAdd("m", 1, DateSerial(2024, 1, 31))', gives: 'DateSerial(2024, 2, 29)' }],
  params: {
    interval: INTERVAL,
    count: types.number.doc('A fraction goes that part of the way to the next whole step.'),
    date: types.date,
  },
  returns: types.date,
  compute: ({ interval, count, date }) => {
    const { add } = intervalOf(interval);
    const steps = Math.floor(count);
    const before = add(date, steps).getTime();
    const after = add(date, Math.ceil(count)).getTime();
    const moved = new Date(before + Math.round((after - before) * (count - steps)));
    if (Number.isNaN(moved.getTime())) throw new BadArgument('count', 'a step that stays in the calendar', count);
    return moved;
  },
});

const dateDiff = defineFormula({
  name: 'DateDiff',
  traits: { inheritsFormat: true },
  summary:
    'How many intervals begin after one date, up to another. ' +
    'But d and y count the whole days that elapse, and w the whole weeks.',
  examples: [
    { mdx: 'DateDiff("d", DateSerial(2024, 2, 1), DateSerial(2024, 3, 1))', gives: '29' },
    { mdx: 'DateDiff("yyyy", DateSerial(2023, 12, 31), DateSerial(2024, 1, 1))', gives: '1' },
  ],
  params: { interval: INTERVAL, from: types.date, to: types.date, ...WEEK_PARAMETERS },
  returns: types.integer,
  compute: ({ interval, from, to, firstDay, firstWeek }) =>
    intervalOf(interval).between(from, to, weekRules(firstDay, firstWeek)),
});

const datePart = defineFormula({
  name: 'DatePart',
  summary: 'One part of a date, as a number.',
  examples: [
    { mdx: 'DatePart("q", DateSerial(2024, 8, 7))', gives: '3' },
    { mdx: 'DatePart("ww", DateSerial(2021, 1, 1), 2, 2)', gives: '53' },
  ],
  params: { interval: INTERVAL, date: types.date, ...WEEK_PARAMETERS },
  returns: types.integer,
  compute: ({ interval, date, firstDay, firstWeek }) => intervalOf(interval).part(date, weekRules(firstDay, firstWeek)),
});

function field(name: string, code: string, summary: string, gives: string): BuiltInFunction {
  const { part } = intervalOf(code);
  const rules = weekRules();
  return defineFormula({
    name,
    summary,
    examples: [{ mdx: `${name}(CDate("2024-08-07 15:04:09"))`, gives }],
    params: { date: types.date },
    returns: types.integer,
    compute: ({ date }) => part(date, rules),
  });
}

const weekday = defineFormula({
  name: 'Weekday',
  summary: 'The day of the week of a date, from 1 to 7.',
  examples: [{ mdx: 'Weekday(DateSerial(2024, 8, 7), 2)', gives: '3' }],
  params: { date: types.date, firstDay: WEEK_PARAMETERS.firstDay },
  returns: types.integer,
  compute: ({ date, firstDay }) => dayOfWeek(date, weekRules(firstDay)),
});

export const intervalFunctions = [
  dateAdd,
  dateDiff,
  datePart,
  field('Year', 'yyyy', 'The year of a date.', '2024'),
  field('Month', 'm', 'The month of a date, from 1 to 12.', '8'),
  field('Day', 'd', 'The day of the month of a date.', '7'),
  field('Hour', 'h', 'The hour of a date, from 0 to 23.', '15'),
  field('Minute', 'n', 'The minute of a date, from 0 to 59.', '4'),
  field('Second', 's', 'The second of a date, from 0 to 59.', '9'),
  weekday,
];
