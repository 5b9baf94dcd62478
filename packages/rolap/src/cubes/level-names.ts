import { type Hierarchy, type Level, parseName } from '@cubewright/calc/internal';
import type { FactBinding, LevelBinding } from '../star/binding.ts';

export function levelsOf({ levels }: FactBinding): LevelBinding[] {
  return levels.filter((binding) => binding !== undefined);
}

/** `Time` or `Time.Weekly`, whatever the naming of unique names. */
export function dottedName({ name, dimension }: Hierarchy): string {
  return name === dimension.name || name.startsWith(`${dimension.name}.`) ? name : `${dimension.name}.${name}`;
}

/** The parts of a unique name in lower case; none if it is not a name. */
export function segmentsOf(name: string): string[] {
  return parseName(name)?.segments.map((segment) => ('text' in segment ? segment.text.toLowerCase() : '')) ?? [];
}

/** Whether the segments name a hierarchy, in Mondrian's way or in that of Analysis Services. */
export function namesHierarchy(segments: readonly string[], hierarchy: Hierarchy): boolean {
  const own = dottedName(hierarchy).toLowerCase();
  const written = segments.join('.');
  return written === own || written === `${own}.${own}`;
}

export function findLevel(facts: FactBinding, name: string): LevelBinding | undefined {
  const segments = segmentsOf(name);
  const isNamed = (level: Level): boolean => level.name.toLowerCase() === segments.at(-1);
  const named = levelsOf(facts).filter(({ level }) => isNamed(level));
  const head = segments.slice(0, -1);
  return (
    named.find(({ level }) => namesHierarchy(head, level.hierarchy)) ??
    named.find(({ level }) => level.hierarchy.dimension.name.toLowerCase() === head.join('.'))
  );
}
