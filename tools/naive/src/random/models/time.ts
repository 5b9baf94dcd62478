/** Calendars and time calculations. */
import type { Calendar, Cube, Dimension, Level, Model, Table } from '../../model/model.ts';
import type { Dice } from '../dice.ts';

const TIME = 'Time';
const COLUMN = 'dated';

/** Days at which calendars disagree, or a year has what the next has not. Each table has the first and the last. */
const DATES = [
  ...['2020-01-01', '2020-02-28', '2020-02-29', '2020-03-01', '2020-03-31', '2020-04-01', '2020-12-30', '2020-12-31'],
  ...['2021-01-01', '2021-01-03', '2021-01-04', '2021-02-28', '2021-03-01', '2021-03-31', '2021-04-01', '2021-12-30'],
];

const YEAR: Level = { name: 'Year', column: 'year', levelType: 'TimeYears' };
const QUARTER: Level = { name: 'Quarter', column: 'quarter', levelType: 'TimeQuarters' };
const MONTH: Level = { name: 'Month', column: 'month', levelType: 'TimeMonths' };
const WEEK: Level = { name: 'Week', column: 'week', levelType: 'TimeWeeks' };
const DAY: Level = { name: 'Day', column: 'day', levelType: 'TimeDays' };

/** In some models a calendar takes the place of the table of months. A cube that is linked by quarter loses time. */
export function withCalendar(model: Model, dice: Dice): Model {
  if (!dice.chance(0.35)) return model;
  const others = [
    hierarchy(`${TIME}.Fiscal`, { kind: 'fiscal', firstMonth: dice.pick([2, 4, 12]) }),
    hierarchy(`${TIME}.Weekly`, { kind: 'weeks' }),
  ];
  const hierarchies = [hierarchy(TIME, { kind: 'months' }), ...others.filter(() => dice.chance(0.6))];
  const dated = model.cubes.filter(({ links }) => links.some((link) => link.dimension === TIME && 'column' in link));
  const links = hierarchies.map(({ name }) => ({ kind: 'calendar', dimension: name, column: COLUMN }) as const);
  const relinked = (cube: Cube): Cube => ({
    ...cube,
    links: [...cube.links.filter(({ dimension }) => dimension !== TIME), ...(dated.includes(cube) ? links : [])],
  });
  const hasUndated = dice.chance(0.5);
  return {
    ...model,
    tables: model.tables.map((table) =>
      dated.some((cube) => cube.table === table.name) ? withDates(table, dice, hasUndated) : table,
    ),
    dimensions: [...model.dimensions.filter(({ name }) => name !== TIME), ...hierarchies],
    cubes: model.cubes.map(relinked),
  };
}

function hierarchy(name: string, calendar: Calendar): Dimension {
  const levels = calendar.kind === 'weeks' ? [YEAR, WEEK, DAY] : [YEAR, QUARTER, MONTH, DAY];
  return { name, table: 'sale', hasAll: true, calendar, levels };
}

/** Every cube has the same members, so that a role may name any. */
function withDates(table: Table, dice: Dice, hasUndated: boolean): Table {
  const always = [DATES[0]!, DATES.at(-1)!, ...(hasUndated ? [null] : [])];
  const rows = table.rows.map((row, index) => ({
    ...row,
    [COLUMN]: index < always.length ? always[index]! : dice.pick([...DATES, ...always]),
  }));
  return { ...table, columns: { ...table.columns, [COLUMN]: 'date' }, rows };
}

/** Most cubes with time get them, along any of its hierarchies. */
export function withTimeCalculations(model: Model, dice: Dice): Model {
  const along = model.dimensions.filter(({ levels }) => levels[0]?.levelType).map(({ name }) => name);
  const extend = <C extends object>(cube: C): C =>
    dice.chance(0.7) ? { ...cube, timeCalculations: dice.pick([TIME, ...along]) } : cube;
  const hasTime = ({ links }: Cube): boolean => links.some(({ dimension }) => dimension === TIME);
  return {
    ...model,
    cubes: model.cubes.map((cube) => (hasTime(cube) ? extend(cube) : cube)),
    virtualCubes: model.virtualCubes.map(extend),
  };
}
