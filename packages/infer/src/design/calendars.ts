import type { Dialect } from '@cubewright/dialects';
import type { SchemaInput } from '@cubewright/schema';
import type { DimensionPlan } from './plan.ts';
import { reachingView, VIEW_KEY } from './reaching-view.ts';

type CalendarInput = NonNullable<NonNullable<SchemaInput['cubes']>[number]['calendars']>[number];

/** A calendar's key has one column. Dates behind a longer one get levels of their own. */
export function isCalendar({ kind, link }: DimensionPlan): boolean {
  return kind === 'time' && !link?.further;
}

export function toCalendar({ name, link, levels }: DimensionPlan, dialect: Dialect): CalendarInput {
  const { name: column, path } = levels[0]!;
  const calendar = { name, column, allMemberName: 'All' };
  if (link === undefined) return calendar;
  const foreignKey = link.column.name;
  if (path.length === 0) {
    const relation = { name: link.to.name, schema: link.to.schema };
    return { ...calendar, foreignKey, primaryKey: link.key.name, relation };
  }
  const relation = reachingView(`${name} dates`, { link, path, columns: [column] }, dialect);
  return { ...calendar, foreignKey, primaryKey: VIEW_KEY, relation };
}
