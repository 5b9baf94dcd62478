import type { CallSite } from '../../compile/call-site.ts';
import { defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import { compoundOf } from '../../facts/compound.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { nameFor } from '../../sets/visibility.ts';
import { membersInContext } from '../../totals/members-in-context.ts';
import { onCurrent } from '../../typing/dependencies.ts';
import { hierarchyOfType } from '../../typing/type.ts';
import { checkIsTime } from './timelines.ts';

export const currentPeriods = defineFunction({
  name: 'CurrentPeriods',
  summary:
    'The periods of a time hierarchy that the cell stands for: its current member, or those that a slicer, a ' +
    'subselect or an Aggregate member keeps of it.',
  examples: [{ mdx: 'CurrentPeriods([Time])', gives: '{[Time].[All Time]}' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.set),
      dependsOn: ({ nodes }) =>
        onCurrent(...(hierarchyOfType(nodes.hierarchy.type)?.dimension.hierarchies ?? [undefined])),
      composition: () => ({ kind: 'inContext' }),
      compile: ({ hierarchy }, call) => {
        const known = hierarchyOfType(call.nodes.hierarchy.type);
        if (known !== undefined) checkIsTime(known, call);
        return (context) => new TupleList(periodsInContext(context, hierarchy(context), call));
      },
    }),
  ],
});

function periodsInContext(context: Context, hierarchy: Hierarchy, call: CallSite<unknown>): readonly Member[] {
  const { execution } = context;
  const periods = membersInContext(context, hierarchy);
  const name = (element: Hierarchy): string => nameFor(element, execution.source);
  if (periods === undefined) {
    throw call.error(
      'MDX_ARGUMENT_VALUE',
      `The current member of ${name(hierarchy)} is a formula, and no union of periods.`,
    );
  }

  const filters = [
    ...context.shape.lift.filters().map(({ tuples }) => tuples),
    ...tuplesOfCompound(context, hierarchy),
  ];
  if (periods.length > 1 && filters.some((tuples) => pairsPeriods(tuples, hierarchy))) {
    const message =
      `A filter pairs periods of ${name(hierarchy)} with different members of another hierarchy. ` +
      'A time calculation takes all those periods with all those members.';
    execution.warn({ code: 'MDX_PERIODS_IN_TUPLES', message, span: call.span });
  }
  for (const other of hierarchy.dimension.hierarchies) {
    if (other === hierarchy || !holdsYears(context, other)) continue;
    const message = `A time calculation moves along ${name(hierarchy)}, while the periods of ${name(other)} stay as they are.`;
    execution.warn({ code: 'MDX_PERIODS_STAY', message, span: call.span });
  }
  return periods;
}

function tuplesOfCompound({ members }: Context, { slot }: Hierarchy): (readonly Member[])[][] {
  const list = compoundOf(members[slot]!)?.projectOn(members).tuples;
  return list && list.arity > 1 ? [Array.from({ length: list.size }, (_, index) => list.tuple(index))] : [];
}

/** Whether the tuples are anything but every one of their periods with every one of their rests. */
function pairsPeriods(tuples: readonly (readonly Member[])[], hierarchy: Hierarchy): boolean {
  const count = (keeps: (member: Member) => boolean): number =>
    new Set(tuples.map((tuple) => JSON.stringify(tuple.filter(keeps).map(({ uniqueName }) => uniqueName)))).size;
  const isPeriod = (member: Member): boolean => member.hierarchy === hierarchy;
  if (tuples.every((tuple) => tuple.length < 2)) return false;
  return count(isPeriod) * count((member) => !isPeriod(member)) !== count(() => true);
}

/** A hierarchy of weekdays may stay as it is. One of years and weeks holds the cell where it was. */
function holdsYears(context: Context, hierarchy: Hierarchy): boolean {
  if (!hierarchy.levels.some(({ type }) => type === 'years')) return false;
  const isKeptBySubselect = context.shape.lift.filters().some(({ hierarchies }) => hierarchies.includes(hierarchy));
  return isKeptBySubselect || !context.members[hierarchy.slot]!.isAll;
}
