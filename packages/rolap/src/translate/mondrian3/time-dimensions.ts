import type { CalculatedMemberDefinition } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { calendarDimension } from '../time/calendar.ts';
import { timeCalculations } from '../time/time-calculations.ts';
import { columnOf, tableOf } from './relations.ts';

/** What a `Calendar` or a `TimeCalculations` adds to its cube. */
export interface TimeDimension {
  readonly name: string;
  readonly dimension: neutral.Dimension;
  readonly links: readonly neutral.DimensionLink[];
  readonly members: readonly CalculatedMemberDefinition[];
}

/** `facts` is a fact table of the cube. */
export function timeDimensionsOf(
  cube: Pick<xml.Cube, 'calendars' | 'timeCalculations'>,
  facts: neutral.Table,
  context: Context,
): TimeDimension[] {
  return [
    ...(cube.calendars ?? []).map((calendar) => translateCalendar(calendar, facts, context)),
    ...(cube.timeCalculations ?? []).map((declared) => {
      const { dimension, members } = timeCalculations(declared, facts, context);
      return { name: declared.name, dimension, members, links: linksTo(dimension, [], context.place(declared)) };
    }),
  ];
}

function translateCalendar(declared: xml.Calendar, facts: neutral.Table, context: Context): TimeDimension {
  const table = declared.relation ? tableOf(declared.relation, context) : facts;
  const dimension = calendarDimension(
    declared,
    columnOf(table, declared, ['column', 'keyExpression'], context)!,
    context,
  );
  const key = (of: neutral.Table, field: 'foreignKey' | 'primaryKey'): neutral.Column[] => [
    { table: of, name: declared[field]!, place: context.place(declared, field) },
  ];
  const route: neutral.Link[] = declared.relation
    ? [{ from: key(facts, 'foreignKey'), to: key(table, 'primaryKey'), cardinality: 'many-to-one' }]
    : [];
  return { name: declared.name, dimension, members: [], links: linksTo(dimension, route, context.place(declared)) };
}

function linksTo(
  dimension: neutral.Dimension,
  route: readonly neutral.Link[],
  place: neutral.Place,
): neutral.DimensionLink[] {
  return dimension.hierarchies.map((hierarchy) => ({ dimension, hierarchy, route, place }));
}
