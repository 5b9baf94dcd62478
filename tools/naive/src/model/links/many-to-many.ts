import { byName, pathOf } from '../look-up.ts';
import type { ManyToManyLink, Model, Row } from '../model.ts';
import { element } from '../xml.ts';
import type { LinkKind } from './link-kind.ts';

/** A fact reaches a member for each row that has its key. */
export const manyToMany: LinkKind<ManyToManyLink> = {
  reach: (model, link, fact) =>
    rowsMet(model, link, fact).map((row) => pathOf(model, byName(model.dimensions, link.dimension), row)),
  toXml: (_model, { dimension, column, weight }) =>
    element('DimensionUsage', {
      name: dimension,
      source: dimension,
      foreignKey: column,
      manyToMany: true,
      weightColumn: weight,
    }),
};

/** One for each path that the fact reaches, in the same order. */
export function weightsOf(model: Model, link: ManyToManyLink, fact: Row): number[] {
  return rowsMet(model, link, fact).map((row) => Number(row[link.weight!] ?? 0));
}

function rowsMet(model: Model, link: ManyToManyLink, fact: Row): Row[] {
  const { rows } = byName(model.tables, byName(model.dimensions, link.dimension).table);
  return rows.filter((row) => row.id !== null && row.id === fact[link.column]);
}
