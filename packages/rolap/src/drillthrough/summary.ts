// What a person needs to read the rows behind a cell, and to check the cell by them:
//
//   1,204 rows of Country (Store), Country (Customer) and Revenue, whose sum is 310,422.50

import { type Level, type Measure, ruleOf } from '@cubewright/calc/internal';
import type { AggregateExpression, Select, SqlValue } from '@cubewright/dialects';
import type { OpenCube } from '../request/open-cube.ts';
import type { Column } from './columns.ts';
import type { ColumnSummary, DrillthroughSummary } from './drillthrough.ts';

interface Subject {
  /** The statement of the rows. */
  readonly rows: Select;
  readonly columns: readonly Column[];
  /** The cell's measures, by fact table. */
  readonly rowsets: readonly (readonly Measure[])[];
  /** That of the rows. */
  readonly rowset: readonly Measure[];
}

/** It counts and totals with the joins and conditions of the rows' own statement, and without its limit. */
export async function summarise(
  { rows, columns, rowsets, rowset }: Subject,
  open: OpenCube,
): Promise<DrillthroughSummary> {
  // One aggregate to a statement, as not every database can mix distinct counts with others.
  async function compute(aggregate: Omit<AggregateExpression, 'kind'>): Promise<SqlValue> {
    const whole = { ...rows, orderBy: undefined, limit: undefined, offset: undefined };
    const select: Select = { ...whole, columns: [{ expression: { kind: 'aggregate', ...aggregate } }] };
    let value: SqlValue = null;
    for await (const batch of open.sql.stream(select, 'drillthrough')) value = batch.rows[0]?.[0] ?? value;
    return value;
  }

  async function ofMeasure(measure: Measure, { source }: Column): Promise<ColumnSummary> {
    const { aggregator, formatString } = measure.definition;
    // The rows of a measure with `overTime` are already those of the period that it takes.
    const { function: name, isCount } = ruleOf({ aggregator });
    const caption = captionOf(measure.member, open);
    const isCounted = isCount && open.model.measures[measure.index]!.argument !== undefined;
    return {
      caption: isCounted ? `Counted in ${caption}` : caption,
      formatString: isCount ? undefined : formatString,
      measure: { uniqueName: measure.member.uniqueName, caption, caveat: caveatOf(measure, open) },
      total: name && { function: name, value: await compute({ function: name, argument: source.expression }) },
    };
  }

  const levels = [...new Set(columns.flatMap(({ level }) => level ?? []))];
  const summaries: ColumnSummary[] = [];
  for (const column of columns) {
    const { measure } = column;
    summaries.push(measure ? await ofMeasure(measure, column) : { caption: headingOf(column, levels, open) });
  }
  return {
    rowCount: Number(await compute({ function: 'count' })),
    columns: summaries,
    rowsets: rowsets.map((measures) => ({
      measures: measures.flatMap(({ member }) => (open.source.members.canSee(member) ? captionOf(member, open) : [])),
    })),
    rowset: rowsets.indexOf(rowset) + 1,
  };
}

/** Levels of one caption are told apart by their hierarchies: `Month (Ship Date, key)`. */
function headingOf({ level, isKey }: Column, levels: readonly Level[], open: OpenCube): string {
  const caption = captionOf(level!, open);
  const hasNamesake = levels.some((other) => other !== level && captionOf(other, open) === caption);
  const [own, dimension] = [level!.hierarchy, level!.hierarchy.dimension].map((each) => captionOf(each, open));
  const hierarchy = own!.includes(dimension!) ? own! : `${dimension} ${own}`;
  const qualifiers = [...(hasNamesake ? [hierarchy] : []), ...(isKey ? ['key'] : [])];
  return qualifiers.length > 0 ? `${caption} (${qualifiers.join(', ')})` : caption;
}

function caveatOf(measure: Measure, { model }: OpenCube): string | undefined {
  const { signedLevels, overTime } = model.measures[measure.index]!;
  if (overTime?.take === 'average') return 'The cell is an average over periods.';
  return signedLevels.length > 0 ? 'The cell takes each member with its sign, and the rows have none.' : undefined;
}

function captionOf(element: { readonly caption: string }, { labels }: OpenCube): string {
  return (labels?.translated(element) ?? element).caption;
}
