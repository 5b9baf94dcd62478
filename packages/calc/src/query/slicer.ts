import type { Context } from '../evaluation/context.ts';
import { openTuples } from '../facts/open-tuples.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { visibleTuples } from '../source/visibility.ts';
import type { CompiledQuery } from './compile-query.ts';
import { settle } from './driver.ts';

/** Evaluates the WHERE clause among the default members, and makes it current. Undefined when there is none. */
export async function enterSlicer({ slicer }: CompiledQuery, context: Context): Promise<TupleList | undefined> {
  if (slicer === undefined) return undefined;

  const { statement } = context;
  const mark = context.mark();
  const tuples = await settle(statement, () => {
    context.restore(mark);
    const listed = statement.subcube.restrict(slicer.evaluate(context), context).toList(context);
    return visibleTuples(listed, statement.source);
  });
  const members = tuples.size > 0 ? statement.compounds.membersFor(tuples) : [];
  await settle(statement, () => {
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
  const { subcube, compounds } = context.statement;
  if (subcube.isWhole || !member.isCalculated || member.isMeasure) return [];
  const { stored } = openTuples(context, new TupleList([member]));
  return stored.hierarchies.some((hierarchy) => subcube.restricts(hierarchy)) ? compounds.membersFor(stored) : [];
}
