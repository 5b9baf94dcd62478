/**
 * Each filter becomes a subselect, so that totals count what it keeps while last year stays within reach. Those by a
 * value are outermost, as the value is that of the facts which pass the others.
 */
import { quoteName, quoteString } from '@cubewright/mdx-parser';
import { type DateRange, relativeRange } from '../model/date-range.ts';
import { mistake } from '../model/mistake.ts';
import type { Filter } from '../model/select-query.ts';
import type { CubeOutline, HierarchyOutline } from '../names/cube-outline.ts';
import { type Field, findField, memberOf } from '../names/fields.ts';
import { currentOf, extremeOf, membersOf, totalOver } from './sets.ts';

const COMPARISONS = { gt: '>', gte: '>=', lt: '<', lte: '<=', eq: '=', ne: '<>' } as const;

/** The MDX of a measure that a filter names. Without a name, of the query's first. */
export type ValueNamed = (name: string | undefined, place: string) => string;

export class Filters {
  /** Those whose facts are filtered. */
  readonly hierarchies: readonly HierarchyOutline[];
  private readonly entries: readonly { filter: Filter; place: string; field: Field | undefined }[];

  constructor(
    private readonly cube: CubeOutline,
    filters: readonly Filter[],
    private readonly today: string,
  ) {
    this.entries = filters.map((filter, index) => {
      const place = `filters[${index}]`;
      checkShape(filter, place);
      return {
        filter,
        place,
        field: filter.field === undefined ? undefined : findField(cube, filter.field, `${place}.field`),
      };
    });
    this.hierarchies = [...new Set(this.entries.flatMap(({ field }) => field?.hierarchy ?? []))];
  }

  /** The days that are kept of a hierarchy, if one range is its only filter. */
  rangeOf(hierarchy: HierarchyOutline): DateRange | undefined {
    const [only, other] = this.entries.filter(({ field }) => field?.hierarchy === hierarchy);
    const { field, from, to, range, ...rest } = only?.filter ?? {};
    const isAlone = other === undefined && Object.values(rest).every((value) => value === undefined);
    return only && isAlone ? this.datesOf(only.filter, only.place) : undefined;
  }

  /** What stands after FROM. */
  source(valueNamed: ValueNamed): string {
    const ofFields = this.entries.flatMap(({ field, ...entry }) => (field ? { ...entry, field } : []));
    const sets = [
      ...ofFields.flatMap(({ filter, place, field }) => this.memberSets(filter, field, place)),
      ...ofFields.flatMap(({ filter, place, field }) => this.valueSets(filter, field, place, valueNamed)),
    ];
    return sets.reduce((inner, set) => `(SELECT ${set} ON 0 FROM ${inner})`, quoteName(this.cube.name));
  }

  /** What a row must meet to be listed. */
  rowConditions(valueNamed: ValueNamed): string[] {
    return this.entries
      .filter(({ field }) => field === undefined)
      .map(({ filter, place }) => conditionOf(filter, valueNamed(filter.measure, `${place}.measure`)));
  }

  private memberSets(filter: Filter, field: Field, place: string): string[] {
    const { hierarchy, level } = field;
    const dates = this.datesOf(filter, place);
    if (dates && !hierarchy.isTime) throw mistake(place, `${hierarchy.uniqueName} is not of time, so it has no dates.`);
    const caption = `LCase(${currentOf(hierarchy)}.Caption)`;
    const byText = (text: string | undefined, test: (text: string) => string): string[] =>
      text ? [`Filter(${membersOf(level)}, ${test(`LCase(${quoteString(text)})`)})`] : [];
    return [
      ...(filter.in ? [listed(filter.in, field, `${place}.in`)] : []),
      ...(filter.notIn?.length ? [`-${listed(filter.notIn, field, `${place}.notIn`)}`] : []),
      ...(dates ? [periodsOf(hierarchy, dates)] : []),
      ...byText(filter.contains, (text) => `InStr(${caption}, ${text}) > 0`),
      ...byText(filter.startsWith, (text) => `Left(${caption}, Len(${text})) = ${text}`),
      ...byText(filter.endsWith, (text) => `Right(${caption}, Len(${text})) = ${text}`),
    ];
  }

