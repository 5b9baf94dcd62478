import type { SelectStatement } from '@cubewright/mdx-parser';
import { Budget } from '../evaluation/budget.ts';
import { Context } from '../evaluation/context.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { DEFAULT_CALC_SETTINGS } from '../settings.ts';
import { visibleTuples } from '../source/visibility.ts';
import { Subcube } from '../subselect/subcube.ts';
import { subcubeSource } from '../subselect/subcube-source.ts';
import { evaluateAxes } from './axes.ts';
import { CellGrid } from './cell-grid.ts';
import { type CompiledQuery, compileQuery } from './compile-query.ts';
import { settle } from './driver.ts';
import { dropEmptyPositions, type Table } from './non-empty.ts';
import { enterSlicer } from './slicer.ts';
import { Statement, type StatementOptions } from './statement.ts';

/** A query whose axes are evaluated, and whose slicer is in the context. */
export interface OpenQuery {
  readonly query: CompiledQuery;
  readonly context: Context;
  readonly slicer: TupleList | undefined;
  /** Before NON EMPTY has dropped anything that it must evaluate to tell. */
  readonly axes: readonly TupleList[];
  readonly subcubes: readonly Subcube[];
}

/** Evaluates a query as far as its axes. Each subselect, innermost first, narrows the source of the next. */
export async function openQuery(select: SelectStatement, options: StatementOptions): Promise<OpenQuery> {
  const budget = new Budget(options.settings ?? DEFAULT_CALC_SETTINGS, options.signal, options.memory);
  budget.check();
  const subselects: SelectStatement[] = [];
  for (let inner = select.from; inner.kind === 'select'; inner = inner.from) subselects.unshift(inner);

  let { source } = options;
  const subcubes: Subcube[] = [];
  const open = (clause: SelectStatement): Promise<OpenQuery> =>
    openSelect(clause, new Statement({ ...options, source }, select, budget), subcubes);

  for (const subselect of subselects) {
    const subcube = await subcubeOf(await open(subselect));
    subcubes.push(subcube);
    source = subcubeSource(source, subcube);
  }
  return open(select);
}

/** Evaluates the cells, and applies NON EMPTY. */
export async function completeTable({ query, context, slicer, axes }: OpenQuery): Promise<Table> {
  const grid = new CellGrid(axes, context);
  // Under a slicer of no tuples every cell is empty, even that of a constant.
  if (slicer?.size !== 0) await grid.complete();

  let table: Table = { axes, cells: grid.cells };
  for (const [index, axis] of query.axes.entries()) {
    if (axis.isNonEmpty) table = dropEmptyPositions(table, index);
  }
  return table;
}

async function openSelect(
  select: SelectStatement,
  statement: Statement,
  subcubes: readonly Subcube[],
): Promise<OpenQuery> {
  const query = await settle(statement, () => compileQuery(select, statement));
  statement.trace?.noteQuery(query, statement);
  statement.source.cells.expectMeasures([...statement.reached].flatMap((member) => member.detail?.measure ?? []));

  const context = new Context(statement, query.defaultMembers);
  const slicer = await enterSlicer(query, context);
  const whole = await evaluateAxes(query, slicer, context);
  const axes = whole.map((axis) =>
    subcubes.reduce((list, subcube) => subcube.restrict(list, context), visibleTuples(axis, statement.source)),
  );
  return { query, context, slicer, axes, subcubes };
}

async function subcubeOf(subselect: OpenQuery): Promise<Subcube> {
  const { query } = subselect;
  const needsCells = query.axes.some(({ clause }) => clause.nonEmpty);
  const { axes } = needsCells ? await completeTable(subselect) : subselect;
  const emptySlots = query.axes
    .filter((_, index) => axes[index]!.size === 0)
    .flatMap(({ set }) => set.type.hierarchies ?? [])
    .flatMap((hierarchy) => hierarchy?.slot ?? []);
  return new Subcube(axes, emptySlots);
}
