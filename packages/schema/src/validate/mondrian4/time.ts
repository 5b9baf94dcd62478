import * as m4 from '../../model/mondrian4/index.ts';
import { quote } from '../../problems/quote.ts';
import type { Report } from '../context.ts';
import { bracketed, calculatedMeasuresOf, hierarchiesNamed, namesOf, sameName } from '../lookup.ts';
import { checkCalendar, checkWindows } from '../rules/time-dimensions.ts';
import { unknownName } from '../unknown-name.ts';
import type { Context4 } from './context.ts';
import { namedCube } from './names.ts';
import { refuseOtherTables } from './tables.ts';

/** Calendars and time calculations are whole, and what they name is in their cube. */
export function time({ schema, cubes, report }: Context4): void {
  for (const cube of cubes) {
    const owner = `Cube ${quote(cube.name)}`;
    const { hierarchies } = namedCube(cube, schema);
    for (const calendar of cube.calendars) checkDated(calendar, cube, schema, report);
    for (const calculations of cube.timeCalculations) {
      checkWindows(calculations, report);
      const name = calculations.hierarchy;
      if (hierarchiesNamed(name, hierarchies).length > 0) continue;
      const known = hierarchies.map(({ names }) => bracketed(names[0]));
      report.error([calculations, 'hierarchy'], unknownName({ owner, kind: 'hierarchy', name, known }));
    }
    for (const calc of cube.timeCalcs) checkTimeCalc(calc, cube, schema, report);

    const needsFacts = cube.timeCalculations[0];
    if (needsFacts !== undefined && m4.factGroupsOf(cube).length === 0) {
      const message = `${quote(needsFacts.name)} needs a measure group of facts.`;
      report.error([needsFacts], { code: 'SCHEMA_NO_MEASURES', message });
    }
  }
}

function checkDated(calendar: m4.Calendar, cube: m4.Cube, schema: m4.Schema4, report: Report): void {
  checkCalendar(calendar, report);
  const dates = m4.factGroupsOf(cube).flatMap((group) => m4.datesOf(calendar, group, cube) ?? []);
  for (const column of dates) refuseOtherTables([column], column.table!, schema, report);
  if (dates.length > 0 || calendar.column === undefined) return;
  const message = `No measure group has dates for the calendar ${quote(calendar.name)}.`;
  report.error([calendar], { code: 'SCHEMA_MISSING_LINK', message });
}

function checkTimeCalc(calc: m4.TimeCalc, cube: m4.Cube, schema: m4.Schema4, report: Report): void {
  const owner = `Cube ${quote(cube.name)}`;
  const known = namesOf([
    ...cube.measureGroups.flatMap(m4.measuresOf),
    ...calculatedMeasuresOf(cube),
    ...cube.timeCalcs,
  ]);
  if (!known.some((name) => sameName(name, m4.plainMeasureName(calc.measure)))) {
    report.error([calc, 'measure'], unknownName({ owner, kind: 'measure', name: calc.measure, known }));
  }
  if (m4.timeDimensionOf(calc, cube, schema) === undefined) {
    const which = calc.timeDimension === undefined ? '' : ` ${quote(calc.timeDimension)}`;
    const message = `${owner} has no dimension${which} of the type TIME for ${quote(calc.name)} to move along.`;
    report.error([calc, 'timeDimension'], { code: 'SCHEMA_UNKNOWN_DIMENSION', message });
  }
  if (calc.type === 'rolling' && !/^[1-9]\d{0,8}$/.test(calc.window ?? '')) {
    const message = `${quote(calc.name)} needs a window: a whole number of periods, from 1.`;
    report.error([calc, 'window'], { code: 'SCHEMA_INVALID_VALUE', message });
  }
}
