import { rangeBefore, rangeYearAgo } from '../model/date-range.ts';
import { mistake } from '../model/mistake.ts';
import type { Show, ShownMeasure } from '../model/select-query.ts';
import type { CubeOutline, HierarchyOutline } from '../names/cube-outline.ts';
import { type Field, findField } from '../names/fields.ts';
import { type Filters, periodsOf } from './filters.ts';
import { currentOf, deepestOf, depthOf, hierarchiesOf, membersOf, totalOver, within } from './sets.ts';

/** Only a pivot has both rows and columns. */
export type AnyShow = Show | 'share-of-row' | 'share-of-column';

export interface AnyShownMeasure extends Omit<ShownMeasure, 'show'> {
  readonly show?: AnyShow | undefined;
}

/** Where a measure is shown. */
export interface Setting {
  readonly cube: CubeOutline;
  readonly filters: Filters;
  /** All the fields of the query. */
  readonly by: readonly Field[];
  /** Those on the rows of this statement: for a subtotal, only the first few. */
  readonly rows: readonly Field[];
}

/** The MDX of a measure as it is shown, and the format that this has of its own. */
export function shownAs(show: AnyShow, value: string, shown: Shown): { formula: string; format?: string } {
  const change = (base: string): string => `IIf(IsEmpty(${base}), NULL, ${value} - ${base})`;
  const percent = (formula: string): { formula: string; format: string } => ({ formula, format: '0.0%' });
  const over = (periods: string | undefined): string => (periods ? `ValueOver(${periods}, ${value})` : 'NULL');
  const growth = (base: string): string => `Divide(${change(base)}, Abs(${base}))`;
  const shareOf = (total: string): ReturnType<typeof percent> => percent(`Divide(${value}, WithinFilters(${total}))`);
  switch (show) {
    case 'previous':
      return { formula: over(shown.previous()) };
    case 'change':
      return { formula: change(over(shown.previous())) };
    case 'change-percent':
      return percent(growth(over(shown.previous())));
    case 'year-ago':
      return { formula: over(shown.yearAgo()) };
    case 'year-ago-change':
      return { formula: change(over(shown.yearAgo())) };
    case 'year-ago-change-percent':
      return percent(growth(over(shown.yearAgo())));
    case 'year-to-date':
      return { formula: over(`YearToDatePeriods(${shown.periods()})`) };
    case 'rolling':
      return { formula: over(shown.window()) };
    case 'running-total':
      return { formula: `WithinFilters(${over(shown.soFar())})` };
    case 'share':
      return shareOf(shown.total(value));
    case 'share-of-row':
      return shareOf(shown.total(value, 'columns'));
    case 'share-of-column':
      return shareOf(shown.total(value, 'rows'));
    case 'share-of-parent':
      return shareOf(shown.parentTotal(value));
    case 'share-of-group':
      return shareOf(shown.groupTotal(value));
    case 'rank': {
      const peers = shown.peers();
      if (peers === undefined) return { formula: 'NULL' };
      const rank = `WithinFilters(Rank(${currentOf(peers.hierarchy)}, ${peers.set}, ${value}))`;
      return {
        formula: `IIf(IsEmpty(${value})${peers.unless ? ` OR ${peers.unless}` : ''}, NULL, ${rank})`,
        format: '0',
      };
    }
  }
}

/** The members among which a member is ranked. */
export interface Peers {
  readonly hierarchy: HierarchyOutline;
  readonly set: string;
  /** A condition under which it has no rank. */
  readonly unless?: string | undefined;
}

/** The sets that a measure is shown against. Those that a subtotal does not have are undefined. */
export class Shown {
  constructor(
    private readonly measure: AnyShownMeasure,
    private readonly place: string,
    protected readonly setting: Setting,
  ) {}

  periods(): string {
    return `CurrentPeriods(${this.time().uniqueName})`;
  }

  /** On a row of one period it is the period before, whole. Of a range of days it is as many days before. */
  previous(): string {
    const time = this.time();
    if (this.rowField(time)) return `PreviousPeriods({${currentOf(time)}})`;
    const range = this.setting.filters.rangeOf(time);
    if (range === undefined) return `PreviousPeriods(${this.periods()})`;
    if (range.from && range.to) return periodsOf(time, rangeBefore(range.from, range.to));
    throw mistake(this.place, 'a range without a beginning or an end has no previous one.');
  }

