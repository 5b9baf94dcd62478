import { types } from '../../../compile/define.ts';
import { BadArgument } from '../bad-argument.ts';
import { defineFormula } from '../formula.ts';
import { HOUR, MINUTE, midnightOf, SECOND, timeOfDay, withoutTime } from './calendar.ts';
import { dateOf } from './parse-date.ts';

const now = defineFormula({
  name: 'Now',
  summary: 'The date and time, in UTC, at which the query began.',
  examples: [{ mdx: 'DateValue(Now())', gives: 'Date()' }],
  params: {},
  returns: types.date,
  compute: (_, { execution }) => execution.now,
});

const date = defineFormula({
  name: 'Date',
  summary: 'The day, in UTC, on which the query began.',
  examples: [{ mdx: 'Hour(Date())', gives: '0' }],
  params: {},
  returns: types.date,
  compute: (_, { execution }) => withoutTime(execution.now),
});

const time = defineFormula({
  name: 'Time',
  summary: 'The time of day, in UTC, at which the query began. A time falls on 1 January 1970.',
  examples: [{ mdx: 'Hour(Time()) = Hour(Now())', gives: 'TRUE' }],
  params: {},
  returns: types.date,
  compute: (_, { execution }) => new Date(timeOfDay(execution.now)),
});

const timer = defineFormula({
  name: 'Timer',
  summary: 'The seconds from midnight, in UTC, to when the query began.',
  examples: [{ mdx: 'Int(Timer() / 3600) = Hour(Now())', gives: 'TRUE' }],
  params: {},
  returns: types.number,
  compute: (_, { execution }) => timeOfDay(execution.now) / SECOND,
});

/** The date, unless it is past the end of the calendar. The largest of its parts then takes the blame. */
function inCalendar(made: Date, parts: Readonly<Record<string, number>>): Date {
  if (!Number.isNaN(made.getTime())) return made;
  const [name, value] = Object.entries(parts).reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
  throw new BadArgument(name, 'a number that stays in the calendar', value);
}

const dateSerial = defineFormula({
  name: 'DateSerial',
  summary: 'The date with a year, month and day. A month or a day out of its range rolls over.',
  examples: [{ mdx: 'DateSerial(2024, 3, 0)', gives: 'CDate("2024-02-29")' }],
  params: { year: types.integer, month: types.integer, day: types.integer },
  returns: types.date,
  compute: (parts) => inCalendar(midnightOf(parts.year, parts.month, parts.day), parts),
});

const timeSerial = defineFormula({
  name: 'TimeSerial',
  summary: 'The time with an hour, minute and second, on 1 January 1970. A part out of its range rolls over.',
  examples: [{ mdx: 'TimeSerial(6, -15, 0)', gives: 'CDate("5:45 AM")' }],
  params: { hour: types.integer, minute: types.integer, second: types.integer },
  returns: types.date,
  compute: (parts) => inCalendar(new Date(parts.hour * HOUR + parts.minute * MINUTE + parts.second * SECOND), parts),
});

const DATE_OR_TEXT = { date: types.value.doc('A date, or what CDate can read.') } as const;

const dateValue = defineFormula({
  name: 'DateValue',
  summary: 'A date without its time.',
  examples: [{ mdx: 'DateValue("Aug 7, 2024 3:04 PM")', gives: 'DateSerial(2024, 8, 7)' }],
  params: DATE_OR_TEXT,
  returns: types.date,
  compute: (args) => withoutTime(dateOf('date', args.date)),
});

const timeValue = defineFormula({
  name: 'TimeValue',
  summary: 'The time of a date, on 1 January 1970.',
  examples: [{ mdx: 'TimeValue("Aug 7, 2024 3:04 PM")', gives: 'TimeSerial(15, 4, 0)' }],
  params: DATE_OR_TEXT,
  returns: types.date,
  compute: (args) => new Date(timeOfDay(dateOf('date', args.date))),
});

export const dateMakingFunctions = [now, date, time, timer, dateSerial, timeSerial, dateValue, timeValue];
