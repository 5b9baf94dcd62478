import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';

export function aggregateTablesOf(facts: xml.Relation): neutral.AggregateTables {
  if (facts.kind !== 'table') return { declared: [], excluded: [], usesRules: true };
  return { declared: facts.aggregateTables.map(aggregateTableOf), excluded: facts.aggregateExcludes, usesRules: true };
}

function aggregateTableOf(table: xml.AggregateTable): neutral.AggregateTable {
  const selection =
    table.kind === 'name'
      ? { name: table.name, excluded: [], approxRowCount: Number(table.approxRowCount) || undefined }
      : { pattern: table.pattern, excluded: table.excludes, approxRowCount: undefined };
  return {
    ...selection,
    ignoreCase: table.ignoreCase,
    factCountColumn: table.factCount?.column,
    ignoredColumns: table.ignoreColumns.map(({ column }) => column),
    foreignKeys: table.foreignKeys.map(({ factColumn, aggColumn }) => ({ factColumn, column: aggColumn })),
    copies: [],
    levels: table.levels,
    measures: table.measures,
  };
}
