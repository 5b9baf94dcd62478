import type { Path } from '../../query/query.ts';
import type { Link, Model, Row } from '../model.ts';

export interface LinkKind<L extends Link> {
  /** The members that a fact reaches. It counts in those and in their ancestors, and always in All. */
  reach(model: Model, link: L, fact: Row): Path[];
  /** What declares the link in its cube. */
  toXml(model: Model, link: L): string;
}
