import type { Expression } from '@cubewright/dialects';
import { conjunctsOf } from '../../cells/sql/condition.ts';
import { levelsOf } from '../../cubes/level-names.ts';
import type { StarColumn, StarTable } from '../../star/star.ts';
import { columnName, foreignKeyOf, keysDownTo, type Summary } from '../summary.ts';
import { Unfit } from '../unfit.ts';
import type { Demand } from './demand.ts';

/**
 * Stored distinct counts add up only over rows that differ in nothing but what the counted key determines: no customer
 * has two genders. For each grouping set, this gives the columns that must tell the rows apart for that to be so.
 *
 * @throws {@link Unfit} if the table has a key that would be rolled up and may split a counted value.
 */
export function grainsToCount(demand: Demand, summary: Summary, counted: StarColumn): Expression[][] {
  const pinned = demand.conditions
    .flatMap(conjunctsOf)
    .flatMap((each) => (each.kind === 'in' && each.values.length === 1 ? each.column : []));
  const followsFrom = ({ link }: StarTable): boolean =>
    link !== undefined && !link.fansOut && link.parentKeys.every(isDetermined);
  const isDetermined = (column: StarColumn): boolean => column === counted || column.tables.every(followsFrom);

  return demand.sets.map((set) => {
    const fixed = [...pinned, ...set.map((index) => demand.keys[index]!)];
    const isFixed = (column: StarColumn | undefined): boolean => column !== undefined && fixed.includes(column);
    // The keys above a unique level are not in the statement, though they have one value in each group.
    const implied = levelsOf(summary.facts)
      .filter(({ key, constraining }) => constraining.every(isFixed) || isFixed(foreignKeyOf(key)))
      .flatMap(keysDownTo);

    const grain: Expression[] = [];
    for (const [key, held] of summary.keys) {
      if (isFixed(key) || isDetermined(key)) grain.push(held);
      else if (!implied.includes(key)) {
        const name = columnName(counted) ?? 'an expression';
        throw new Unfit(`Its distinct count of ${name} cannot be rolled up over ${held.name}.`);
      }
    }
    for (const [table, marker] of summary.markers) {
      if (fixed.includes(table) || demand.inner.has(table) || followsFrom(table)) grain.push(marker);
    }
    return grain;
  });
}
