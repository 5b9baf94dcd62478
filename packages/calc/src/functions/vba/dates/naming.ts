import { types } from '../../../compile/define.ts';
import { compileFormat } from '../../../format/compile-format.ts';
import { localeSymbols } from '../../../format/locale-symbols.ts';
import { inRange } from '../bad-argument.ts';
import { defineFormula } from '../formula.ts';
import { WEEK_PARAMETERS, weekRules } from './weeks.ts';

const { days, shortDays, months, shortMonths } = localeSymbols('en-US').calendarNames();

const ABBREVIATE = types.logical.optional().doc('Gives only the first three letters.');

const monthName = defineFormula({
  name: 'MonthName',
  summary: "The English name of a month. Format gives it in the query's locale.",
  examples: [{ mdx: 'MonthName(9, TRUE)', gives: '"Sep"' }],
  params: { month: types.integer.doc('From 1 to 12.'), abbreviate: ABBREVIATE },
  returns: types.string,
  compute: ({ month, abbreviate }) => (abbreviate ? shortMonths : months)[inRange('month', month, 1, 12) - 1]!,
});

const weekdayName = defineFormula({
  name: 'WeekdayName',
  summary: "The English name of a day of the week. Format gives it in the query's locale.",
  examples: [{ mdx: 'WeekdayName(1, FALSE, 2)', gives: '"Monday"' }],
  params: { weekday: types.integer.doc('From 1 to 7.'), abbreviate: ABBREVIATE, firstDay: WEEK_PARAMETERS.firstDay },
  returns: types.string,
  compute: ({ weekday, abbreviate, firstDay }) => {
    const sinceSunday = inRange('weekday', weekday, 1) - 1 + weekRules(firstDay).firstDay;
    return (abbreviate ? shortDays : days)[sinceSunday % 7] ?? null;
  },
});

const [GENERAL_DATE, ...OTHER_STYLES] = [
  'mmm d, yyyy, h:nn:ss AM/PM',
  'mmmm d, yyyy',
  'm/d/yy',
  'h:nn:ss AM/PM "UTC"',
  'h:nn AM/PM',
].map((pattern) => compileFormat(pattern, 'en-US'));

const formatDateTime = defineFormula({
  name: 'FormatDateTime',
  summary: "A date as English text. Format follows the query's locale.",
  examples: [{ mdx: 'FormatDateTime(DateSerial(2024, 8, 7), 1)', gives: '"August 7, 2024"' }],
  params: {
    date: types.date,
    style: types.integer
      .optional()
      .doc('1 long date, 2 short date, 3 long time or 4 short time. Any other gives the date and the time.'),
  },
  returns: types.string,
  compute: ({ date, style = 0 }) => (OTHER_STYLES[style - 1] ?? GENERAL_DATE!).format(date),
});

export const dateNamingFunctions = [monthName, weekdayName, formatDateTime];
