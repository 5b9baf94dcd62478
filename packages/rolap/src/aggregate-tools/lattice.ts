import { rewrite } from '../aggregates/routing/rewrite.ts';
import { attempt, Unfit } from '../aggregates/unfit.ts';
import { isDistinctCount } from '../cells/planning/parts.ts';
import { builtSummary, type Design, designFor, isFactColumn, keysOf, tidied, withoutJoins } from './design.ts';
import type { Survey } from './survey.ts';
import type { CubeDemand } from './trace.ts';

/** The whole lattice is too large to weigh. The statements' own designs are always weighed, and this many unions. */
const MAX_UNIONS = 400;

export interface Option {
  readonly design: Design;
  readonly rows: number;
  /** The statements that it can answer. */
  readonly serves: readonly CubeDemand[];
}

/** The points of the lattice that are worth weighing: the least for each statement, and unions of those. */
export async function optionsFor(demands: readonly CubeDemand[], survey: Survey, maxRows: number): Promise<Option[]> {
  const seen = new Set<string>();
  const options: Option[] = [];
  const consider = async (design: Design): Promise<void> => {
    const key = JSON.stringify([
      design.cube.name,
      keysOf(design).map(({ id }) => id),
      design.measures.map(({ measure }) => measure.index),
    ]);
    if (seen.has(key)) return;
    seen.add(key);
    const rows = await survey.rows(design);
    if (rows > maxRows) return;
    const summary = builtSummary(design, 'option');
    const serves = demands.filter(
      ({ cube, demand }) => cube === design.cube && !(attempt(() => rewrite(demand, summary)) instanceof Unfit),
    );
    options.push({ design, rows, serves });
  };

  for (const demand of demands) {
    const least = designFor(demand);
    const repeating = await survey.repeating(least);
    const design = withoutJoins(least, (table) => repeating.includes(table));
    await consider(design);
    await consider(countingFromKeys(design));
  }

  // A stored distinct count serves only its own grain, so it is no use in a union. The list grows as it is walked.
  const rollsUp = ({ design }: Option): boolean => !design.measures.some(isDistinctCount);
  const seeds = options.filter(rollsUp).sort((a, b) => b.serves.length - a.serves.length);
  const limit = options.length + MAX_UNIONS;
  for (const option of options) {
    const { design } = option;
    for (const seed of rollsUp(option) ? seeds : []) {
      if (options.length >= limit) return options;
      if (seed.design.cube === design.cube) await consider(union(design, seed.design));
    }
  }
  return options;
}

/** The design grouped by the counted columns too, from which distinct counts follow at any coarser grain. */
function countingFromKeys(design: Design): Design {
  const counted = design.measures.filter(isDistinctCount).flatMap(({ argument }) => argument ?? []);
  const measures = design.measures.filter((measure) => !isDistinctCount(measure));
  return tidied({ ...design, columns: [...design.columns, ...counted.filter(isFactColumn)], measures });
}

function union(a: Design, b: Design): Design {
  return tidied({ ...a, levels: [...a.levels, ...b.levels], columns: [...a.columns, ...b.columns] });
}
