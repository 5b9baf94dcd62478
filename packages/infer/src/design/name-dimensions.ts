import { isListed } from '../basics/is-listed.ts';
import { Names, plainName } from '../reading/column-names.ts';
import { namesEvents } from '../survey/roles.ts';
import type { Table } from '../survey/tables.ts';
import type { CubePlan, DimensionPlan } from './plan.ts';

/** Gives each dimension of a cube a name of its own, and its place, and the dates of the facts their calculations. */
export function nameDimensions(drafts: readonly DimensionPlan[]): Pick<CubePlan, 'dimensions' | 'timeCalculations'> {
  const names = new Names(['Measures']);
  const dimensions = drafts
    .map((draft) => ({ ...draft, name: names.take(nameOf(draft, drafts)) }))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const dated = dimensions.filter(({ kind }) => kind === 'time').filter((plan, at) => at === 0 || rankOf(plan) === 0);
  const timeCalculations = dated.map(({ name }, index) => ({
    name: index === 0 ? names.take('Period', `${name} Period`) : names.take(`${name} Period`),
    dimension: name,
  }));
  return { dimensions, timeCalculations };
}

/** Time functions take the first time dimension, so the dates that only describe a customer or a store come last. */
function rankOf({ kind, link, levels, isWholeTable }: DimensionPlan): number {
  if (kind !== 'time') return 1;
  return !link || isWholeTable || (namesEvents(link.to.name) && levels[0]!.path.length === 0) ? 0 : 2;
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