  private valueSets(filter: Filter, { hierarchy, level }: Field, place: string, valueNamed: ValueNamed): string[] {
    const others = this.hierarchies.filter((each) => each !== hierarchy);
    const value = (key: 'measure' | 'by'): string => totalOver(others, valueNamed(filter[key], `${place}.${key}`));
    const members = membersOf(level);
    return [
      ...(filter.measure === undefined ? [] : [`Filter(${members}, ${conditionOf(filter, value('measure'))})`]),
      ...((filter.top ?? filter.bottom) ? [extremeOf(members, value('by'), filter)] : []),
    ];
  }

  private datesOf({ from, to, range }: Filter, place: string): DateRange | undefined {
    if (range !== undefined) return relativeRange(`${place}.range`, range, this.today);
    return (from ?? to) === undefined ? undefined : { from, to };
  }
}

export function periodsOf({ uniqueName }: HierarchyOutline, { from, to }: DateRange): string {
  const date = (day: string | undefined): string => (day === undefined ? 'NULL' : `CDate(${quoteString(day)})`);
  return `PeriodsBetween(${uniqueName}, ${date(from)}, ${date(to)})`;
}

/** A plain name stands for every member that has it, as `Q1` does for that of each year. */
function listed(names: readonly string[], { hierarchy, level, isLevel }: Field, place: string): string {
  const isUnique = (name: string): boolean => name.startsWith('[');
  const parts = names.flatMap((name, index) => (isUnique(name) ? memberOf(hierarchy, name, `${place}[${index}]`) : []));
  const tests = names.filter((name) => !isUnique(name)).map((name) => `WHEN ${quoteString(name)} THEN 1`);
  if (tests.length > 0) {
    const candidates = isLevel ? membersOf(level) : `${hierarchy.uniqueName}.Members`;
    parts.push(`Filter(${candidates}, CASE ${currentOf(hierarchy)}.Caption ${tests.join(' ')} ELSE 0 END = 1)`);
  }
  return `{${parts.join(', ') || `Head(${membersOf(level)}, 0)`}}`;
}

function conditionOf(filter: Filter, value: string): string {
  const tests = Object.entries(COMPARISONS).flatMap(([key, operator]) => {
    const bound = filter[key as keyof typeof COMPARISONS];
    return bound === undefined ? [] : `${value} ${operator} ${bound}`;
  });
  return [`NOT IsEmpty(${value})`, ...tests].join(' AND ');
}

/** A filter that is half written would keep everything, without a word. */
function checkShape(filter: Filter, place: string): void {
  const given = Object.keys(filter).filter((key) => filter[key as keyof Filter] !== undefined);
  const has = (...keys: string[]): boolean => keys.some((key) => given.includes(key));
  const comparisons = Object.keys(COMPARISONS);
  if (has('measure') !== has(...comparisons)) {
    throw mistake(place, `a filter by value needs both a measure and one of ${comparisons.join(', ')}.`);
  }
  if (!has('field') && given.some((key) => key !== 'measure' && !comparisons.includes(key))) {
    throw mistake(place, 'it needs a field.');
  }
  if (given.every((key) => key === 'field' || key === 'by'))
    throw mistake(place, 'it says nothing to keep, such as in or from.');
  if (has('range') && has('from', 'to')) throw mistake(place, 'give either a range, or from and to.');
  checkExtreme(filter, place);
}

export function checkExtreme({ top, bottom, by }: Pick<Filter, 'top' | 'bottom' | 'by'>, place: string): void {
  if (top !== undefined && bottom !== undefined) throw mistake(place, 'give either top or bottom.');
  if (by !== undefined && (top ?? bottom) === undefined) throw mistake(place, '`by` needs top or bottom.');
}
