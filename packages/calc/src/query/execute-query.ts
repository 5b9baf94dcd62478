import type { SelectStatement } from '@cubewright/mdx-parser';
import { calcError, isStackOverflow } from '../errors.ts';
import { Context } from '../evaluation/context.ts';
import { evaluateAxes } from './axes.ts';
import { CellGrid } from './cell-grid.ts';
import { compileQuery } from './compile-query.ts';
import { settle } from './driver.ts';
import { dropEmptyPositions, type Table } from './non-empty.ts';
import { QueryResult, ResultAxis, WHOLE_CUBE } from './query-result.ts';
import type { Result } from './result.ts';
import { enterSlicer } from './slicer.ts';
import { Statement, type StatementOptions } from './statement.ts';
import { visibleCube } from './visible-cube.ts';

/** Answers a query from a data source. The caller has chosen the cube that its FROM clause names. */
export async function executeQuery(select: SelectStatement, options: StatementOptions): Promise<Result> {
  try {
    return await execute(select, new Statement(options, select.formulas));
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw calcError('LIMIT_RECURSION', 'The expressions or calculated members of the query are nested too deeply.');
  }
}

async function execute(select: SelectStatement, statement: Statement): Promise<Result> {
  statement.budget.check();
  const query = await settle(statement, () => compileQuery(select, statement));
  statement.source.cells.expectMeasures([...statement.reached].flatMap((member) => member.detail?.measure ?? []));

  const context = new Context(statement, query.defaultMembers);
  const slicer = await enterSlicer(query, context);
  const lists = await evaluateAxes(query, slicer, context);

  // Under a slicer of no tuples every cell is empty, even that of a constant.
  const grid = new CellGrid(lists, context);
  if (slicer?.size !== 0) await grid.complete();

  let table: Table = { axes: lists, cells: grid };
  for (const [index, axis] of query.axes.entries()) {
    if (axis.isNonEmpty) table = dropEmptyPositions(table, index);
  }

  return new QueryResult(
    visibleCube(statement),
    table.axes.map((list, index) => new ResultAxis(list, query.axes[index]!.set.type)),
    slicer && query.slicer ? new ResultAxis(slicer, query.slicer.type) : WHOLE_CUBE,
    table.cells,
  );
}
