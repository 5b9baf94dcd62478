/**
 * What member grants show. Each grant in turn erases the marks below its member, then marks it and its ancestors.
 * Granting North and then denying North.Ayr leaves All a `path`, North `open` and Ayr `none`.
 */
import { isWithin } from '../query/members.ts';
import type { Path } from '../query/query.ts';
import { topDepth } from './look-up.ts';
import type { Dimension, HierarchyGrant } from './model.ts';

type Mark = 'all' | 'none' | 'path' | 'open';

const ANCESTOR_BECOMES = {
  all: { unmarked: 'path', all: 'all', none: 'path', path: 'path', open: 'open' },
  none: { unmarked: 'open', all: 'open', none: 'path', path: 'path', open: 'open' },
} as const;

function markOf(grant: HierarchyGrant, member: Path): Mark | undefined {
  let mark: Mark | undefined;
  for (const { path, access } of grant.members) {
    if (isWithin(member, path)) mark = member.length === path.length ? access : undefined;
    else if (isWithin(path, member)) mark = ANCESTOR_BECOMES[access][mark ?? 'unmarked'];
  }
  return mark;
}

export function isGranted(dimension: Dimension, grant: HierarchyGrant, member: Path): boolean {
  for (let depth = member.length; depth >= topDepth(dimension); depth--) {
    const mark = markOf(grant, member.slice(0, depth));
    if (mark) return depth === member.length ? mark !== 'none' : mark === 'all' || mark === 'open';
  }
  return grant.members.length === 0;
}

/** Whether the rollup policy decides this member's total: it, or a member below it, is marked `path` or `open`. */
export function isPartlyGranted(grant: HierarchyGrant, member: Path): boolean {
  return grant.members
    .flatMap(({ path }) => path.map((_, depth) => path.slice(0, depth)))
    .filter((ancestor) => isWithin(ancestor, member))
    .map((ancestor) => markOf(grant, ancestor))
    .some((mark) => mark === 'path' || mark === 'open');
}
