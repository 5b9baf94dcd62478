import { levelName } from '@cubewright/query/internal';
import type { CubeResponse } from '../../api/types.ts';
import type { Label } from './labels.ts';

/** The name of a label's level, as a file or a chart gives it. */
export function levelOf({ hierarchy, member }: Label, cube: CubeResponse | undefined): string {
  const levels = cube?.hierarchies.find(({ uniqueName }) => uniqueName === hierarchy)?.levels;
  return levelName(
    member,
    levels?.findLast(({ depth }) => depth <= member.depth),
  );
}
