import { z } from 'zod';
import { dataTypeModel, listOf, literal, sqlVariants } from '../common.ts';
import { hintModel } from '../relation.ts';

export const columnModel = z.strictObject({
  name: z.string(),
  table: z.string().optional().describe("A table's alias. By default that of the element around it."),
  aggColumn: z.string().optional().describe('In a copy link: the column of the aggregate table that holds it.'),
});
/** A reference to a real or calculated column. */
export type Column = z.output<typeof columnModel>;

export const columnOrName = z.union([z.string().transform((name): Column => ({ name })), columnModel]);
/** Columns in order. Where an element has them, it has no single `…Column` for the same purpose. */
export const columnList = z.array(columnOrName).min(1).optional();

export const sqlColumnModel = z.strictObject({
  name: z.string(),
  table: z.string().optional(),
  // Without it, the writers would take an object that has only a name for a piece of text.
  kind: z.literal('column'),
});

export const columnSqlModel = z.strictObject({
  dialect: z.string().default('generic'),
  parts: z.array(z.union([z.string(), sqlColumnModel])).describe('Pieces of SQL, with columns between them.'),
});
/** SQL with references to columns in it, and the dialect that it is written in. */
export type ColumnSql = z.output<typeof columnSqlModel>;

const typed = {
  name: z.string(),
  type: dataTypeModel.optional().describe("By default the database's."),
  internalType: z.string().optional(),
};

export const timeDomainModel = z.strictObject({
  role: z
    .enum([
      'JULIAN',
      'YYMMDD',
      'YYYYMMDD',
      'DATE',
      'DAY_OF_WEEK',
      'DAY_OF_WEEK_IN_MONTH',
      'DAY_OF_WEEK_NAME',
      'MONTH_NAME',
      'YEAR',
      'DAY_OF_MONTH',
      'WEEK_OF_YEAR',
      'MONTH',
      'QUARTER',
    ])
    .optional(),
  epoch: z.string().optional().describe('For JULIAN: the date that is day 0.'),
});
/** What a column of a generated date table holds. */
export type TimeDomain = z.output<typeof timeDomainModel>;

export const realColumnModel = z.strictObject({
  kind: z.literal('column').optional().default('column'),
  ...typed,
  timeDomain: timeDomainModel.optional(),
});

export const calculatedColumnModel = z.strictObject({
  kind: z.literal('calculated'),
  ...typed,
  expression: z
    .union([
      z.string().transform((text): ColumnSql[] => [{ dialect: 'generic', parts: [text] }]),
      z.array(columnSqlModel).min(1),
    ])
    .optional(),
  column: columnOrName.optional().describe('Another column that it stands for, in place of an expression.'),
});
export type CalculatedColumn = z.output<typeof calculatedColumnModel>;

const columnDefs = listOf(z.discriminatedUnion('kind', [realColumnModel, calculatedColumnModel]));
export type ColumnDef = z.output<typeof columnDefs>[number];

export const keyModel = z.strictObject({
  name: z.string().default('primary'),
  columns: z.array(columnOrName).min(1),
});

const keyed = {
  keyColumn: z.string().optional().describe('Short for a key named primary.'),
  keys: listOf(keyModel).describe('Needed only where a link leads to the table.'),
  columnDefs,
};

const stored = {
  name: z.string(),
  schema: z.string().optional(),
  alias: z.string().optional().describe('The name that the rest of the schema knows it by. By default its own.'),
  ...keyed,
  hints: listOf(hintModel),
};

export const tableModel = z.strictObject({ kind: z.literal('table').optional().default('table'), ...stored });

export const dateTableModel = z.strictObject({
  kind: z.literal('dateTable'),
  ...stored,
  startDate: z.string(),
  endDate: z.string().describe('The day after the last.'),
});
/** A table with a row for each day, whose rows are worked out if the database lacks it. */
export type DateTable = z.output<typeof dateTableModel>;

export const queryModel = z.strictObject({ kind: z.literal('query'), alias: z.string(), ...keyed, sql: sqlVariants });

export const valueModel = z.strictObject({ column: z.string().optional(), text: z.string() });
type Value = z.output<typeof valueModel>;

export const inlineTableModel = z.strictObject({
  kind: z.literal('inlineTable'),
  alias: z.string(),
  ...keyed,
  rows: listOf(z.array(z.union([literal.transform((text): Value => ({ text })), valueModel]))).describe(
    'Values go by position. Those that a row lacks at its end are NULL.',
  ),
});
export type InlineTable = z.output<typeof inlineTableModel>;

const relationModel = z.discriminatedUnion('kind', [tableModel, dateTableModel, queryModel, inlineTableModel]);
/** One source of rows. */
export type Relation = z.output<typeof relationModel>;

export const foreignKey = { foreignKeyColumn: z.string().optional(), foreignKeyColumns: columnList };

export const linkModel = z.strictObject({
  source: z.string().describe('The table whose key is referred to.'),
  target: z.string().describe('The table that holds the foreign key.'),
  key: z.string().default('primary'),
  ...foreignKey,
});
export type Link = z.output<typeof linkModel>;

export const physicalSchemaModel = z.strictObject({ tables: listOf(relationModel), links: listOf(linkModel) });
export type PhysicalSchema = z.output<typeof physicalSchemaModel>;
