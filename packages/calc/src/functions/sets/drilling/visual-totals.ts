import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { identityOf, realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { membersOnly } from '../checks.ts';
import { endOfRun, isDrilled } from './drill.ts';
import { visualTotal } from './visual-total.ts';

export const visualTotals = defineFunction({
  name: 'VisualTotals',
  summary: 'A set in which each member that its descendants follow is the total of just those descendants.',
  examples: [
    {
      mdx: 'VisualTotals({[Time].[2024], [Time].[2024].[Q1]}, "* so far").Item(0).Name',
      gives: '"2024 so far"',
    },
  ],
  overloads: [
    overload({
      params: {
        set: types.set,
        pattern: types.string.doc("The name of a total. `*` is the member's name, and `**` a star.").optional(),
      },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile: ({ set, pattern }, call) => {
        const membersOf = membersOnly('VisualTotals', call);
        const made = call.execution.perRun(() => new Map<string, Member>());
        return (context) => {
          const before = context.unknowns.checkpoint();
          const list = set(context);
          const naming = pattern?.(context) ?? undefined;
          const members = membersOf(list);
          if (context.unknowns.metSince(before)) return list;
          return new TupleList(members.map((member, index) => (isTotalled(list, index) ? totalAt(index) : member)));

          function totalAt(index: number): Member {
            const real = realMember(list.member(index));
            const parts = partsOf(context, list, index);
            const name = naming?.replace(/\*\*?/g, (stars) => (stars === '*' ? real.name : '*'));
            const key = JSON.stringify([name, [real, ...parts.members].map(identityOf)]);
            const total = made.value.get(key) ?? visualTotal(real, parts, name, call.execution);
            made.value.set(key, total);
            return total;
          }
        };
      },
    }),
  ],
});

/** A total that was given a name is a member of its own, and is not totalled again. */
function isTotalled(list: TupleList, index: number): boolean {
  const member = list.member(index);
  return isDrilled(list, index, 0) && member.name === realMember(member).name;
}

/** The descendants that follow a member. A total among them is left out, as its own parts are there. */
function partsOf({ budget }: Context, list: TupleList, index: number): TupleList {
  const parts: Member[] = [];
  for (let at = index + 1, end = endOfRun(list, index, 0); at < end; at++) {
    budget.step();
    if (isTotalled(list, at)) continue;
    parts.push(list.member(at));
    at = endOfRun(list, at, 0) - 1;
  }
  return new TupleList(parts);
}
