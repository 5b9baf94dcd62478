import type { DrillthroughStatement } from '@cubewright/mdx-parser';
import type { DrillthroughColumn } from '@cubewright/rolap';
import type { Catalog } from '../access/catalogs.ts';
import type { Call } from '../call.ts';
import { type Column, type ColumnType, RowsetWriter } from '../response/write-rowset.ts';

/** Excel fails on an `xsd:decimal` of more than four places, and Power BI on `xsd:int`. */
const COLUMN_TYPES: Readonly<Record<DrillthroughColumn['type'], ColumnType>> = {
  text: 'string',
  boolean: 'boolean',
  integer: 'long',
  decimal: 'double',
  float: 'double',
  date: 'dateTime',
  timestamp: 'dateTime',
  time: 'string',
  other: 'string',
};

/** The facts behind a cell, read from the database as the client takes them. */
export async function* drillthrough(
  statement: DrillthroughStatement,
  { engine, options }: Catalog,
  { properties }: Call,
): AsyncGenerator<string> {
  let writer: RowsetWriter | undefined;
  let end = '';
  for await (const { columns, rows, warnings } of engine.streamDrillthrough(statement, options)) {
    if (writer === undefined) {
      writer = new RowsetWriter(columns.map(columnOf), properties);
      end = writer.end(warnings);
      yield writer.start();
    }
    if (!writer.wantsRows) break;
    yield rows.map(writer.row, writer).join('');
  }
  yield end;
}

function columnOf({ name, type }: DrillthroughColumn): Column {
  return { name, type: COLUMN_TYPES[type] };
}
