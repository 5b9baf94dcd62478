import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { visibleTuples } from '../sets/visibility.ts';
import { openTuples } from '../totals/open-tuples.ts';
import type { CompiledQuery } from './compile-query.ts';
import { settle } from './driver.ts';

/** Evaluates the WHERE clause among the default members, and makes it current. Undefined when there is none. */
export async function enterSlicer({ slicer }: CompiledQuery, context: Context): Promise<TupleList | undefined> {
  if (slicer === undefined) return undefined;

  const { execution } = context;
  const mark = context.mark();
  const tuples = await settle(execution, () => {
    context.restore(mark);
    const listed = execution.subcube.restrict(slicer.evaluate(context), context).toList(context);
    return visibleTuples(listed, execution.source);
  });
  const members = tuples.size > 0 ? execution.compounds.membersFor(tuples) : [];
  await settle(execution, () => {
    context.restore(mark);
    context.enterTuple(members);
    for (const member of members) context.enterTuple(withinSubcube(member, context));
    return true;
  });
  context.slicer = context.place();
  return tuples;
}

/**
 * A slicer narrows what the subselects keep. The formula of a calculated member would lift them instead, so one that
 * stands for members of a hierarchy that they restrict gives way to those members.
 */
function withinSubcube(member: Member, context: Context): readonly Member[] {
  const { subcube, compounds } = context.execution;
  if (subcube.isWhole || !member.isCalculated || member.isMeasure) return [];
  const { stored } = openTuples(context, new TupleList([member]));
  return stored.hierarchies.some((hierarchy) => subcube.restricts(hierarchy)) ? compounds.membersFor(stored) : [];
}
