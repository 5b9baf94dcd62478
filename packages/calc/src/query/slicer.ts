import type { Context } from '../evaluation/context.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { visibleTuples } from '../source/visibility.ts';
import type { CompiledQuery } from './compile-query.ts';
import { settle } from './driver.ts';

/** Evaluates the WHERE clause among the default members, and makes it current. Undefined when there is none. */
export async function enterSlicer({ slicer }: CompiledQuery, context: Context): Promise<TupleList | undefined> {
  if (slicer === undefined) return undefined;

  const mark = context.mark();
  const tuples = await settle(context.statement, () => {
    context.restore(mark);
    return visibleTuples(slicer.evaluate(context).toList(context), context.statement.source);
  });
  if (tuples.size > 0) context.enterTuple(context.statement.compounds.membersFor(tuples));
  context.slicerMembers = [...context.members];
  return tuples;
}
