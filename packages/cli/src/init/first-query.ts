import type { CubePlan, DimensionPlan } from '@cubewright/infer/internal';
import { namesCode, namesLevel } from '@cubewright/infer/internal';
import { quoteName } from '@cubewright/mdx-parser';

const MOST_MEASURES = 5;
const MOST_ROWS = 12;

/** The first measures by a dimension that has few members. */
export function firstQuery({ name, dimensions, measures }: CubePlan): string {
  const columns = measures.slice(0, MOST_MEASURES).map((measure) => `[Measures].${quoteName(measure.name)}`);
  const allColumns = measures.length <= MOST_MEASURES ? '[Measures].Members' : `{${columns.join(', ')}}`;
  const rows = rowsOf(dimensions);
  return `SELECT ${allColumns} ON COLUMNS${rows ? `, NON EMPTY ${rows} ON ROWS` : ''} FROM ${quoteName(name)}`;
}

function rowsOf(dimensions: readonly DimensionPlan[]): string | undefined {
  const size = ({ levels }: DimensionPlan): number => levels[0]!.values.length;
  const flat = dimensions.filter(({ kind }) => kind === 'column').filter(({ name }) => !namesCode(name));
  const small = flat.filter((dimension) => size(dimension) > 1 && size(dimension) <= MOST_ROWS);
  const chosen = small.find(({ name }) => namesLevel(name)) ?? small[0];
  if (chosen) return `${quoteName(chosen.name)}.Members`;

  const first = dimensions.find(({ name }) => !namesCode(name)) ?? dimensions[0];
  if (first?.kind === 'time') return `Tail(${quoteName(first.name)}.[Year].Members, ${MOST_ROWS})`;
  return first && `Head(${quoteName(first.name)}.Members, ${MOST_ROWS})`;
}
