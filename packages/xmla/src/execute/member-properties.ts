import type { Identifier } from '@cubewright/mdx-parser';
import type { Hierarchy, Level } from '@cubewright/rolap';

/** An entry of DIMENSION PROPERTIES, as it applies to one hierarchy. */
export interface ListedProperty {
  readonly name: string;
  /** The only level that it is wanted for, if the entry names one. */
  readonly level: Level | undefined;
}

/** The entries that apply to a hierarchy, each once: the bare names, and those qualified by it or by one of its levels. */
export function propertiesFor(hierarchy: Hierarchy, listed: readonly Identifier[]): ListedProperty[] {
  const found = new Map<string, ListedProperty>();
  const spellings = [hierarchy.name, hierarchy.dimension.name, `${hierarchy.dimension.name}.${hierarchy.name}`].map(
    (name) => name.toLowerCase(),
  );
  for (const { segments } of listed) {
    const names = segments.flatMap((segment) => (segment.kind === 'name' ? segment.text : []));
    const name = names.pop();
    const qualifier = names.join('.').toLowerCase();
    const level = hierarchy.levels.find((each) =>
      spellings.some((spelling) => qualifier === `${spelling}.${each.name.toLowerCase()}`),
    );
    const applies = names.length === 0 || level !== undefined || spellings.includes(qualifier);
    if (name !== undefined && applies) found.set(`${level?.depth} ${name.toUpperCase()}`, { name, level });
  }
  return [...found.values()];
}
