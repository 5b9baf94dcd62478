import { MdxError, parseIdentifier, print, quoteString } from '@cubewright/mdx-parser';
import { mistake, unknownName } from '../model/mistake.ts';
import type { CubeOutline, HierarchyOutline, LevelOutline } from './cube-outline.ts';

export interface Field {
  readonly hierarchy: HierarchyOutline;
  /** For a hierarchy, its first level under All. */
  readonly level: LevelOutline;
  /** Whether the level was named, and not only its hierarchy. */
  readonly isLevel: boolean;
}

/** A field by its unique name in any spelling, or by its own name where no other has it. */
export function findField(cube: CubeOutline, written: string, place: string): Field {
  const hierarchies = cube.hierarchies.map((hierarchy) => ({
    hierarchy,
    level: hierarchy.levels.find(({ isAll }) => !isAll) ?? hierarchy.levels[0]!,
    isLevel: false,
  }));
  const levels = cube.hierarchies.flatMap((hierarchy) =>
    hierarchy.levels.filter(({ isAll }) => !isAll).map((level) => ({ hierarchy, level, isLevel: true })),
  );
  const elementOf = ({ hierarchy, level, isLevel }: Field): HierarchyOutline | LevelOutline =>
    isLevel ? level : hierarchy;
  const path = pathOf(written);
  const all = [...hierarchies, ...levels];
  const whole =
    all.find((field) => elementOf(field).uniqueName === written) ??
    all.find((field) => pathOf(elementOf(field).uniqueName) === path);
  if (whole) return whole;

  const named = levels.filter(({ level }) => level.name.toLowerCase() === path);
  if (named.length === 1) return named[0]!;
  const uniqueNames = (fields: readonly Field[]): string[] => fields.map((field) => elementOf(field).uniqueName);
  if (named.length > 1) throw mistake(place, `several levels are named ${written}.`, uniqueNames(named));
  throw unknownName(place, 'field', written, uniqueNames(all));
}

export function findMeasure(cube: CubeOutline, written: string): CubeOutline['measures'][number] | undefined {
  const path = pathOf(written);
  return (
    cube.measures.find(({ name, uniqueName }) => name === written || uniqueName === written) ??
    cube.measures.find(({ name, uniqueName }) => name.toLowerCase() === path || pathOf(uniqueName) === path)
  );
}

/** The MDX of a member of a hierarchy. It is parsed and printed, so it can be nothing but a name. */
export function memberOf({ uniqueName }: HierarchyOutline, written: string, place: string): string {
  const inOneLine = written.replace(/[\r\n]/g, ' ');
  const identifier = identifierIn(inOneLine);
  if (identifier === undefined || !pathOf(inOneLine).startsWith(`${pathOf(uniqueName)}.`)) {
    throw mistake(place, `${written} is not a member of ${uniqueName}.`);
  }
  // Brackets cannot hold a line break, while a string can.
  return inOneLine === written ? print(identifier) : `StrToMember(${quoteString(written)})`;
}

/** The MDX of a named set, which likewise can be nothing but a name. */
export function setNamed(written: string, place: string): string {
  const identifier = identifierIn(written);
  if (identifier) return print(identifier);
  throw mistake(place, `${written} is not the name of a set.`);
}

/** `[Time.Weekly].[Week]` and `Time.Weekly.Week` are both `time.weekly.week`. */
function pathOf(written: string): string {
  const segments = written.startsWith('[') ? identifierIn(written)?.segments : undefined;
  return (
    segments?.map((segment) => (segment.kind === 'name' ? segment.text : '&')).join('.') ?? written
  ).toLowerCase();
}

function identifierIn(written: string): ReturnType<typeof parseIdentifier> | undefined {
  try {
    return parseIdentifier(written);
  } catch (error) {
    if (error instanceof MdxError) return undefined;
    throw error;
  }
}
