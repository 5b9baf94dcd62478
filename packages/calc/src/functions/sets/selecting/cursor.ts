import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Calc, Evaluate } from '../../../evaluation/calc.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { VOLATILE } from '../../../typing/dependencies.ts';

export const current = defineFunction({
  name: 'Current',
  syntax: 'property',
  summary: 'The member or tuple that a walk over a named set, or over a set named with AS, has come to.',
  examples: [{ mdx: 'Generate([Time].[2024].Children AS q, q.Current.Name, "/")', gives: '"Q1/Q2/Q3/Q4"' }],
  overloads: [
    overload({
      params: { set: types.set },
      returns: types.any,
      resultType: ({ nodes: { set } }) => ({
        kind: isOfMembers(set) ? 'member' : 'tuple',
        hierarchies: set.type.hierarchies,
      }),
      dependsOn: () => VOLATILE,
      compile: ({ set }, call) => {
        const ordinal = compileCursor('Current', set, call);
        const { nullMember } = call.nodes.set.type.hierarchies?.[0] ?? call.cube.measuresHierarchy;
        const isMember = isOfMembers(call.nodes.set);
        return (context) => {
          const list = set(context);
          const tuple = list.size > 0 ? list.tuple(ordinal(context)) : [nullMember];
          return isMember ? tuple[0] : tuple;
        };
      },
    }),
  ],
});

export const currentOrdinal = defineFunction({
  name: 'CurrentOrdinal',
  syntax: 'property',
  traits: { inheritsFormat: true },
  summary: 'The position, from 0, that a walk over a named set, or over a set named with AS, has come to.',
  examples: [
    {
      mdx: 'Filter([Time].[2024].Children AS q, q.CurrentOrdinal >= 2)',
      gives: '{[Time].[2024].[Q3], [Time].[2024].[Q4]}',
    },
  ],
  overloads: [
    overload({
      params: { set: types.set },
      returns: types.integer,
      dependsOn: () => VOLATILE,
      compile: ({ set }, call) => compileCursor('CurrentOrdinal', set, call),
    }),
  ],
});

function isOfMembers({ type }: Calc): boolean {
  return type.hierarchies?.length === 1;
}

function compileCursor(name: string, set: Evaluate<TupleList>, call: CallSite<{ set: Calc }>): Evaluate<number> {
  if (call.nodes.set.namedSet === undefined) {
    throw call.error('MDX_ARGUMENT_TYPE', `${name} needs a named set. Name this one with AS.`, call.nodes.set);
  }
  call.execution.usesCursors = true;
  return (context) => context.cursors.get(set(context)) ?? 0;
}
