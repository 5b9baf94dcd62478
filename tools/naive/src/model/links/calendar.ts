import { periodsOf } from '../calendar.ts';
import { byName, pathOf } from '../look-up.ts';
import type { CalendarLink } from '../model.ts';
import { element } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** A fact reaches its day. One element declares all the hierarchies of a calendar. */
export const calendar: LinkKind<CalendarLink> = {
  reach(model, link, fact) {
    const dimension = byName(model.dimensions, link.dimension);
    return [pathOf(model, dimension, periodsOf(dimension.calendar!, fact[link.column] ?? null))];
  },
  toXml(model, { dimension, column }) {
    if (byName(model.dimensions, dimension).calendar!.kind !== 'months') return '';
    const others = model.dimensions.flatMap(
      ({ name, calendar }) => (name.startsWith(`${dimension}.`) && calendar) || [],
    );
    return element('Calendar', {
      name: dimension,
      column,
      allMemberName: 'All',
      fiscalYearStart: others.find((other) => other.kind === 'fiscal')?.firstMonth,
      weeks: others.some(({ kind }) => kind === 'weeks'),
    });
  },
};
