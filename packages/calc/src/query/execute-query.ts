import { MdxError, type SelectStatement } from '@cubewright/mdx-parser';
import type { StatementOptions } from '../compile/statement-options.ts';
import { calcError, isStackOverflow } from '../errors.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { discreetError } from '../source/discreet-error.ts';
import type { Type } from '../typing/type.ts';
import { readCellProperties } from './cell-properties.ts';
import { keepQuery, type QueryKeeper } from './kept-query.ts';
import { NO_PROPERTIES, propertyNames, readProperties } from './member-properties.ts';
import { completeTable, openQuery, reopenQuery } from './open-query.ts';
import { QueryResult, ResultAxis, WHOLE_CUBE } from './query-result.ts';
import type { Result } from './result.ts';
import { visibleCube } from './visible-cube.ts';

export interface ExecuteOptions extends StatementOptions {
  /** Properties to read for the members of every axis and the slicer, beside those that the query lists. */
  readonly memberProperties?: readonly string[];
  /** Keeps the compiled query for the next time. */
  readonly keeper?: QueryKeeper | undefined;
}

/** Answers a query from a data source. The caller has chosen the cube that its FROM clause names. */
export function executeQuery(select: SelectStatement, options: ExecuteOptions): Promise<Result> {
  return withCodedErrors(options, () => execute(select, options));
}

/** Turns what a statement throws into what its user may be told. */
export async function withCodedErrors<T>(options: StatementOptions, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof MdxError) throw discreetError(error, options);
    if (!isStackOverflow(error)) throw error;
    const problem = 'The formulas of the query lead through more formulas than the call stack holds';
    throw calcError('LIMIT_RECURSION', `${problem}, although they are within maxRecursionDepth.`);
  }
}

async function execute(select: SelectStatement, options: ExecuteOptions): Promise<Result> {
  const { keeper } = options;
  const kept = keeper?.take();
  const open = await (kept === undefined ? openQuery(select, options) : reopenQuery(kept, options));
  const { query, compilation, context, slicer } = open;
  const table = await completeTable(open);

  const axisOf = async (list: TupleList, type: Type, listed: readonly string[]): Promise<ResultAxis> => {
    const names = [...listed, ...(options.memberProperties ?? [])];
    const properties = names.length === 0 ? NO_PROPERTIES : await readProperties(context, list.members, names);
    return new ResultAxis(list, type, properties, context.execution);
  };
  const axes: ResultAxis[] = [];
  for (const [index, { set, clause }] of query.axes.entries()) {
    axes.push(await axisOf(table.axes[index]!, set.type, propertyNames(clause.properties)));
  }

  const result = new QueryResult({
    cube: visibleCube(context.execution),
    axes,
    slicer: slicer && query.slicer ? await axisOf(slicer, query.slicer.type, []) : WHOLE_CUBE,
    cells: table.cells,
    cellProperties: await readCellProperties(context, table.axes, propertyNames(select.cellProperties)),
    warnings: context.execution.warnings.listFor(query.select),
  });
  if (keeper !== undefined) keepQuery(query, compilation, keeper);
  return result;
}
