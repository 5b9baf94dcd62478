import { hasWord } from '../reading/column-names.ts';
import { areUnique } from './composite-links.ts';
import type { Link } from './links.ts';
import { namesEvents } from './roles.ts';
import { type Column, type Table, uniqueness } from './tables.ts';

/** One way across a table that only pairs the rows of two others, as `post_tags` does. */
export interface Bridge {
  readonly near: Link;
  readonly far: Link;
}

const namesStamp = hasWord('created updated update modified');

/** Each bridge table, both ways. */
export function findBridges(tables: readonly Table[], links: readonly Link[]): Bridge[] {
  return tables.flatMap((table) => {
    const [one, other, ...more] = links.filter(({ from }) => from === table);
    if (!one || !other || more.length > 0 || one.to === other.to) return [];
    if (one.further || other.further || namesEvents(table.name) || links.some(({ to }) => to === table)) return [];
    const ends = [one.column, other.column];
    const saysNothing = (column: Column): boolean =>
      ends.includes(column) || namesStamp(column.name) || (/^id$/i.test(column.name) && uniqueness(column) === 1);
    if (!table.columns.every(saysNothing) || !areUnique(ends)) return [];
    return [
      { near: one, far: other },
      { near: other, far: one },
    ];
  });
}

/** The links from some facts to the bridge, if its near end is their own table or one that they join. */
export function linksAcross({ near, far }: Bridge, facts: Table, own: readonly Link[]): Link[] {
  if (far.to === facts || own.some(({ to }) => to === far.to)) return [];
  const joining = own.filter(({ to, key, further }) => to === near.to && key === near.key && !further);
  const columns = near.to === facts ? [near.key] : joining.map(({ column }) => column);
  return columns.map((column) => ({
    from: facts,
    column,
    to: near.from,
    key: near.column,
    unmatched: 0,
    isManyToMany: true,
  }));
}
