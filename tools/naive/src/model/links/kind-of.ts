import type { Link } from '../model.ts';
import { degenerate } from './degenerate.ts';
import { foreignKey } from './foreign-key.ts';
import type { LinkKind } from './link-kind.ts';

const KINDS: { readonly [L in Link as L['kind']]: LinkKind<L> } = { foreignKey, degenerate };

export function kindOf(link: Link): LinkKind<Link> {
  return KINDS[link.kind];
}
