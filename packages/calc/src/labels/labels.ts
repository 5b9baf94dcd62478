import type { Cube } from '../model/cube.ts';
import type { CubeElement } from '../model/member.ts';
import { plainMember } from './plain-member.ts';
import { Views } from './views.ts';

export interface LabelsOptions {
  readonly cube: Cube;
  /** A BCP 47 tag. */
  readonly locale: string;
  /** The same cube, with the captions and descriptions of the locale. */
  readonly translation?: Cube | undefined;
}

/** The captions and descriptions of a cube in one locale. Its members and cells are shared with all other locales. */
export class Labels {
  /** What results show in place of the cube's own elements. Absent when those have the right labels. */
  readonly views: Views | undefined;
  private readonly locale: string;
  private readonly counterparts = new Map<object, object>();

  constructor({ cube, locale, translation }: LabelsOptions) {
    this.locale = locale;
    if (translation !== undefined) this.pairCubes(cube, translation);
    const isPlain = translation === undefined && cube.levels.every(({ formatter }) => formatter === undefined);
    this.views = isPlain ? undefined : new Views(this);
  }

  /** An element, property or definition as the translation has it. Only its labels may be used. */
  translated<T extends object>(original: T): T {
    return (this.counterparts.get(original) as T | undefined) ?? original;
  }

  captionOf(element: CubeElement): string {
    if (this.views === undefined) return element.caption;
    if (element.kind !== 'member' || element.nature !== 'stored') return this.translated(element).caption;
    return element.level.formatter?.(plainMember(element), this.locale) ?? element.caption;
  }

  private pairCubes(cube: Cube, translation: Cube): void {
    const keyOf = ({ kind, uniqueName }: CubeElement): string => `${kind} ${uniqueName}`;
    const nameOf = ({ name }: { readonly name: string }): string => name;
    this.counterparts.set(cube, translation);
    this.pair(elementsOf(cube), elementsOf(translation), keyOf);
    for (const level of cube.levels) this.pair(level.properties, this.translated(level).properties, nameOf);

    const [own, other] = [cube.definition, translation.definition];
    this.pair(own.namedSets ?? [], other.namedSets ?? [], nameOf);
    this.pair(own.calculatedMembers ?? [], other.calculatedMembers ?? [], ({ name }, index) => `${index} ${name}`);
  }

  private pair<T extends object>(own: readonly T[], other: readonly T[], keyOf: (item: T, at: number) => string): void {
    const byKey = new Map(other.map((item, index) => [keyOf(item, index), item]));
    for (const [index, item] of own.entries()) this.counterparts.set(item, byKey.get(keyOf(item, index)) ?? item);
  }
}

function elementsOf({ dimensions, hierarchies, levels, measures }: Cube): CubeElement[] {
  const allMembers = hierarchies.flatMap(({ allMember }) => allMember ?? []);
  return [...dimensions, ...hierarchies, ...levels, ...allMembers, ...measures.map(({ member }) => member)];
}
