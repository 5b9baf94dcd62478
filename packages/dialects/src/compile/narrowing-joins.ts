import type { Predicate } from '../statement/expression.ts';
import type { Join, Select } from '../statement/select.ts';
import type { Scope } from './scope.ts';

/** The aliases of the relations that WHERE tests, and of those that join them. Only these are worth reading first. */
export function narrowingAliases({ from, joins = [], where }: Select): Set<string> {
  const aliases = [from, ...joins.map(({ relation }) => relation)].map(({ alias }) => alias);
  const narrowing = new Set(aliasesIn(where, aliases));
  for (const { relation, on } of joins.toReversed()) {
    if (narrowing.has(relation.alias)) for (const alias of aliasesIn(on, aliases)) narrowing.add(alias);
  }
  return narrowing;
}

/** Whether the rows that refer to a joined relation can be found only by a scan. */
export function lacksIndex({ relation, on }: Join, scope: Scope): boolean {
  const sides = on.kind === 'compare' ? [on.left, on.right] : [];
  return sides.some((side) => side.kind === 'column' && side.table !== relation.alias && scope.typeOf(side)?.unindexed);
}

/** The parts of a join's condition that test the joined relation alone. Raw SQL may name others without an alias. */
export function ownConditions({ relation, on }: Join, aliases: readonly string[]): Predicate[] {
  if (on.kind === 'and') return on.operands.flatMap((part) => ownConditions({ relation, on: part }, aliases));
  return on.kind !== 'sql' && [...aliasesIn(on, aliases)].every((alias) => alias === relation.alias) ? [on] : [];
}

/** Walks without recursion, since a predicate may nest deeply. Raw SQL is taken to name each alias that is in its text. */
function* aliasesIn(root: unknown, aliases: readonly string[]): Generator<string> {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    const { table, sql, values: _values, tuples: _tuples, select: _select, ...parts } = node as Record<string, unknown>;
    if (typeof table === 'string') yield table;
    if (typeof sql === 'string') yield* aliases.filter((alias) => sql.toLowerCase().includes(alias.toLowerCase()));
    for (const part of Object.values(parts)) pending.push(part);
  }
}