  /** A range is moved by its dates, since a table may lack a day of this year whose twin it has. */
  yearAgo(): string {
    const time = this.time();
    const range = this.rowField(time) ? undefined : this.setting.filters.rangeOf(time);
    return range ? periodsOf(time, rangeYearAgo(range)) : `YearAgoPeriods(${this.periods()})`;
  }

  window(): string | undefined {
    const { periods } = this.measure;
    if (periods === undefined) throw mistake(this.place, 'a rolling window needs `periods`, its length.');
    const field = this.fieldAlong();
    const isOnRows = this.rowField(field.hierarchy)?.level === field.level;
    return isOnRows ? `RollingPeriods({${currentOf(field.hierarchy)}}, ${periods})` : undefined;
  }

  soFar(): string | undefined {
    const field = this.rowField(this.fieldAlong().hierarchy);
    return field && upToCurrent(field.hierarchy, membersOf(field.level));
  }

  /** Over all the fields, or those of one edge. A table has them all on its rows. */
  total(value: string, edge?: 'rows' | 'columns'): string {
    return totalOver(edge === 'columns' ? [] : hierarchiesOf(this.setting.rows), value);
  }

  /** At the parent of the last field's member. */
  parentTotal(value: string): string {
    const last = this.setting.rows.at(-1);
    return last ? atParent(last.hierarchy, value) : value;
  }

  /** The total of the rows that differ only in their last field. */
  groupTotal(value: string): string {
    const { rows } = this.setting;
    const last = rows.at(-1);
    if (last === undefined) return value;
    const above = deepestOf(rows.slice(0, -1)).find(({ hierarchy }) => hierarchy === last.hierarchy);
    if (above === undefined) return totalOver([last.hierarchy], value);
    return depthOf(above) < depthOf(last) ? `ValueOver({${ancestorOf(above)}}, ${value})` : value;
  }

  /** Among the rows that differ only in their last field. */
  peers(): Peers | undefined {
    const { rows } = this.setting;
    const last = rows.at(-1);
    if (last === undefined) return undefined;
    const above = deepestOf(rows.slice(0, -1)).find(({ hierarchy }) => hierarchy === last.hierarchy);
    const set = above
      ? `Descendants(${ancestorOf(above)}, ${deepestOf([above, last])[0]!.level.uniqueName})`
      : within([], [last]);
    return { hierarchy: last.hierarchy, set };
  }

  protected rowField(hierarchy: HierarchyOutline): Field | undefined {
    return deepestOf(this.setting.rows).find((field) => field.hierarchy === hierarchy);
  }

  /** The field of `by` that it runs along. Only a running total may run along one that is not of time. */
  private fieldAlong(): Field {
    const { by } = this.setting;
    const isFree = this.measure.show === 'running-total';
    const hierarchy = isFree
      ? (this.named() ?? (by.find((each) => each.hierarchy.isTime) ?? by.at(-1))?.hierarchy)
      : this.time();
    const field = deepestOf(by).find((each) => each.hierarchy === hierarchy);
    if (field) return field;
    throw mistake(this.place, `${this.measure.show} needs the field that it runs along in \`by\`.`);
  }

  protected time(): HierarchyOutline {
    const { by, filters } = this.setting;
    const used = [...new Set([...hierarchiesOf(by), ...filters.hierarchies])].filter(({ isTime }) => isTime);
    const time = this.named() ?? (used.length === 1 ? used[0] : undefined);
    if (time && used.includes(time)) return time;
    if (time || used.length === 0)
      throw mistake(this.place, `${this.measure.show} needs a field of time in \`by\` or in a filter.`);
    const names = used.map(({ uniqueName }) => uniqueName);
    throw mistake(this.place, 'the query has several fields of time. Say with `over` which to move along.', names);
  }

  private named(): HierarchyOutline | undefined {
    const { over } = this.measure;
    return over === undefined ? undefined : findField(this.setting.cube, over, `${this.place}.over`).hierarchy;
  }
}

export function upToCurrent(hierarchy: HierarchyOutline, members: string): string {
  return `Head(${members}, Rank(${currentOf(hierarchy)}, ${members}))`;
}

/** The whole hierarchy stands in for a parent that there is not, or that the role does not see. */
export function atParent(hierarchy: HierarchyOutline, value: string): string {
  const parent = `${currentOf(hierarchy)}.Parent`;
  return `IIf(${parent} IS NULL, ${totalOver([hierarchy], value)}, (${parent}, ${value}))`;
}

export function ancestorOf({ hierarchy, level }: Field): string {
  return `Ancestor(${currentOf(hierarchy)}, ${level.uniqueName})`;
}
