import { byName, pathOf } from '../look-up.ts';
import type { ForeignKeyLink } from '../model.ts';
import { element } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** A join to a shared dimension. A fact whose key is NULL, or has no row, reaches no member. */
export const foreignKey: LinkKind<ForeignKeyLink> = {
  reach(model, link, fact) {
    const dimension = byName(model.dimensions, link.dimension);
    const { rows } = byName(model.tables, dimension.table);
    return rows.filter((row) => row.id === fact[link.column]).map((row) => pathOf(model, dimension, row));
  },
  toXml: (_model, { dimension, column }) =>
    element('DimensionUsage', { name: dimension, source: dimension, foreignKey: column }),
};
