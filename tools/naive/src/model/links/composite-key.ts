import { byName, pathOf } from '../look-up.ts';
import type { CompositeKeyLink, Row } from '../model.ts';
import { columnsElement, element } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** A fact reaches the row that equals it in every column of the key. */
export const compositeKey: LinkKind<CompositeKeyLink> = {
  reach(model, link, fact) {
    const dimension = byName(model.dimensions, link.dimension);
    const meets = (row: Row): boolean =>
      link.columns.every((column, index) => fact[column] !== null && fact[column] === row[dimension.key![index]!]);
    const { rows } = byName(model.tables, dimension.table);
    return rows.filter(meets).map((row) => pathOf(model, dimension, row));
  },
  toXml: (_model, { dimension, columns }) =>
    element('DimensionUsage', { name: dimension, source: dimension }, [columnsElement('ForeignKey', columns)]),
};
