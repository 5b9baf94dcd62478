/**
 * Facts that know a dimension only to some attribute, as a monthly budget knows a table of days, would be repeated by
 * a join to its rows. They are joined instead to what all those rows agree on. For the year of a month that is
 *
 *     month  year          and for its weekday no row at all,
 *     202401 2024          so that the budget lies under 2024 once, and under no weekday.
 */
import type { Dialect, Expression, Relation, Select } from '@cubewright/dialects';
import type * as neutral from '../model/index.ts';
import { StarBuilder } from './star-builder.ts';

const VALUE = 'shared_value';
const COUNT: Expression = { kind: 'aggregate', function: 'count' };

/** A column of a table that has at most one row for each key, and the link to that table. */
export interface SharedColumn {
  readonly link: neutral.Link;
  readonly column: neutral.Column;
}

/** The value that a column has in all the rows that a link meets. `tables` are those around the link's far end. */
export function sharedColumn(
  link: neutral.Link,
  tables: neutral.Snowflake,
  column: neutral.Column,
  dialect: Pick<Dialect, 'quoteIdentifier'>,
): SharedColumn {
  const entry = link.to[0]!.table;
  const builder = new StarBuilder(entry, dialect);
  const placement = builder.place(tables, entry, builder.star.root);
  const keys = link.to.map((key) => builder.column(key, placement));
  const value = builder.column(column, placement);
  const keyNames = keys.map((_, index) => `key_${index}`);

  const isKey = keys.includes(value);
  const combinations: Select = {
    ...builder.star.from([...keys, value]),
    distinct: true,
    columns: [
      ...keys.map(({ expression }, index) => ({ expression, alias: keyNames[index] })),
      ...(isKey ? [] : [{ expression: value.expression, alias: VALUE }]),
    ],
  };
  const select = isKey ? combinations : withOneValue(combinations, keyNames);
  const relation: Relation = { kind: 'select', select, alias: `${entry.relation.alias}_shared` };
  const named = (name: string): neutral.Column => ({ table, name, place: column.place });
  const table: neutral.Table = { relation, filter: undefined, place: entry.place };
  return {
    link: { from: link.from, to: keyNames.map(named), cardinality: 'many-to-one' },
    column: named(isKey ? keyNames[keys.indexOf(value)]! : VALUE),
  };
}

/** The combinations whose key is in no other. It takes no MIN of the value, which some types lack. */
function withOneValue(combinations: Select, keyNames: readonly string[]): Select {
  const of = (table: string, name: string): Expression => ({ kind: 'column', table, name });
  const lone: Select = {
    from: { kind: 'select', select: combinations, alias: 'counted' },
    columns: keyNames.map((name) => ({ expression: of('counted', name), alias: name })),
    groupBy: keyNames.map((name) => of('counted', name)),
    having: { kind: 'compare', operator: '=', left: COUNT, right: { kind: 'sql', sql: '1' } },
  };
  const matches = keyNames.map(
    (name) => ({ kind: 'compare', operator: '=', left: of('combined', name), right: of('lone', name) }) as const,
  );
  return {
    from: { kind: 'select', select: combinations, alias: 'combined' },
    joins: [
      {
        type: 'inner',
        relation: { kind: 'select', select: lone, alias: 'lone' },
        on: { kind: 'and', operands: matches },
      },
    ],
    columns: [...keyNames, VALUE].map((name) => ({ expression: of('combined', name), alias: name })),
  };
}
