import { sql } from 'kysely';
import { tuple } from '../compile/fragments.ts';
import { extractedWeek } from '../dialect/date-parts.ts';
import { defineDialect, renameInSteps, standardTypeName } from '../dialect/define-dialect.ts';
import type { Dialect, Sql, ValueList } from '../dialect/dialect.ts';
import { STRUCTURED } from './columns.ts';
import { quoteText } from './literals.ts';

/** Up to this length a list is spelled out, which lets a connector skip partitions and files. */
const SPELLED_LIST = 1000;

export const trinoDialect: Dialect = defineDialect({
  name: 'trino',
  sqlNames: ['trino', 'presto', 'generic'],
  datePart: extractedWeek,
  groupingSets: true,
  groupingSetsOfColumns: true,
  aggregateFilter: true,
  slowStatements: true,
  lacks: ['primaryKey', 'foreignKey'],
  // The default of the server's `query.max-length`.
  maxStatementLength: 1_000_000,

  quoteText,
  typeName: (column) => standardTypeName(column).replace(/^time(stamp)?$/, '$&(6)'),
  // Always from text, since a numeral with an exponent would pass through a double.
  bind: (value, nativeType = 'varchar') => fromText(sql`${value === null ? null : String(value)}`, nativeType),
  exact(operand, { column: { nativeType = '' }, bound }) {
    if (STRUCTURED.test(nativeType)) return sql`json_format(cast(${operand} as json))`;
    // Two times of day are equal if they are one instant, but they read differently.
    if (/^time\b.* zone$/.test(nativeType)) return sql`cast(${operand} as varchar)`;
    return !bound && /^timestamp.* zone$/.test(nativeType) ? sql`at_timezone(${operand}, 'UTC')` : undefined;
  },
  // The average of a decimal would be rounded to its scale.
  averaged: (operand) => sql`cast(${operand} as double)`,
  isNotANumber: (operand) => sql`is_nan(${operand})`,
  isNotTrue: (predicate) => sql`not coalesce(${predicate}, false)`,
  page: ({ limit, offset }) => sql.raw(`offset ${offset} limit ${limit ?? 'all'}`),

  selectLists,
  inLists(operands, lists) {
    const { values, nativeType } = lists[0]!;
    if (lists.length > 1 || values.length > SPELLED_LIST) return sql`${tuple(operands)} in (${selectLists(lists)})`;
    return sql`${operands[0]} in (${sql.join(values.map((value) => trinoDialect.bind(value, nativeType)))})`;
  },

  // Most connectors write only outside a transaction.
  begin: [],
  renameTable: renameInSteps,

  listTables: (schema) => sql`
    select table_schema, table_name, if(table_type = 'VIEW', 'view', 'table'), null from information_schema.tables
    where table_schema = ${schema ? schema.toLowerCase() : sql`current_schema`}`,
});

/** Each list is one JSON text, which is far quicker to plan than as many expressions. */
function selectLists(lists: readonly (ValueList & { readonly name?: string })[]): Sql {
  const names = lists.map((_, index) => sql.id(`v${index}`));
  const arrays = lists.map(({ values }) => {
    const texts = JSON.stringify(values.map((value) => (value === null ? null : String(value))));
    return sql`cast(json_parse(${texts}) as array(varchar))`;
  });
  const columns = lists.map(
    ({ name, nativeType }, index) =>
      sql`${fromText(names[index]!, nativeType)} as ${name ? sql.id(name) : names[index]}`,
  );
  return sql`select ${sql.join(columns)} from unnest(${sql.join(arrays)}) as list(${sql.join(names)})`;
}

function fromText(text: Sql, nativeType: string): Sql {
  if (nativeType === 'varbinary') return sql`from_hex(${text})`;
  return sql`cast(${text} as ${sql.raw(STRUCTURED.test(nativeType) ? 'varchar' : nativeType)})`;
}
