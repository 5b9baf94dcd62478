import { type Row, type SelectQuery, type Sheet, selectModel, sheetOfTable, toCsv } from '@cubewright/query';
import { z } from 'zod';
import { type Lazily, LazyList } from '../../http/json-pieces.ts';
import { USUAL_HEADERS } from '../../http/respond.ts';
import { catalogNamed, checkCellCount } from '../call.ts';
import { describeWarning } from '../describe-failure.ts';
import { jsonValue } from '../json-value.ts';
import { defineRoute, WITH_CELLS } from '../route.ts';
import type { SelectResponse } from '../types.ts';

const FILE_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

/** The engine checks the query's own fields, so that a mistake reads the same here as in a program. */
const QUERY = Object.fromEntries(Object.keys(selectModel.shape).map((key) => [key, z.unknown().optional()]));

export const select = defineRoute({
  method: 'POST',
  input: {
    ...QUERY,
    ...WITH_CELLS,
    format: z.enum(['json', 'csv', 'xlsx']).default('json'),
    annotate: z.boolean().optional(),
  },
  answer: async (
    { catalog, locale, keepCurrency, format, annotate, ...query },
    call,
  ): Promise<Lazily<SelectResponse> | Response> => {
    const { engine, asUser, status } = catalogNamed(call, catalog);
    const table = await engine.select(query as SelectQuery, { locale, keepCurrency, ...asUser });
    checkCellCount((table.rows.length + (table.subtotals?.length ?? 0)) * table.columns.length, call);
    if (format !== 'json') return fileOf(sheetOfTable(table, { annotate, query: query as SelectQuery }), format);
    return {
      ...table,
      rows: LazyList.of(table.rows, jsonRow),
      members: LazyList.of(table.members, (names) => names),
      subtotals: table.subtotals && LazyList.of(table.subtotals, jsonRow),
      total: table.total && jsonRow(table.total),
      warnings: table.warnings.map(describeWarning),
      status,
    };
  },
});

function jsonRow(row: Partial<Row>): SelectResponse['rows'][number] {
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, jsonValue(value ?? null)]));
}

async function fileOf(sheet: Sheet, format: keyof typeof FILE_TYPES): Promise<Response> {
  const body = format === 'csv' ? toCsv(sheet) : await (await import('@cubewright/query/xlsx')).toXlsx(sheet);
  const disposition = `attachment; filename="rows.${format}"`;
  return new Response(body, {
    headers: { 'content-type': FILE_TYPES[format], 'content-disposition': disposition, ...USUAL_HEADERS },
  });
}
