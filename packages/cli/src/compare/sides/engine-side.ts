import type { DrillthroughResult, Engine, Result } from '@cubewright/rolap';
import { isDrillthrough } from '../../query-log/statement-words.ts';
import { isDeliberate } from '../../terminal/describe-failure.ts';
import { type Answer, type Cells, type Rows, toValue } from '../answers/answer.ts';
import type { Side, SideOptions } from './side.ts';

/** With the database gone, every query would be refused, and be recorded so. */
const STOPS_THE_RUN = /^DATABASE_(CONNECTION|AUTHENTICATION|CLOSED)/;

export interface EngineSideOptions extends SideOptions {
  /** For a query that names none, as the old server has its own. */
  readonly defaultRoles: readonly string[] | undefined;
}

export function engineSide(engine: Engine, { seconds, signal, defaultRoles }: EngineSideOptions): Side {
  return async ({ mdx, role = defaultRoles, locale, parameters }) => {
    const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
    const options = { role, locale, parameters, signal: AbortSignal.any([signal, timeout]) };
    const start = performance.now();
    let answer: Answer;
    try {
      answer = isDrillthrough(mdx)
        ? rowsOf(await engine.drillthrough(mdx, options))
        : cellsOf(await engine.query(mdx, options));
    } catch (error) {
      if (signal.aborted || !isDeliberate(error) || STOPS_THE_RUN.test(error.code)) throw error;
      const isLate = timeout.aborted || error.code === 'LIMIT_TIMEOUT';
      answer = isLate
        ? { kind: 'timed-out', seconds }
        : { kind: 'refused', message: `${error.code}: ${error.message}` };
    }
    return { answer, milliseconds: performance.now() - start };
  };
}

function cellsOf(result: Result): Cells {
  const cells: Cells['cells'] = {};
  for (let ordinal = 0; ordinal < result.cellCount; ordinal++) {
    const { value, formatted, error } = result.cell(ordinal);
    if (error) cells[ordinal] = { value: null, error: `${error.code}: ${error.message}` };
    else if (value !== null || formatted !== '') cells[ordinal] = { value: toValue(value), formatted };
  }
  const axes = result.axes.map(({ tuples }) => tuples.map((tuple) => tuple.map(({ uniqueName }) => uniqueName)));
  return { kind: 'cells', axes, cells };
}

function rowsOf({ columns, rows }: DrillthroughResult): Rows {
  return { kind: 'rows', columns: columns.map(({ name }) => name), rows: rows.map((row) => row.map(toValue)) };
}
