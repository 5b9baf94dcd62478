import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';

export function aggregateTablesOf(facts: xml.Relation, context: Context): neutral.AggregateTables {
  if (facts.kind !== 'table') return { declared: [], excluded: [], usesRules: true };
  return {
    declared: facts.aggregateTables.map((table) => aggregateTableOf(table, context)),
    excluded: facts.aggregateExcludes,
    usesRules: true,
  };
}

function aggregateTableOf(table: xml.AggregateTable, context: Context): neutral.AggregateTable {
  const selection =
    table.kind === 'name'
      ? { name: table.name, excluded: [], approxRowCount: Number(table.approxRowCount) || undefined }
      : { pattern: table.pattern, excluded: table.excludes, approxRowCount: undefined };
  return {
    ...selection,
    place: context.place(table, 'name'),
    ignoreCase: table.ignoreCase,
    factCountColumn: table.factCount?.column,
    ignoredColumns: table.ignoreColumns.map(({ column }) => column),
    foreignKeys: table.foreignKeys.map(({ factColumn, aggColumn }) => ({ factColumn, column: aggColumn })),
    copies: [],
    levels: table.levels,
    measures: table.measures,
  };
}
