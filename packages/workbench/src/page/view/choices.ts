/**
 * The ticks of a filter. A choice ticks a member with all under it, and an exception unticks a part of that again, so
 * "Europe without Germany" lists no other country, however many there are.
 */
import { grouped } from './grouped.ts';
import type { Choice, Filter } from './view.ts';

export type Ticks = Pick<Filter, 'choices' | 'exceptions'>;

export function stateOf(ticks: Ticks, choice: Choice): boolean | 'mixed' {
  const isBelow = ({ ancestors }: Choice): boolean => ancestors.includes(choice.member);
  if (ticks.choices.some(isBelow) || ticks.exceptions.some(isBelow)) return 'mixed';
  return isTicked(ticks, [...choice.ancestors, choice.member]);
}

/** A member that is ticked in part becomes ticked as a whole. */
export function toggleChoice(ticks: Ticks, choice: Choice): Ticks {
  const isWanted = stateOf(ticks, choice) !== true;
  const isOutside = ({ member, ancestors }: Choice): boolean => ![...ancestors, member].includes(choice.member);
  const rest = { choices: ticks.choices.filter(isOutside), exceptions: ticks.exceptions.filter(isOutside) };
  if (isTicked(rest, choice.ancestors) === isWanted) return rest;
  const list = isWanted ? 'choices' : 'exceptions';
  return { ...rest, [list]: [...rest[list], choice] };
}

/** Without the choices and exceptions that change nothing, as an exception whose choice is gone. */
export function withoutIdleTicks({ choices, exceptions }: Ticks): Ticks {
  const tickedAbove = tickedIn({ choices, exceptions });
  return {
    choices: choices.filter(({ ancestors }) => !tickedAbove(ancestors)),
    exceptions: exceptions.filter(({ ancestors }) => tickedAbove(ancestors)),
  };
}

/**
 * What a filter keeps, as parts that each leave some members out of some others. Europe without Germany but with
 * Kreuzberg is two parts. Without `in`, a part starts from everything.
 */
export function partsKept({ choices, exceptions, exclude }: Filter): { in?: string[]; notIn: string[] }[] {
  const marks = [...choices, ...exceptions];
  const marked = new Set(marks.map(({ member }) => member));
  const layers = grouped(marks, ({ ancestors }) => ancestors.filter((each) => marked.has(each)).length);
  const layer = (depth: number): string[] | undefined => layers.get(depth)?.map(({ member }) => member);

  const parts: { in?: string[]; notIn: string[] }[] = [];
  for (let depth = exclude ? -1 : 0; depth < layers.size; depth += 2) {
    parts.push({ in: layer(depth), notIn: layer(depth + 1) ?? [] });
  }
  return parts;
}

function isTicked(ticks: Ticks, path: readonly string[]): boolean {
  return tickedIn(ticks)(path);
}

/** Tells of a path from the top whether its last member is ticked. */
function tickedIn({ choices, exceptions }: Ticks): (path: readonly string[]) => boolean {
  const marks = new Map([
    ...choices.map(({ member }) => [member, true] as const),
    ...exceptions.map(({ member }) => [member, false] as const),
  ]);
  return (path) => marks.get(path.findLast((member) => marks.has(member)) ?? '') ?? false;
}
