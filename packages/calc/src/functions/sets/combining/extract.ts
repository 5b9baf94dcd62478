import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import { type Calc, unconverted } from '../../../evaluation/calc.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { Member } from '../../../model/member.ts';
import { checkDistinct } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { hierarchyOfType } from '../../../typing/type.ts';
import { columnOf } from '../checks.ts';

export const extract = defineFunction({
  name: 'Extract',
  summary: 'The tuples of a set cut down to some hierarchies, in the order given, without duplicates.',
  examples: [
    { mdx: 'Extract([Time].[2024].Children * [Product].[Guitars], [Product])', gives: '{[Product].[Guitars]}' },
  ],
  overloads: [
    overload({
      params: { set: types.set, hierarchy: types.hierarchy, more: types.hierarchy.many() },
      returns: types.set,
      resultType: (call) => ({ kind: 'set', hierarchies: wantedBy(call) }),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set }, call) => {
        const wanted = wantedBy(call);
        return (context) => {
          const list = set(context);
          if (list.size === 0) return list;
          const columns = wanted.map((hierarchy) => columnOf(hierarchy, list.hierarchies, call));
          const members: Member[] = [];
          for (let index = 0; index < list.size; index++) {
            for (const column of columns) members.push(list.member(index, column));
          }
          return new TupleList(members, columns.length).distinct();
        };
      },
    }),
  ],
});

function wantedBy(call: CallSite<{ set: Calc; hierarchy: Calc; more: readonly Calc[] }>): Hierarchy[] {
  const { set, hierarchy, more } = call.nodes;
  const present = set.type.hierarchies;
  const wanted = [hierarchy, ...more].map((node) => {
    const named = unconverted(node).element?.kind;
    const known = named === 'hierarchy' || named === 'dimension' ? hierarchyOfType(node.type) : undefined;
    if (known === undefined) throw call.error('MDX_ARGUMENT_TYPE', 'Extract needs the name of a hierarchy here.', node);
    if (present?.every(Boolean)) columnOf(known, present, call);
    return known;
  });
  checkDistinct(wanted, 'in Extract', call.span);
  return wanted;
}
