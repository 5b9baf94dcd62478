import type { ColumnInfo } from '@cubewright/dialects';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import { BUILT_VERSION, builtVersionOf, hashIn, hashOf } from '../built-format.ts';
import { exactContentsOf } from '../cube-names.ts';
import { lineageOf } from '../lineage.ts';
import type { Content, Holding } from '../summary.ts';
import { Unfit } from '../unfit.ts';

/** What the columns of a table that Cubewright built hold for a cube. Undefined unless it is built from its facts. */
export function matchBuilt(columns: readonly ColumnInfo[], cube: PlainCube): Holding[] | undefined {
  const version = builtVersionOf(columns);
  if (version === undefined) return undefined;
  if (version > BUILT_VERSION) throw new Unfit(`A later release built it, in version ${version} of the format.`);

  const { star } = cube.facts[0];
  const contents: Content[] = [
    { kind: 'factCount' },
    ...star.columns.map((source) => ({ kind: 'key', source }) as const),
    ...star.tables.map((table) => ({ kind: 'marker', table }) as const),
    ...cube.measures.flatMap(exactContentsOf),
  ];
  const names = new Map(columns.map(({ name }) => [hashIn(name), name]));
  const holdings = contents.flatMap((content) => {
    const column = names.get(hashOf(lineageOf(content, star)));
    return column === undefined ? [] : [{ ...content, column }];
  });
  return holdings[0]?.kind === 'factCount' ? holdings : undefined;
}
