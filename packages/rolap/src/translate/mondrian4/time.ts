import type { CalculatedMemberDefinition } from '@cubewright/calc/internal';
import { quoteName } from '@cubewright/mdx-parser';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { calendarDimension } from '../time/calendar.ts';
import { timeCalculations } from '../time/time-calculations.ts';
import type { Physical } from './physical.ts';

/** What a cube's `Calendar`s and `TimeCalculations` add to it. */
export class TimeDimensions {
  readonly dimensions: readonly neutral.Dimension[];
  readonly members: readonly CalculatedMemberDefinition[];
  private readonly calculations: readonly neutral.Dimension[];

  constructor(
    private readonly cube: m4.Cube,
    private readonly physical: Physical,
    private readonly context: Context,
  ) {
    const groups = m4.factGroupsOf(cube);
    const calculations = cube.timeCalculations.map((each) =>
      timeCalculations(each, physical.table(groups[0]!.table), context),
    );
    this.calculations = calculations.map(({ dimension }) => withNamedHierarchies(dimension));
    this.members = calculations.flatMap(({ members }) => members);
    const calendars = cube.calendars.map((calendar) => {
      const dates = groups.flatMap((group) => m4.datesOf(calendar, group, cube) ?? []);
      return this.calendarOver(dates[0]!, calendar);
    });
    this.dimensions = [...calendars, ...this.calculations];
  }

  /** Each group has dates of its own, and so a calendar of its own, which meets the cube's by its names. */
  linksOf(group: m4.MeasureGroup): neutral.DimensionLink[] {
    const { cube, context } = this;
    const calendars = cube.calendars.flatMap((calendar) => {
      const dates = m4.datesOf(calendar, group, cube);
      return dates === undefined ? [] : this.calendarOver(dates, calendar);
    });
    return [...calendars, ...this.calculations].flatMap((dimension) =>
      dimension.hierarchies.map((hierarchy) => ({ dimension, hierarchy, route: [], place: context.place(group) })),
    );
  }

  private calendarOver(dates: m4.ColumnUse, calendar: m4.Calendar): neutral.Dimension {
    return withNamedHierarchies(calendarDimension(calendar, this.physical.column(dates), this.context));
  }
}

/** In Mondrian 4 every hierarchy has a name of its own. */
function withNamedHierarchies(dimension: neutral.Dimension): neutral.Dimension {
  const hierarchies = dimension.hierarchies.map((each) => ({ ...each, name: each.name ?? dimension.name }));
  return { ...dimension, hierarchies };
}

/** The calculated measure that one of Saiku's `TimeCalc`s stands for. `time` is the dimension that it moves along. */
export function timeCalcMeasure(
  calc: m4.TimeCalc,
  time: neutral.Dimension,
  context: Context,
): CalculatedMemberDefinition {
  const { name, caption, description, formatString } = calc;
  const sourceName = `the time calculation ${quoteName(name)}`;
  return {
    name,
    caption,
    description,
    home: context.identifier('[Measures]', sourceName, [calc]),
    formula: context.expression(formulaOf(calc, time), sourceName, [calc]),
    properties: formatString === undefined ? {} : { FORMAT_STRING: { kind: 'string', value: formatString } },
  };
}

function formulaOf(calc: m4.TimeCalc, time: neutral.Dimension): string {
  const measure = `[Measures].${quoteName(m4.plainMeasureName(calc.measure))}`;
  const periods = `CurrentPeriods(${quoteName(time.name)}.${quoteName(time.hierarchies[0]!.name!)})`;
  const over = (moved: string): string => `ValueOver(${moved}(${periods}), ${measure})`;
  const growthOn = (earlier: string): string => `Divide(${measure} - ${earlier}, ${earlier})`;
  switch (calc.type) {
    case 'yoy':
      return growthOn(over('YearAgoPeriods'));
    case 'pop':
      return growthOn(over('PreviousPeriods'));
    case 'ytd':
      return over('YearToDatePeriods');
    case 'rolling':
      return `${calc.function}(RollingPeriods(${periods}, ${calc.window}), ${measure})`;
  }
}
