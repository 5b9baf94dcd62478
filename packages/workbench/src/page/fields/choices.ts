import type { Choice } from '../view/view.ts';

/** A member is chosen with its ancestor, and in part with a descendant. */
export function stateOf(choices: readonly Choice[], { member, ancestors }: Choice): boolean | 'mixed' {
  if (choices.some((chosen) => chosen.member === member || ancestors.includes(chosen.member))) return true;
  return choices.some((chosen) => chosen.ancestors.includes(member)) ? 'mixed' : false;
}

/**
 * Taking a member out of a chosen ancestor leaves the rest of that ancestor, which must then be listed. Where
 * `childrenOf` cannot give all of it, the member is chosen alone instead.
 */
export function toggleChoice(
  choices: readonly Choice[],
  choice: Choice,
  childrenOf: (member: string) => readonly Choice[] | undefined,
): Choice[] {
  const path = [...choice.ancestors, choice.member];
  const holder = choices.find(({ member }) => path.includes(member));
  const unrelated = choices.filter((chosen) => chosen !== holder && !chosen.ancestors.includes(choice.member));
  if (holder === undefined) return [...unrelated, choice];

  const families = path.slice(path.indexOf(holder.member), -1).map(childrenOf);
  if (!families.every((family) => family !== undefined)) return [...unrelated, choice];
  return [...unrelated, ...families.flat().filter(({ member }) => !path.includes(member))];
}
