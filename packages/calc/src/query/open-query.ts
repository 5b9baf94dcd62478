import type { SelectStatement } from '@cubewright/mdx-parser';
import { Budget } from '../budget.ts';
import { Compilation } from '../compile/compilation.ts';
import type { StatementOptions } from '../compile/statement-options.ts';
import { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import type { KeptAxis } from '../facts/kept-axis.ts';
import { Subcube } from '../facts/subcube.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { visibleTuples } from '../sets/visibility.ts';
import { DEFAULT_CALC_SETTINGS } from '../settings.ts';
import { FILTER_RULES } from '../totals/filter-rules.ts';
import { WarningLog } from '../warnings/warning-log.ts';
import { evaluateAxes } from './axes.ts';
import { CellGrid } from './cell-grid.ts';
import { type CompiledQuery, compileQuery } from './compile-query.ts';
import { settle } from './driver.ts';
import type { KeptQuery } from './kept-query.ts';
import { dropEmptyPositions, type Table } from './non-empty.ts';
import { planParts } from './plan-parts.ts';
import { restAxes } from './rest-axes.ts';
import { enterSlicer } from './slicer.ts';
import { keptAxes } from './subselects.ts';

/** A query whose axes are evaluated, and whose slicer is in the context. */
export interface OpenQuery {
  readonly query: CompiledQuery;
  readonly compilation: Compilation;
  readonly context: Context;
  readonly slicer: TupleList | undefined;
  /** Before NON EMPTY has dropped anything that it must evaluate to tell. */
  readonly axes: readonly TupleList[];
}

/** Evaluates a query as far as its axes. Each subselect, innermost first, narrows what the next sees. */
export async function openQuery(select: SelectStatement, options: StatementOptions): Promise<OpenQuery> {
  const budget = new Budget(options.settings ?? DEFAULT_CALC_SETTINGS, options.signal, options.memory);
  budget.check();
  const subselects: SelectStatement[] = [];
  for (let inner = select.from; inner.kind === 'select'; inner = inner.from) subselects.unshift(inner);

  const { warnings = new WarningLog() } = options;
  let subcube = new Subcube();
  const newCompilation = (): Compilation => new Compilation({ ...options, warnings, subcube }, select, budget);

  for (const subselect of subselects) {
    subcube = new Subcube([...subcube.axes, ...(await keptBy(subselect, newCompilation()))]);
  }
  const compilation = newCompilation();
  return openCompiled(await compile(select, compilation), compilation);
}

/** As `openQuery`, for one that was compiled before. */
export function reopenQuery({ query, compilation }: KeptQuery, options: StatementOptions): Promise<OpenQuery> {
  compilation.execution.begin(options);
  compilation.execution.budget.check();
  return openCompiled(query, compilation);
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

async function compile(select: SelectStatement, compilation: Compilation): Promise<CompiledQuery> {
  const { execution } = compilation;
  const { trace } = execution;
  const query = await settle(execution, () => compileQuery(select, compilation));
  trace?.noteQuery(() => planParts(query, compilation, trace));
  return query;
}

async function openCompiled(query: CompiledQuery, compilation: Compilation): Promise<OpenQuery> {
  const { execution } = compilation;
  execution.source.cells.expectMeasures(query.measures);

  const context = new Context(execution, query.defaultMembers, FILTER_RULES);
  const slicer = await enterSlicer(query, context);
  const { subcube, source } = execution;
  if (!subcube.isWhole) context.narrowedUnseen = narrowedUnseen(query, slicer, execution);

  const whole = await evaluateAxes(query, slicer, context);
  const axes = whole.map((axis) => subcube.restrict(visibleTuples(axis, source), context).toList(context));
  return { query, compilation, context, slicer, axes };
}

/** The hierarchies that a subselect narrows, and that are neither on an axis nor in the slicer. */
function narrowedUnseen(
  query: CompiledQuery,
  slicer: TupleList | undefined,
  { cube, subcube }: Execution,
): Hierarchy[] {
  const shown = [...query.axes.flatMap(({ set }) => set.type.hierarchies ?? []), ...(slicer?.hierarchies ?? [])];
  if (shown.includes(undefined)) return [];
  return cube.hierarchies.filter((each) => subcube.restricts(each) && !shown.includes(each));
}

async function keptBy(subselect: SelectStatement, compilation: Compilation): Promise<KeptAxis[]> {
  const { execution } = compilation;
  const query = await compile(subselect, compilation);
  const rests = await settle(execution, () =>
    restAxes(query, new Context(execution, query.defaultMembers, FILTER_RULES)),
  );
  const axes = query.axes.filter((_, index) => rests[index] === undefined);
  const listed = await keptByTuples(await openCompiled({ ...query, axes }, compilation));
  return [...rests.filter((rest) => rest !== undefined), ...listed];
}

async function keptByTuples(subselect: OpenQuery): Promise<KeptAxis[]> {
  const { query, context } = subselect;
  const needsCells = query.axes.some(({ clause }) => clause.nonEmpty);
  const { axes } = needsCells ? await completeTable(subselect) : subselect;
  const mark = context.mark();
  return settle(context.execution, () => {
    context.restore(mark);
    return keptAxes(query, axes, context);
  });
}
