import { type Calendar, fiscalFirstMonth, rollingLengths, type TimeCalculations } from '../../model/time.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import { bracketed, hierarchiesNamed, hierarchiesOf, sameName, timeDimensionsIn } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** Calendars and time calculations are whole, have names of their own, and move along a hierarchy of their cube. */
export function timeDimensions({ schema, cubes, virtualCubes, report }: Context): void {
  for (const cube of [...cubes, ...virtualCubes]) {
    const owner = `Cube ${quote(cube.name)}`;
    const taken = ['Measures', ...cube.dimensions.map(({ name }) => name)];
    for (const each of timeDimensionsIn(cube)) {
      const message = `${owner} already has a dimension ${quote(each.name)}.`;
      if (taken.some((name) => sameName(name, each.name))) {
        report.error([each, 'name'], { code: 'SCHEMA_DUPLICATE_NAME', message });
      }
      taken.push(each.name);
      if ('hierarchy' in each) checkWindows(each, report);
      else checkCalendar(each, report);
    }

    const hierarchies = hierarchiesOf(cube, schema);
    for (const calculations of cube.timeCalculations ?? []) {
      const name = calculations.hierarchy;
      if (hierarchiesNamed(name, hierarchies).length > 0) continue;
      const known = hierarchies.map(({ names }) => bracketed(names[0]));
      report.error([calculations, 'hierarchy'], unknownName({ owner, kind: 'hierarchy', name, known }));
    }
  }
}

/** Those of either version of Mondrian's schemas. */
export function checkCalendar(calendar: Calendar, report: Report): void {
  const { column, keyExpression, fiscalYearStart, relation, foreignKey, primaryKey } = calendar;
  const owner = `Calendar ${quote(calendar.name)}`;
  if (column === undefined && keyExpression === undefined) {
    report.error([calendar], { code: 'SCHEMA_NO_COLUMN', message: `${owner} needs a column of dates.` });
  }
  if (fiscalYearStart !== undefined && fiscalFirstMonth(calendar) === undefined) {
    const message = `${owner} starts its fiscal year in ${quote(fiscalYearStart)}. Give a month: 1 to 12, or its English name.`;
    report.error([calendar, 'fiscalYearStart'], { code: 'SCHEMA_INVALID_VALUE', message });
  }
  if (new Set([relation, foreignKey, primaryKey].map((part) => part === undefined)).size > 1) {
    const message = `${owner} needs a table, a foreignKey and a primaryKey together, or else none of them.`;
    report.error([calendar], { code: 'SCHEMA_NO_FOREIGN_KEY', message });
  }
}

export function checkWindows(calculations: TimeCalculations, report: Report): void {
  if (rollingLengths(calculations) !== undefined) return;
  const message = `The rolling windows of ${quote(calculations.name)} must be whole numbers above 1, as in "3, 12".`;
  report.error([calculations, 'rolling'], { code: 'SCHEMA_INVALID_VALUE', message });
}
