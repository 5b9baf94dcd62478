import { z } from 'zod';
import { type Lazily, LazyList } from '../../http/json-pieces.ts';
import { catalogNamed } from '../call.ts';
import { describeWarning } from '../describe-failure.ts';
import { jsonValue } from '../json-value.ts';
import { defineRoute, STATEMENT } from '../route.ts';
import type { DrillthroughResponse } from '../types.ts';

const position = z.int().min(0);

export const drillthrough = defineRoute({
  method: 'POST',
  input: {
    ...STATEMENT,
    cell: z.union([position, z.array(position)]).optional(),
    members: z.array(z.string()).optional(),
    returns: z.array(z.string()).optional(),
    rowset: z.int().min(1).optional(),
    summary: z.boolean().optional(),
    maxRows: z.int().min(1).max(100_000).default(1000),
  },
  answer: async ({ catalog, mdx, maxRows, ...options }, call): Promise<Lazily<DrillthroughResponse>> => {
    const { engine, asUser, status } = catalogNamed(call, catalog);
    const { columns, rows, warnings, summary } = await engine.drillthrough(mdx, {
      ...options,
      ...asUser,
      maxRows: maxRows + 1,
    });
    return {
      columns: columns.map(({ name, type }) => ({ name, type })),
      rows: new LazyList(Math.min(rows.length, maxRows), (index) => rows[index]!.map(jsonValue)),
      hasMore: rows.length > maxRows,
      summary: summary && {
        ...summary,
        columns: summary.columns.map(({ total, ...rest }) => ({
          ...rest,
          total: total && { ...total, value: jsonValue(total.value) },
        })),
      },
      status,
      warnings: warnings.map(describeWarning),
    };
  },
});
