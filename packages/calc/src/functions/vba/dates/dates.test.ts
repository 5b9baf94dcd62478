import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { cellsOf, run } from '../../../../test/harness.ts';
import { at, describeRules, fails } from '../../../../test/rules.ts';

// A zone far from UTC, whose clocks go forward on 29 September 2013.
beforeAll(() => void vi.stubEnv('TZ', 'Pacific/Chatham'));
afterAll(() => void vi.unstubAllEnvs());
afterEach(() => void vi.useRealTimers());

const on = (text) => `CDate("${text}")`;
const WEDNESDAY = on('2013-08-07 15:04:09');

describeRules({
  'DateSerial and TimeSerial': [
    ['a month rolls over', 'DateSerial(2013, 14, 1)', at('2014-02-01')],
    ['day 0 is the last of the month before', 'DateSerial(2012, 3, 0)', at('2012-02-29')],
    ['a small year is itself', 'Year(DateSerial(13, 1, 1))', 13],
    ['a time rolls over', 'TimeSerial(25, -15, 0)', at('1970-01-02T00:45:00')],
    ['the calendar ends', 'DateSerial(2013, 1, «1e12»)', fails()],
    ['are empty of NULL', 'DateSerial(NULL, 1, 1)', null],
  ],
  'DateValue and TimeValue': [
    ['drop the time', `DateValue(${WEDNESDAY})`, at('2013-08-07')],
    ['drop the time before 1970', `DateValue(${on('1964-02-29 10:00')})`, at('1964-02-29')],
    ['drop the day', `TimeValue(${on('1964-02-29 10:00')})`, at('1970-01-01T10:00:00')],
  ],
  DateAdd: [
    ['clamps a year to the end of the month', `DateAdd("yyyy", -1, ${on('2012-02-29')})`, at('2011-02-28')],
    ['adds quarters', `DateAdd("q", 1, ${on('2013-11-30 08:00')})`, at('2014-02-28T08:00:00')],
    ['adds weeks', `DateAdd("ww", 4, ${on('2013-08-07')})`, at('2013-09-04')],
    ['adds days for w and y', `DateAdd("w", 1, DateAdd("y", 1, ${on('2013-08-07')}))`, at('2013-08-09')],
    ['knows no daylight saving', `DateAdd("h", 48, ${on('2013-09-28')})`, at('2013-09-30')],
    ['takes minutes away', `DateAdd("n", -5, ${WEDNESDAY})`, at('2013-08-07T14:59:09')],
    ['interpolates a month', `DateAdd("m", 0.5, ${on('2013-08-07')})`, at('2013-08-22T12:00:00')],
    ['interpolates backwards', `DateAdd("h", -0.25, ${on('2013-08-07')})`, at('2013-08-06T23:45:00')],
    ['takes its code in any case', `DateAdd("D", 1, ${on('2013-08-07')})`, at('2013-08-08')],
    ['refuses another code', `DateAdd(«"day"», 1, ${WEDNESDAY})`, fails()],
    ['stays in the calendar', `DateAdd("d", «1 / 0», ${WEDNESDAY})`, fails()],
  ],
  DateDiff: [
    ['counts whole days', `DateDiff("d", ${WEDNESDAY}, ${on('2013-08-09')})`, 1],
    ['counts whole days backwards', `DateDiff("y", ${WEDNESDAY}, ${on('2013-08-05')})`, -2],
    ['counts no part of a day', `DateDiff("d", ${WEDNESDAY}, ${on('2013-08-07')})`, 0],
    ['counts months across years', `DateDiff("m", ${WEDNESDAY}, ${on('2015-01-01')})`, 17],
    ['counts quarters begun', `DateDiff("q", ${WEDNESDAY}, ${on('2013-06-30')})`, -1],
    ['counts whole weeks for w', `DateDiff("w", ${WEDNESDAY}, ${on('2013-08-18')})`, 1],
    ['counts Sundays for ww', `DateDiff("ww", ${WEDNESDAY}, ${on('2013-08-18')})`, 2],
    ['counts another first day', `DateDiff("ww", ${WEDNESDAY}, ${on('2013-08-18')}, 2)`, 1],
    ['counts hours begun', `DateDiff("h", ${WEDNESDAY}, ${on('2013-08-08 00:00')})`, 9],
    ['counts seconds', `DateDiff("s", ${on('2013-08-07')}, ${WEDNESDAY})`, 54249],
  ],
  DatePart: [
    ['gives the day of the year', `DatePart("y", ${WEDNESDAY})`, 219],
    ['gives the weekday from a first day', `DatePart("w", ${WEDNESDAY}, 5)`, 7],
    ['starts weeks on Sunday', `DatePart("ww", ${on('2013-08-11')})`, 33],
    ['starts weeks on Monday', `DatePart("ww", ${on('2013-08-11')}, 2)`, 32],
    ['may end a year in week 1', `DatePart("ww", ${on('2013-12-31')})`, 1],
    ['may start a year in week 53', `DatePart("ww", ${on('2016-01-01')}, 2, 2)`, 53],
    ['counts from the first week of four days', `DatePart("ww", ${on('2015-01-06')}, 2, 2)`, 2],
    ['counts from the first full week', `DatePart("ww", ${on('2015-01-06')}, 2, 3)`, 1],
    ['knows three rules', `DatePart("ww", ${WEDNESDAY}, 1, «4»)`, fails()],
  ],
  'the parts of a date': [
    ['Year, Month and Day', `Year(${WEDNESDAY}) * 10000 + Month(${WEDNESDAY}) * 100 + Day(${WEDNESDAY})`, 20130807],
    ['Hour and Minute', `Hour(${WEDNESDAY}) * 100 + Minute(${WEDNESDAY})`, 1504],
    ['Second', `Second(${WEDNESDAY})`, 9],
    ['Weekday starts on Sunday', `Weekday(${WEDNESDAY})`, 4],
    ['Weekday takes 0 as the default', `Weekday(${WEDNESDAY}, 0)`, 4],
    ['Weekday knows seven days', `Weekday(${WEDNESDAY}, «8»)`, fails()],
  ],
  'MonthName and WeekdayName': [
    ['are long by default', 'MonthName(9) || WeekdayName(1)', 'SeptemberSunday'],
    ['count from the first day', 'WeekdayName(7, TRUE, 2)', 'Sun'],
    ['a week starts again', 'WeekdayName(8)', 'Sunday'],
    ['there are twelve months', 'MonthName(«13»)', fails()],
  ],
  FormatDateTime: [
    ['gives both by default', `FormatDateTime(${WEDNESDAY})`, 'Aug 7, 2013, 3:04:09 PM'],
    ['gives a short date', `FormatDateTime(${WEDNESDAY}, 2)`, '8/7/13'],
    ['gives a long time', `FormatDateTime(${WEDNESDAY}, 3)`, '3:04:09 PM UTC'],
    ['gives a short time', `FormatDateTime(${WEDNESDAY}, 4)`, '3:04 PM'],
  ],
});

test.each([
  ['Now()', at('2024-03-09T22:30:15.5')],
  ['Date()', at('2024-03-09')],
  ['Time()', at('1970-01-01T22:30:15.5')],
  ['Timer()', 81015.5],
])('%s reads the clock in UTC, once for the statement', async (expression, expected) => {
  vi.useFakeTimers({ toFake: ['Date'], now: at('2024-03-09T22:30:15.5') });
  const mdx = `WITH MEMBER [Measures].[x] AS ${expression} SELECT [Time].[Year].Members ON 0 FROM [Shop] WHERE [Measures].[x]`;
  const result = run(mdx);
  vi.setSystemTime(at('2031-01-01'));
  expect(cellsOf(await result).map(({ value }) => value)).toEqual([expected, expected]);
});
