import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { checkDistinct, hierarchiesOfSet } from '../sets/hierarchy-checks.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, type TupleSet } from '../sets/tuple-set.ts';
import { candidates } from '../sparse/candidates.ts';
import { stripsOf } from '../strips/strip.ts';
import { autoExisting } from '../totals/auto-exist.ts';
import { CellGrid } from './cell-grid.ts';
import { ACROSS_AXES, type CompiledQuery } from './compile-query.ts';
import { inSlices, loadNoted } from './driver.ts';
import { guessing } from './guessing.ts';
import { uniteOverRoots } from './root-contexts.ts';

/** A guess at more cells than this costs more than the round trip that it saves. */
const MAX_PREDICTED_CELLS = 100_000;
/** Axes that cross more levels than this are mostly refused once their members are known. */
const MAX_PREDICTED_GRAINS = 200;
/** Probing one shape, and matching its facts, costs as much as evaluating this many stored cells. */
const CELLS_PER_PROBE = 400;
const MOST_WALKED_CELLS = 20_000;

/**
 * The tuples of each axis. Those of a NON EMPTY axis are candidates, some of which may yet turn out empty.
 *
 * While members are missing the axes hold stand-ins. Evaluating the cells of those notes what the real cells will
 * need, so the facts load at the same time as the members.
 */
export async function evaluateAxes(
  query: CompiledQuery,
  slicer: TupleList | undefined,
  context: Context,
): Promise<TupleList[]> {
  const { execution, unknowns } = context;
  for (;;) {
    const before = unknowns.checkpoint();
    const calcs = query.axes.map(({ set }) => set);
    let sets: TupleSet[] = [];
    for (const calc of calcs) sets.push(await inSlices(context, () => guessing(context, () => calc.evaluate(context))));
    if (!unknowns.metSince(before)) {
      sets = uniteOverRoots(calcs, sets, slicer, context);
      sets = sets.map((set) => guessing(context, () => autoExisting(context, set)));
      const hierarchies = [...sets, slicer ?? TupleList.EMPTY].flatMap(hierarchiesOfSet);
      checkDistinct(hierarchies, ACROSS_AXES, query.select.span);
    }

    const lists = sets.map((set, axis) =>
      guessing(context, () => {
        if (!query.axes[axis]!.isNonEmpty) return set.toList(context);
        if (slicer?.size === 0) return TupleList.EMPTY;
        if (isQuickToWalk(sets, context)) return set.toList(context);
        execution.trace?.enterAxis(calcs[axis]!);
        return candidates(context, set, (inner) => inner.cellValue() !== null, sets.toSpliced(axis, 1));
      }),
    );
    if (!unknowns.metSince(before)) return lists;

    const cellCount = lists.reduce((product, list) => product * list.size, 1);
    const isWorthGuessing =
      cellCount <= MAX_PREDICTED_CELLS &&
      unloadedGrains(lists.filter((_, axis) => !query.axes[axis]!.isNonEmpty)) <= MAX_PREDICTED_GRAINS;
    if (execution.settings.predictLoads && isWorthGuessing) await new CellGrid(lists, context).sweep();
    await loadNoted(execution);
  }
}

/** A small pivot of stored cells has many shapes for its size, and evaluating it whole costs less than probing each. */
function isQuickToWalk(sets: readonly TupleSet[], context: Context): boolean {
  const { sparseEvaluation, maxCells, maxTuples } = context.execution.settings;
  if (sparseEvaluation === 'always') return false;
  const lists: TupleList[] = [];
  for (const factor of sets.flatMap(factorsOf)) {
    if (factor.kind === 'level' && !context.navigator.hasLevelMembers(factor.level, factor.under)) return false;
    lists.push(factor.toList(context));
  }
  const cellCount = lists.reduce((product, list) => product * list.size, 1);
  if (cellCount === 0 || cellCount > Math.min(MOST_WALKED_CELLS, maxCells, maxTuples)) return false;

  const isSpecial = ({ nature }: Member): boolean => nature === 'calculated' || nature === 'stand-in';
  if (context.members.some(isSpecial) || lists.some(({ members }) => members.some(isSpecial))) return false;
  return cellCount <= lists.reduce((product, list) => product * stripsOf(list).length, CELLS_PER_PROBE);
}

/** How many combinations of levels that are not loaded the lists cross. */
function unloadedGrains(lists: readonly TupleList[]): number {
  const levels = new Set(
    lists.flatMap(({ members }) => members.filter((member) => member.isStandIn).map(({ level }) => level)),
  );
  const counts = new Map<number, number>();
  for (const { hierarchy } of levels) counts.set(hierarchy.slot, (counts.get(hierarchy.slot) ?? 0) + 1);
  return [...counts.values()].reduce((product, count) => product * count, 1);
}
