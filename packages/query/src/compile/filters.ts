/**
 * Each filter becomes a subselect, so that totals count what it keeps while last year stays within reach. Those by a
 * value are outermost, as the value is that of the facts which pass the others.
 *
 * A cube's formula may look at the current member, as closing stock does, and under a subselect that is still All. So
 * periods, or a single member, of a hierarchy that is on no axis stand in the WHERE clause instead.
 */
import { quoteName, quoteString } from '@cubewright/mdx-parser';
import { type DateRange, relativeRange } from '../model/date-range.ts';
import { mistake } from '../model/mistake.ts';
import type { Filter } from '../model/select-query.ts';
import type { CubeOutline, HierarchyOutline } from '../names/cube-outline.ts';
import { type Field, findField, memberOf } from '../names/fields.ts';
import { firstMembersOf, membersAcross, restOf } from './branches.ts';
import { currentOf, extremeOf, membersOf, wholeOf } from './sets.ts';

const COMPARISONS = { gt: '>', gte: '>=', lt: '<', lte: '<=', eq: '=', ne: '<>' } as const;

/** The MDX of a measure that a filter names. Without a name, of the query's first. */
export type ValueNamed = (name: string | undefined, place: string) => string;

export interface NestedFilter extends Filter {
  /** Keeps what any of these keeps: Europe without Germany, and Kreuzberg. Without `in`, a part starts from everything. */
  readonly anyOf?: readonly Pick<Filter, 'in' | 'notIn'>[] | undefined;
}

interface FieldFilter {
  readonly filter: NestedFilter;
  readonly place: string;
  readonly field: Field;
}

export class Filters {
  /** Those whose facts are filtered. */
  readonly hierarchies: readonly HierarchyOutline[];
  private readonly ofFields: FieldFilter[] = [];
  private readonly ofRows: Omit<FieldFilter, 'field'>[] = [];

  constructor(
    private readonly cube: CubeOutline,
    filters: readonly NestedFilter[],
    private readonly today: string,
  ) {
    for (const [index, filter] of filters.entries()) {
      const place = `filters[${index}]`;
      checkShape(filter, place);
      if (filter.field === undefined) this.ofRows.push({ filter, place });
      else this.ofFields.push({ filter, place, field: findField(cube, filter.field, `${place}.field`) });
    }
    this.hierarchies = [...new Set(this.ofFields.map(({ field }) => field.hierarchy))];
  }

  /** The days that are kept of a hierarchy, if one range is its only filter. */
  rangeOf(hierarchy: HierarchyOutline): DateRange | undefined {
    const [only, other] = this.ofFields.filter(({ field }) => field.hierarchy === hierarchy);
    const { field, from, to, range, ...rest } = only?.filter ?? {};
    const isAlone = other === undefined && Object.values(rest).every((value) => value === undefined);
    return only && isAlone ? this.datesOf(only.filter, only.place) : undefined;
  }

  /** FROM and WHERE. The cells are of all that the filters keep of the `totalled` hierarchies, which are on no axis. */
  clauses(totalled: readonly HierarchyOutline[], valueNamed: ValueNamed): string[] {
    const slicer = this.slicesOf(totalled);
    const byValue = this.ofFields.flatMap((each) => this.valueSets(each, valueNamed));
    const byMembers = this.ofFields
      .flatMap((each) => [...this.memberSets(each), ...textSets(each)])
      .filter((set) => byValue.length > 0 || !slicer.includes(set));
    const source = [...byMembers, ...byValue].reduce(
      (inner, set) => `(SELECT ${set} ON 0 FROM ${inner})`,
      quoteName(this.cube.name),
    );
    return [`FROM ${source}`, ...(slicer.length > 0 ? [`WHERE ${slicer.join(' * ')}`] : [])];
  }

  /** What a row must meet to be listed. */
  rowConditions(valueNamed: ValueNamed): string[] {
    return this.ofRows.map(({ filter, place }) => conditionOf(filter, valueNamed(filter.measure, `${place}.measure`)));
  }

  private slicesOf(hierarchies: readonly HierarchyOutline[]): string[] {
    return hierarchies.flatMap((hierarchy) => {
      const [slice] = this.ofFields
        .filter(({ field, filter }) => field.hierarchy === hierarchy && (hierarchy.isTime || isOfOneMember(filter)))
        .flatMap((each) => this.memberSets(each));
      return slice ?? (hierarchy.isWholeByDefault ? [] : wholeOf([hierarchy]));
    });
  }

  private memberSets({ filter, field, place }: FieldFilter): string[] {
    const { hierarchy } = field;
    const dates = this.datesOf(filter, place);
    if (dates && !hierarchy.isTime) throw mistake(place, `${hierarchy.uniqueName} is not of time, so it has no dates.`);
    const parts = (filter.anyOf ?? [filter]).flatMap((part) => keptBy(part, field, place) ?? []);
    return [...(parts.length > 1 ? [`{${parts.join(', ')}}`] : parts), ...(dates ? [periodsOf(hierarchy, dates)] : [])];
  }

  private valueSets({ filter, field, place }: FieldFilter, valueNamed: ValueNamed): string[] {
    const value = (key: 'measure' | 'by'): string => {
      const others = this.slicesOf(this.hierarchies.filter((each) => each !== field.hierarchy));
      const measure = valueNamed(filter[key], `${place}.${key}`);
      return others.length === 0 ? measure : `ValueOver(${others.join(' * ')}, ${measure})`;
    };
    const members = membersAcross(field);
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

function keptBy({ in: kept, notIn }: Pick<Filter, 'in' | 'notIn'>, field: Field, place: string): string | undefined {
  const { hierarchy } = field;
  const base = kept && listed(kept, field, `${place}.in`);
  if (!notIn?.length) return base;
  return restOf(hierarchy, base ?? firstMembersOf(hierarchy), listed(notIn, field, `${place}.notIn`));
}

function isOfOneMember(filter: NestedFilter): boolean {
  const [part, other] = filter.anyOf ?? [filter];
  return other === undefined && part?.in?.length === 1 && !part.notIn?.length;
}

function textSets({ filter, field }: FieldFilter): string[] {
  const caption = `LCase(${currentOf(field.hierarchy)}.Caption)`;
  const byText = (text: string | undefined, test: (text: string) => string): string[] =>
    text ? [`Filter(${membersAcross(field)}, ${test(`LCase(${quoteString(text)})`)})`] : [];
  return [
    ...byText(filter.contains, (text) => `InStr(${caption}, ${text}) > 0`),
    ...byText(filter.startsWith, (text) => `Left(${caption}, Len(${text})) = ${text}`),
    ...byText(filter.endsWith, (text) => `Right(${caption}, Len(${text})) = ${text}`),
  ];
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
