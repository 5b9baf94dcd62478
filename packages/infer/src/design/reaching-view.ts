import type { Dialect } from '@cubewright/dialects';
import type { Link } from '../survey/links.ts';
import type { Table } from '../survey/tables.ts';
import { columnSql } from './sql.ts';

export const VIEW_KEY = 'linked_key';

/**
 * Some columns of the table at the end of a path, beside the key that the facts refer to, as `VIEW_KEY`. Unlike a
 * `Join` it is one relation, as a calendar needs, and keeps the rows that nothing leads to, such as a tree's managers.
 */
export function reachingView(
  alias: string,
  { link, path, columns }: { link: Link; path: readonly Link[]; columns: readonly string[] },
  dialect: Dialect,
): { kind: 'view'; alias: string; sql: string } {
  const quote = (name: string): string => dialect.quoteIdentifier(name);
  const tableSql = ({ schema, name }: Table, step: number): string =>
    `${schema ? `${quote(schema)}.` : ''}${quote(name)} ${quote(`t${step}`)}`;
  const at = (step: number, name: string): string => columnSql(`t${step}`, name, dialect);

  const selected = [
    `${at(0, link.key.name)} as ${quote(VIEW_KEY)}`,
    ...columns.map((name) => `${at(path.length, name)} as ${quote(name)}`),
  ];
  const joins = path.map(
    ({ from, column, key }, step) =>
      `left join ${tableSql(from, step)} on ${at(step, column.name)} = ${at(step + 1, key.name)}`,
  );
  const start = `select ${selected.join(', ')} from ${tableSql(path.at(-1)!.to, path.length)}`;
  return { kind: 'view', alias, sql: [start, ...joins.reverse()].join(' ') };
}
