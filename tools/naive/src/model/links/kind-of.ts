import type { Link } from '../model.ts';
import { calendar } from './calendar.ts';
import { compositeKey } from './composite-key.ts';
import { degenerate } from './degenerate.ts';
import { foreignKey } from './foreign-key.ts';
import { level } from './level.ts';
import type { LinkKind } from './link-kind.ts';
import { manyToMany } from './many-to-many.ts';

const KINDS: { readonly [L in Link as L['kind']]: LinkKind<L> } = {
  foreignKey,
  degenerate,
  level,
  manyToMany,
  compositeKey,
  calendar,
};

export function kindOf(link: Link): LinkKind<Link> {
  return KINDS[link.kind];
}
