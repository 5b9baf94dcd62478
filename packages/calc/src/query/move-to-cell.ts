import type { Context } from '../evaluation/context.ts';
import type { TupleList } from '../sets/tuple-list.ts';

/** Makes the tuples of a cell current, where those of another are. Knowing which that is saves moving on every axis. */
export function moveToCell(context: Context, axes: readonly TupleList[], ordinal: number, from = -1): void {
  let rest = ordinal;
  let restBefore = from;
  for (let index = 0; index < axes.length && rest !== restBefore; index++) {
    const axis = axes[index]!;
    context.moveTo(axis, rest % axis.size);
    rest = Math.floor(rest / axis.size);
    restBefore = Math.floor(restBefore / axis.size);
  }
}
