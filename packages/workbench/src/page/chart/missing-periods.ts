// A table may lack periods: they are empty, or filtered out, or their year is not opened. A line must not step from
// December 2023 to January 2025 as if they were neighbours, so the cube is asked what lies between.

import { quoteName } from '@cubewright/mdx-parser';
import type { JsonMember, QueryResponse } from '../../api/types.ts';
import type { Pivot } from '../table/pivot.ts';
import { fullNameOf } from '../view/member-names.ts';
import { groupBy, type Source } from './readings.ts';

export async function missingPeriods(
  pivot: Pivot,
  cube: string,
  query: (mdx: string) => Promise<QueryResponse>,
): Promise<Source['missing']> {
  const missing = new Map<string, readonly string[]>();
  for (const periods of levelsOfTime(pivot)) {
    const range = `${periods[0]!.uniqueName} : ${periods.at(-1)!.uniqueName}`;
    const { axes, members } = await query(`SELECT {} ON 0, ${range} ON 1 FROM ${quoteName(cube)}`);
    const shown = new Set(periods.map(({ uniqueName }) => uniqueName));
    let run: string[] = [];
    for (const index of axes[1]!.tuples.flat()) {
      const { uniqueName, isBlank } = members[index]!;
      if (shown.has(uniqueName)) {
        missing.set(uniqueName, run);
        run = [];
      } else if (!isBlank) run.push(fullNameOf(index, members));
    }
  }
  return missing;
}

/** The table's periods in their order, a list for each level that has several. */
function levelsOfTime({ rows, columns }: Pivot): JsonMember[][] {
  return [rows, columns].flatMap(({ hierarchies, positions }) =>
    hierarchies.flatMap((_, at) => {
      const periods = [...new Set(positions.map((position) => position[at]!.member))]
        .filter(({ timeOrder, isBlank }) => timeOrder !== undefined && !isBlank)
        .sort((a, b) => a.timeOrder! - b.timeOrder!);
      return groupBy(periods, ({ depth }) => depth).filter(({ length }) => length > 1);
    }),
  );
}
