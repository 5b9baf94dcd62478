import { isWithin } from '../../query/members.ts';
import { byName, pathOf } from '../look-up.ts';
import type { LevelLink } from '../model.ts';
import { columnsElement, element } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** A fact reaches a member above the lowest level, and so none below that. A NULL in its key reaches nothing. */
export const level: LinkKind<LevelLink> = {
  reach(model, link, fact) {
    const dimension = byName(model.dimensions, link.dimension);
    const path = link.columns.map((column) => fact[column] ?? null);
    const exists = byName(model.tables, dimension.table).rows.some((row) =>
      isWithin(pathOf(model, dimension, row), path),
    );
    return exists && !path.includes(null) ? [path] : [];
  },
  toXml(model, { dimension, columns }) {
    const { name } = byName(model.dimensions, dimension).levels[columns.length - 1]!;
    const attributes = { name: dimension, source: dimension, level: name };
    return element('DimensionUsage', attributes, [columnsElement('ForeignKey', columns)]);
  },
};
