import {
  type Axis,
  type Cell,
  type CubeBrowser,
  type Engine,
  type QueryResult,
  type Result,
  splitStyled,
} from '@cubewright/rolap';
import { z } from 'zod';
import { type Lazily, LazyList } from '../../http/json-pieces.ts';
import { RequestError } from '../../http/request-error.ts';
import { type Call, catalogNamed, checkCellCount } from '../call.ts';
import { describeWarning, messageFor } from '../describe-failure.ts';
import { jsonValue } from '../json-value.ts';
import { MemberTable } from '../member-table.ts';
import { defineRoute, STATEMENT } from '../route.ts';
import type { JsonAxis, JsonCell, QueryResponse } from '../types.ts';

type Axes = Lazily<Pick<QueryResponse, 'members' | 'axes' | 'slicer'>>;

export const query = defineRoute({
  method: 'POST',
  input: { ...STATEMENT, explain: z.boolean().optional() },
  answer: async ({ catalog, mdx, explain, ...input }, call): Promise<Lazily<QueryResponse>> => {
    if (explain && call.user.maySeeSql !== true) {
      throw new RequestError({ status: 403, code: 'ACCESS_SQL_DENIED', message: 'You may not see plans or SQL.' });
    }
    const { engine, asUser, statusOfCube } = catalogNamed(call, catalog);
    let answered: { readonly result: QueryResult; readonly axes: Axes } | undefined;
    const inspect = async (result: QueryResult, browser: CubeBrowser): Promise<void> => {
      // Beside an empty axis, one of any length has no cells.
      checkCellCount(result.cellCount || Math.max(...result.axes.map(({ tuples }) => tuples.length)), call);
      answered = { result, axes: await describeAxes(result, browser, engine) };
    };
    const options = { ...input, ...asUser, inspect };
    const explanation = explain ? await engine.explain(mdx, options) : undefined;
    if (!explain) await engine.query(mdx, options);
    const { result, axes } = answered!;
    return {
      cube: result.cube.name,
      ...axes,
      cells: new LazyList(result.cellCount, (ordinal) => describeCell(result.cell(ordinal), call)),
      status: statusOfCube(result.cube.name, result.age),
      warnings: result.warnings.map(describeWarning),
      explanation,
    };
  },
});

async function describeAxes(result: Result, browser: CubeBrowser, engine: Engine): Promise<Axes> {
  const table = new MemberTable(browser, engine);
  for (const { tuples } of [...result.axes, result.slicer]) {
    for (const tuple of tuples) for (const member of tuple) table.add(member);
  }
  const describe = ({ hierarchies, tuples }: Axis): Lazily<JsonAxis> => ({
    hierarchies: hierarchies.map(({ uniqueName, caption, dimension }) => ({
      uniqueName,
      caption,
      type: dimension.type,
    })),
    tuples: LazyList.of(tuples, (tuple) => tuple.map((member) => table.add(member))),
  });
  const axes = result.axes.map(describe);
  const slicer = describe(result.slicer);
  return { members: await table.toJson(), axes, slicer };
}

function describeCell({ value, formatted, formatString, error }: Cell, { user }: Call): JsonCell | null {
  if (error) {
    return {
      value: null,
      formatted: '#ERROR',
      error: { code: error.code, message: messageFor(user, { code: error.code, message: error.message }) },
    };
  }
  if (value === null && formatted === '') return null;
  // A text value that merely looks like hints is data.
  const styled = formatString.includes('|') ? splitStyled(formatted) : undefined;
  return {
    value: jsonValue(value),
    isDate: value instanceof Date || undefined,
    formatted: styled?.text ?? formatted,
    formatString: formatString || undefined,
    hints: styled?.text === formatted ? undefined : styled?.properties,
  };
}
