import { calcError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import { KeptAxis } from '../facts/kept-axis.ts';
import { withoutMeasures } from '../facts/tuple-union.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { opaqueMemberOf, openTuples } from '../totals/open-tuples.ts';
import type { CompiledQuery } from './compile-query.ts';

/** What the axes of a subselect keep, once they are evaluated. Measures hold no facts of their own, and restrict nothing. */
export function keptAxes(query: CompiledQuery, lists: readonly TupleList[], context: Context): KeptAxis[] {
  const isVisual = !query.select.nonVisual;
  return lists.flatMap((list, index) => {
    const { set, clause } = query.axes[index]!;
    // `-{}` is everything, of no hierarchy in particular.
    if (set.traits?.isComplement && set.type.isNothing) return [];
    const members = withoutMeasures(list);
    if (list.size > 0 && members.size === 0) return [];

    const { stored, opaque } = openTuples(context, members);
    if (opaque.size > 0) {
      const { uniqueName } = opaqueMemberOf(context, opaque.tuple(0));
      const message = `A subselect cannot keep ${uniqueName}: it is calculated, and is not a union of stored members.`;
      throw calcError('MDX_CALCULATED_IN_SUBSELECT', message, clause.expression.span);
    }

    const declared = (set.type.hierarchies ?? []).flatMap((each) =>
      each === undefined || each.slot === 0 ? [] : each,
    );
    return KeptAxis.ofTuples(stored, stored.size > 0 ? stored.hierarchies : declared, isVisual);
  });
}
