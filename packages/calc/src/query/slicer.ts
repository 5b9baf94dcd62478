import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { visibleTuples } from '../sets/visibility.ts';
import { formulaOfMember, movesWith } from '../totals/additivity.ts';
import { unionsWithin } from '../totals/open-tuples.ts';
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
  context.slicerUnions = await settle(execution, () => {
    context.restore(mark);
    context.enterTuple(members);
    return execution.subcube.isWhole ? [] : members.flatMap((member) => filteringUnions(member, context));
  });
  context.slicer = context.place();
  context.sliced = tuples.hierarchies;
  return tuples;
}

/**
 * A union in the slicer narrows what the subselects keep, where its formula would lift them. One that moves with the
 * cell, such as `Aggregate(Ytd())`, is no filter but a calculation.
 */
function filteringUnions(member: Member, context: Context): Member[] {
  const others = context.execution.cube.hierarchies.filter((hierarchy) => hierarchy !== member.hierarchy);
  return member.isCalculated && !movesWith(formulaOfMember(member), others) ? unionsWithin(context, member) : [];
}
