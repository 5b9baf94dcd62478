import type { Model } from '../../model/model.ts';
import { Dice } from '../dice.ts';
import { withBudget, withCompositeKey, withManyToMany } from './links.ts';
import { withAccountTree, withLedger, withStatisticsAndBalances } from './measures.ts';
import { withRoles } from './roles.ts';
import { salesModel } from './sales.ts';
import { withSchemaMembers } from './schema-members.ts';
import { withStock } from './stock.ts';
import { withCalendar, withTimeCalculations } from './time.ts';

/** Each adds one kind of thing to the model so far. */
const ADDITIONS: readonly ((model: Model, dice: Dice) => Model)[] = [
  withStock,
  withBudget,
  withManyToMany,
  withCompositeKey,
  withStatisticsAndBalances,
  withLedger,
  withAccountTree,
  withCalendar,
  withTimeCalculations,
  withSchemaMembers,
  withRoles,
];

export function randomModel(seed: number): Model {
  const dice = new Dice(`model ${seed}`);
  return ADDITIONS.reduce((model, add) => add(model, dice), salesModel(dice));
}
