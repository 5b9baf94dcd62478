// Under row filters an aggregate table stands for the kept facts only if its rows can be put to the same test. That
// takes the columns which the test reads, such as `tenant`, among those that the facts were grouped by.

import type { Expression } from '@cubewright/dialects';
import type { KeptRows, OwnColumn } from '../../sql/kept-rows.ts';
import { columnName, type Summary } from '../summary.ts';
import { Unfit } from '../unfit.ts';

/**
 * The kept rows, with those of an aggregate table.
 *
 * @throws {@link Unfit} if the table cannot tell kept rows from others.
 */
export function withSummary(rows: KeptRows, summary: Summary): KeptRows {
  // What it holds of a dimension may have come from a row that is not kept.
  const joined = [...summary.joined].find(({ relation }) => rows.narrows(relation));
  if (joined !== undefined) throw new Unfit(`It has levels of ${joined.relation.alias}, whose rows the role filters.`);

  const condition = rows.testOf(summary.facts.star.root.relation)?.((column) => heldColumn(column, summary));
  return rows.and(summary.relation, condition === undefined ? 'whole' : () => condition);
}

function heldColumn(wanted: OwnColumn, { facts, keys, name: table, options }: Summary): Expression {
  if (!('name' in wanted)) throw new Unfit('The role filters the facts by an expression.');
  for (const [key, held] of keys) {
    if (key.tables[0] === facts.star.root && columnName(key) === wanted.name) return held;
  }
  const name = options.factColumns?.get(wanted.name.toLowerCase());
  if (name === undefined) throw new Unfit(`It has no column for ${wanted.name}, by which the role filters the facts.`);
  return { kind: 'column', table, name };
}
