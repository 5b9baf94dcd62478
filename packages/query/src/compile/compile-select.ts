/**
 * A query becomes one statement for its rows, and one for each kind of total:
 *
 *     WITH MEMBER [Measures].[Last year] AS ValueOver(YearAgoPeriods(CurrentPeriods([Time])), [Measures].[Revenue])
 *     SET [Rows] AS NonEmpty([Store].[Country].Members, {[Measures].[Revenue], [Measures].[Last year]})
 *     SELECT {[Measures].[Revenue], [Measures].[Last year]} ON COLUMNS, [Rows] ON ROWS
 *     FROM (SELECT {[Store].[Europe]} ON 0 FROM [Sales]) WHERE {[Time].[2025]}
 */
import { quoteName } from '@cubewright/mdx-parser';
import { todayOf } from '../model/date-range.ts';
import { mistake, unknownName } from '../model/mistake.ts';
import type { WholeQuery } from '../model/select-query.ts';
import type { CubeOutline } from '../names/cube-outline.ts';
import { findField } from '../names/fields.ts';
import { checkExtreme, Filters } from './filters.ts';
import { type MeasureColumn, Measures } from './measures.ts';
import { type RowField, tuplesOf, withEveryPeriod } from './row-set.ts';
import { deepestOf, hierarchiesOf, membersOf } from './sets.ts';
import { ancestorOf, Shown } from './shows.ts';

const ROWS = '[Selected rows]';

/** Its columns are the measures, the captions of `ancestors`, and the places of `sortedTimes`. */
export interface Statement {
  readonly mdx: string;
  readonly fields: readonly RowField[];
  /** The fields that lie above another of their hierarchy, and so are not on the rows themselves. */
  readonly ancestors: readonly RowField[];
  /** The fields of time that the rows are ordered by. April comes before August only by their places. */
  readonly sortedTimes: readonly RowField[];
  readonly measures: readonly MeasureColumn[];
}

export interface SortKey {
  readonly name: string;
  readonly sign: 1 | -1;
}

export interface CompiledSelect extends Pick<WholeQuery, 'limit' | 'offset'> {
  readonly rows: Statement;
  readonly subtotals: readonly Statement[] | undefined;
  readonly total: Statement | undefined;
  readonly order: readonly SortKey[];
}

export function compileSelect(query: WholeQuery, cube: CubeOutline): CompiledSelect {
  const by = query.by.map((each, index) => rowFieldOf(each, `by[${index}]`, cube));
  const filters = new Filters(cube, query.filters, todayOf(query));
  const statementOf = (length: number): Statement =>
    compileStatement(query, { cube, filters, by, rows: by.slice(0, length) });
  const rows = statementOf(by.length);
  checkKeys(rows);
  return {
    rows,
    limit: query.limit,
    offset: query.offset,
    subtotals: query.subtotals ? by.slice(1).map((_, index) => statementOf(index + 1)) : undefined,
    total: query.totals ? statementOf(0) : undefined,
    order: query.order.map(({ by, descending }, index) => ({
      name: keyNamed(by, rows, `order[${index}].by`),
      sign: descending ? -1 : 1,
    })),
  };
}

function rowFieldOf(written: WholeQuery['by'][number], place: string, cube: CubeOutline): RowField {
  const grouping = typeof written === 'string' ? { field: written } : written;
  checkExtreme(grouping, place);
  const field = findField(cube, grouping.field, place);
  return { ...grouping, ...field, name: grouping.as ?? field.level.name, place };
}

function compileStatement(
  query: WholeQuery,
  setting: { cube: CubeOutline; filters: Filters; by: readonly RowField[]; rows: readonly RowField[] },
): Statement {
  const { filters, by, rows: fields } = setting;
  const measures = new Measures(setting.cube);
  for (const [index, measure] of query.measures.entries()) {
    measures.add(measure, `measures[${index}]`, (shown, place) => new Shown(shown, place, setting));
  }
  const { columns, formulas, valueNamed } = measures;
  const values = `{${columns.map(({ uniqueName }) => uniqueName).join(', ')}}`;
  const conditions = filters.rowConditions(valueNamed);
  if (by.length === 0 && conditions.length > 0)
    throw mistake('filters', 'a filter by value needs a field, or rows to keep.');

  const ancestors = fields.filter((field) => !deepestOf(fields).includes(field));
  const sortedTimes = fields.filter(
    (field) => field.hierarchy.isTime && query.order.some(({ by }) => isCalled(field, by)),
  );
  const aboutFields = [
    ...ancestors.map(ancestorOf).map((each) => `IIf(IsEmpty(${each}.Properties("MEMBER_KEY")), NULL, ${each}.Caption)`),
    ...sortedTimes.map((field) => `Rank(${ancestorOf(field)}, ${membersOf(field.level)})`),
  ].map((formula, index) => {
    const uniqueName = `[Measures].${quoteName(`About a field ${index + 1}`)}`;
    formulas.push(`MEMBER ${uniqueName} AS ${formula}, SOLVE_ORDER = 3000`);
    return uniqueName;
  });

  const axes = [`{${[...columns.map(({ uniqueName }) => uniqueName), ...aboutFields].join(', ')}} ON COLUMNS`];
  if (fields.length > 0) {
    const areRows = fields.length === by.length;
    let tuples = tuplesOf(by, valueNamed, fields.length);
    if (!query.includeEmpty) tuples = columns.length > 0 ? `NonEmpty(${tuples}, ${values})` : `NonEmpty(${tuples})`;
    if (areRows && conditions.length > 0) tuples = `Filter(${tuples}, ${conditions.join(' AND ')})`;
    formulas.push(`SET ${ROWS} AS ${tuples}`);
    const isFilled = areRows && query.fillGaps;
    // A slicer that keeps nothing empties the cells, and not the set.
    const listed = query.includeEmpty || columns.length === 0 ? ROWS : `NON EMPTY ${ROWS}`;
    axes.push(
      `${isFilled ? withEveryPeriod(ROWS, fields, ({ hierarchy }) => filters.hierarchies.includes(hierarchy)) : listed} ON ROWS`,
    );
  }

  const totalled = [...new Set([...hierarchiesOf(by), ...filters.hierarchies])].filter(
    (each) => !hierarchiesOf(fields).includes(each),
  );
  const clauses = [
    formulas.length > 0 && `WITH ${formulas.join('\n')}`,
    `SELECT ${axes.join(', ')}`,
    ...filters.clauses(totalled, valueNamed),
  ];
  return { mdx: clauses.filter(Boolean).join('\n'), fields, ancestors, sortedTimes, measures: columns };
}

function checkKeys({ fields, measures }: Statement): void {
  const keys = [...fields, ...measures].map(({ name }) => name);
  if (keys.length === 0) throw mistake('measures', 'give a measure, or a field in `by`.');
  const repeated = keys.findIndex((key, index) => keys.indexOf(key) < index);
  if (repeated < 0) return;
  const place = fields[repeated]?.place ?? `measures[${repeated - fields.length}]`;
  throw mistake(place, `a row has the key "${keys[repeated]}" already. Give another with \`as\`.`);
}

function keyNamed(written: string, { fields, measures }: Statement, place: string): string {
  const columns = [...fields, ...measures];
  const found = columns.find(({ name }) => name === written) ?? columns.find((column) => isCalled(column, written));
  if (found) return found.name;
  throw unknownName(
    place,
    'column',
    written,
    columns.map(({ name }) => name),
  );
}

function isCalled(column: RowField | MeasureColumn, written: string): boolean {
  return written === column.name || written === ('level' in column ? column.level : column).uniqueName;
}
