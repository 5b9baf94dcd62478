import { z } from 'zod';
import { aggregateExcludeModel, aggregateTableModel } from './aggregate-table.ts';
import { dataTypeModel, genericSql, listOf, literal, sqlModel, sqlVariants } from './common.ts';

export const hintModel = z.strictObject({ type: z.string(), text: z.string().default('') });
/** An optimiser hint, for the databases that know its type. */
export type Hint = z.output<typeof hintModel>;

export const tableModel = z.strictObject({
  kind: z.literal('table').optional().default('table'),
  name: z.string(),
  schema: z.string().optional(),
  alias: z.string().optional().describe('The name that SQL and levels know it by. By default its own.'),
  filter: z
    .union([z.string().transform(genericSql), sqlModel])
    .optional()
    .describe('A SQL condition that its rows must meet.'),
  aggregateExcludes: listOf(aggregateExcludeModel),
  aggregateTables: listOf(aggregateTableModel),
  hints: listOf(hintModel),
});
export type Table = z.output<typeof tableModel>;

export const viewModel = z.strictObject({
  kind: z.literal('view'),
  alias: z.string(),
  sql: sqlVariants,
});
export type View = z.output<typeof viewModel>;

export const columnDefinitionModel = z.strictObject({ name: z.string(), type: dataTypeModel });
export type ColumnDefinition = z.output<typeof columnDefinitionModel>;

export const inlineTableModel = z.strictObject({
  kind: z.literal('inlineTable'),
  alias: z.string().optional(),
  columns: listOf(columnDefinitionModel),
  rows: listOf(z.record(z.string(), literal)).describe('Values by column name. One that is left out is NULL.'),
});
export type InlineTable = z.output<typeof inlineTableModel>;

export const tableName = z.string().transform((name) => tableModel.parse({ name }));

export const relationModel = z
  .union([tableName, z.discriminatedUnion('kind', [tableModel, viewModel, inlineTableModel])])
  .describe("A table's name, a table, a view or an inline table.");
/** One source of rows. */
export type Relation = Table | View | InlineTable;

/** An inner join of two relations, either of which may be a join. */
export interface Join {
  kind: 'join';
  left: RelationOrJoin;
  leftAlias?: string | undefined;
  leftKey: string;
  right: RelationOrJoin;
  rightAlias?: string | undefined;
  rightKey: string;
}
export type RelationOrJoin = Relation | Join;

/** A join as it is written. */
export interface JoinInput extends Omit<Join, 'left' | 'right'> {
  left: z.input<typeof relationModel> | JoinInput;
  right: z.input<typeof relationModel> | JoinInput;
}

export const relationOrJoinModel: z.ZodType<RelationOrJoin, JoinInput['left']> = z.lazy(() =>
  z.union([tableName, z.discriminatedUnion('kind', [tableModel, viewModel, inlineTableModel, joinModel])]),
);

export const joinModel = z.strictObject({
  kind: z.literal('join'),
  left: relationOrJoinModel,
  leftAlias: z.string().optional().describe('The table on the left side that holds leftKey.'),
  leftKey: z.string(),
  right: relationOrJoinModel,
  rightAlias: z.string().optional().describe('The table on the right side that holds rightKey. By default its first.'),
  rightKey: z.string(),
});
