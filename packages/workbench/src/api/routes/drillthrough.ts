import { z } from 'zod';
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
    returns: z.array(z.string()).optional(),
    maxRows: z.int().min(1).max(100_000).default(1000),
  },
  answer: async ({ catalog, mdx, maxRows, ...options }, call): Promise<DrillthroughResponse> => {
    const { engine, asUser } = catalogNamed(call, catalog);
    const { columns, rows, warnings } = await engine.drillthrough(mdx, { ...options, ...asUser, maxRows: maxRows + 1 });
    return {
      columns: columns.map(({ name, type }) => ({ name, type })),
      rows: rows.slice(0, maxRows).map((row) => row.map(jsonValue)),
      hasMore: rows.length > maxRows,
      warnings: warnings.map(describeWarning),
    };
  },
});
