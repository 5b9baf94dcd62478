import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../../compile/call-site.ts';
import { type BuiltInOverload, defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { columnOf } from '../checks.ts';
import type { End } from '../sorting/extremes.ts';
import { byChildren, byExtremes, type Expand } from './drill.ts';
import { drillMembers } from './member-drill.ts';

const SETS = { set: types.set, targets: types.set } as const;
const RANKING = { count: types.integer, value: types.value.over('set').orCurrentCell() } as const;
const HIERARCHY = types.hierarchy.doc('The hierarchy to drill, if not that of the targets.').optional();
const FLAG = types
  .symbol('RECURSIVE', 'INCLUDE_CALC_MEMBERS')
  .doc('RECURSIVE drills the added tuples too. INCLUDE_CALC_MEMBERS adds calculated children.')
  .optional();
const FLAGS = { flag: FLAG, otherFlag: FLAG } as const;

interface DrillArguments {
  readonly set: Evaluate<TupleList>;
  readonly targets: Evaluate<TupleList>;
  readonly hierarchy?: Evaluate<Hierarchy>;
  readonly flag?: string;
  readonly otherFlag?: string;
}

export const drilldownMember = defineFunction({
  name: 'DrilldownMember',
  summary: 'A set with children after each of its members that is in a second set.',
  examples: [{ mdx: 'DrilldownMember({[Time].[2023], [Time].[2024]}, {[Time].[2024]}).Count', gives: '6' }],
  overloads: toAllChildren({ collapses: false }),
});

export const toggleDrillState = defineFunction({
  name: 'ToggleDrillState',
  summary: 'Drills a set up at each member of a second set that its descendants follow, and down at the others.',
  examples: [
    {
      mdx: 'ToggleDrillState({[Time].[2023], [Time].[2023].Children, [Time].[2024]}, {[Time].[2023]})',
      gives: '{[Time].[2023], [Time].[2024]}',
    },
  ],
  overloads: toAllChildren({ collapses: true }),
});

export const drilldownMemberTop = defineFunction({
  name: 'DrilldownMemberTop',
  summary: 'A set with the children that have the greatest values after each of its members that is in a second set.',
  examples: [
    {
      mdx: 'DrilldownMemberTop({[Time].[2024].[Q2]}, {[Time].[2024].[Q2]}, 1, [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q2], [Time].[2024].[Q2].[May]}',
    },
  ],
  overloads: toExtremes('Top'),
});

export const drilldownMemberBottom = defineFunction({
  name: 'DrilldownMemberBottom',
  summary: 'A set with the children that have the least values after each of its members that is in a second set.',
  examples: [
    {
      mdx: 'DrilldownMemberBottom({[Time].[2024].[Q1]}, {[Time].[2024].[Q1]}, 1, [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q1], [Time].[2024].[Q1].[Feb]}',
    },
  ],
  overloads: toExtremes('Bottom'),
});

export const drillupMember = defineFunction({
  name: 'DrillupMember',
  summary: 'A set without the descendants that follow each of its members that is in a second set.',
  examples: [
    { mdx: 'DrillupMember({[Time].[2024], [Time].[2024].Children}, {[Time].[2024]})', gives: '{[Time].[2024]}' },
  ],
  overloads: [
    overload({
      params: SETS,
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile:
        ({ set, targets }) =>
        (context) =>
          drillMembers(context, set(context), { targets: targets(context), collapses: true }),
    }),
  ],
});

// Mondrian has the flags straight after the other arguments. Excel has the place of a hierarchy between them.

function toAllChildren({ collapses }: { collapses: boolean }): BuiltInOverload[] {
  const shared = {
    dependsOn: 'arguments',
    returns: sameAs('set'),
    predictable: true,
    compile: (args: DrillArguments, call: CallSite<unknown>) => compileDrill(args, call, collapses, (_, all) => all),
  } as const;
  return [
    overload({ params: { ...SETS, ...FLAGS }, ...shared }),
    overload({ params: { ...SETS, hierarchy: HIERARCHY, ...FLAGS }, ...shared }),
  ];
}

function toExtremes(end: End): BuiltInOverload[] {
  return [
    overload({
      params: { ...SETS, ...RANKING, ...FLAGS },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile: (args, call) => compileDrill(args, call, false, narrowing(end, args)),
    }),
    overload({
      params: { ...SETS, ...RANKING, hierarchy: HIERARCHY, ...FLAGS },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile: (args, call) => compileDrill(args, call, false, narrowing(end, args)),
    }),
  ];
}

type Narrow = (context: Context, allChildren: Expand) => Expand;

function narrowing(end: End, args: { count: Evaluate<number | null>; value: Evaluate<CellValue> }): Narrow {
  return (context, all) => byExtremes(context, all, { end, count: args.count(context) ?? 0, value: args.value });
}

function compileDrill(
  { set, targets, hierarchy, flag, otherFlag }: DrillArguments,
  call: CallSite<unknown>,
  collapses: boolean,
  narrow: Narrow,
): Evaluate<TupleList> {
  const flags = [flag, otherFlag];
  return (context) => {
    const list = set(context);
    if (list.size === 0) return list;
    return drillMembers(context, list, {
      targets: targets(context),
      column: hierarchy && columnOf(hierarchy(context), list.hierarchies, call),
      expand: narrow(context, byChildren(context, flags.includes('INCLUDE_CALC_MEMBERS'))),
      collapses,
      isRecursive: flags.includes('RECURSIVE'),
    });
  };
}
