import { byName, pathOf } from '../look-up.ts';
import type { DegenerateLink } from '../model.ts';
import { dimensionElement } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** The dimension's columns are in the table of the facts. */
export const degenerate: LinkKind<DegenerateLink> = {
  reach: (model, link, fact) => [pathOf(model, byName(model.dimensions, link.dimension), fact)],
  toXml: (model, link) => dimensionElement(model, byName(model.dimensions, link.dimension), { hasOwnTable: false }),
};
