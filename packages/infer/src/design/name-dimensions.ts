import { isListed } from '../basics/is-listed.ts';
import { Names, plainName } from '../reading/column-names.ts';
import type { Table } from '../survey/tables.ts';
import type { DimensionPlan } from './plan.ts';

/** Gives each dimension of a cube a name of its own, and its place. */
export function nameDimensions(drafts: readonly DimensionPlan[]): DimensionPlan[] {
  const names = new Names(['Measures']);
  // Time functions take the first time dimension, so the dates that only describe a customer or a store come last.
  const rank = ({ kind, link, isWholeTable }: DimensionPlan): number => {
    if (kind !== 'time') return 1;
    return !link || isWholeTable ? 0 : 2;
  };
  return drafts
    .map((draft) => ({ ...draft, name: names.take(nameOf(draft, drafts)) }))
    .sort((a, b) => rank(a) - rank(b));
}

/** A name that several want stays with the facts, and elsewhere gains what tells them apart. */
function nameOf(draft: DimensionPlan, drafts: readonly DimensionPlan[]): string {
  const { name, link, levels, isWholeTable } = draft;
  const rivals = drafts.filter((other) => other !== draft && isListed(name, [other.name]));
  if (link === undefined || rivals.length === 0) return name;

  const playsRoles = drafts.some((other) => other.link !== link && other.link?.to === link.to);
  const role = plainName(playsRoles ? link.column.name.replace(/[_ ]?(id|key)$/i, '') : link.to.name);
  if (isWholeTable) return playsRoles ? role : plainName(`${levels[0]!.name} to ${name}`);
  if (rivals.every((rival) => rival.isWholeTable)) return name;

  const owner = ownerOf(draft)!;
  return plainName(`${rivals.some((rival) => ownerOf(rival) === owner) ? role : owner.name} ${name}`);
}

function ownerOf({ link, levels }: DimensionPlan): Table | undefined {
  return levels[0]!.path.at(-1)?.to ?? link?.to;
}
