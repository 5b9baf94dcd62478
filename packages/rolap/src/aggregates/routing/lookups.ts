import type { Relation } from '@cubewright/dialects';
import type { StarColumn } from '../../star/star.ts';
import type { Summary } from '../summary.ts';

export const LOOKUP_KEY = 'level_key';

/** For a level that is not collapsed: its keys, each with those above it, which are named after their ids. */
export function lookupOf({ facts, lookups }: Summary, key: StarColumn): Relation {
  const above = lookups.get(key)!;
  const [first, ...joins] = facts.star.from([key, ...above]).joins!;
  const columns = [
    { expression: key.expression, alias: LOOKUP_KEY },
    ...[...new Set(above)].map(({ id, expression }) => ({ expression, alias: `c${id}` })),
  ];
  const { filter } = facts.star.tables.find(({ relation }) => relation === first!.relation)!;
  return {
    kind: 'select',
    select: { distinct: true, columns, from: first!.relation, joins, where: filter },
    alias: `lookup_${key.id}`,
  };
}
