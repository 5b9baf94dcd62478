import { type BuiltInOverload, defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Member } from '../../../model/member.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { columnOf } from '../checks.ts';
import type { End } from '../sorting/extremes.ts';
import { byChildren, byExtremes, drillEach, INCLUDE_CALC_MEMBERS, isDrilled } from './drill.ts';

export const drilldownLevel = defineFunction({
  name: 'DrilldownLevel',
  summary: 'A set with the children of each member of a level after it, unless a descendant follows it already.',
  examples: [
    {
      mdx: 'DrilldownLevel({[Time].[2024], [Time].[2024].[Q1]})',
      gives:
        '{[Time].[2024], [Time].[2024].[Q1], [Time].[2024].[Q1].[Jan], [Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].[Mar]}',
    },
  ],
  overloads: [
    overload({
      params: {
        set: types.set,
        level: types.level.doc('The deepest in the set unless given.').optional(),
        index: types.integer.doc('Without a level, drills this position, from 0, of every tuple.').optional(),
        flag: INCLUDE_CALC_MEMBERS,
      },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set, level, index, flag }) =>
        (context) => {
          const list = set(context);
          const expand = byChildren(context, flag !== undefined);
          if (index !== undefined && level === undefined) {
            const column = index(context) ?? -1;
            return column >= 0 && column < list.arity ? drillEach(context, list, column, expand, () => true) : list;
          }
          const target = level?.(context);
          // As in Mondrian, a level of another hierarchy counts by its depth.
          const column = target === undefined ? 0 : Math.max(0, list.hierarchies.indexOf(target.hierarchy));
          const depth = target?.depth ?? rangeOver(list, (member) => member.level.depth).greatest;
          const isChosen = (at: number): boolean =>
            list.member(at, column).level.depth === depth && !isDrilled(list, at, column);
          return drillEach(context, list, column, expand, isChosen);
        },
    }),
  ],
});

export const drilldownLevelTop = defineFunction({
  name: 'DrilldownLevelTop',
  summary: 'A set with the children that have the greatest values after each member, or after each member of a level.',
  examples: [
    {
      mdx: 'DrilldownLevelTop({[Time].[2024].[Q2]}, 1, , [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q2], [Time].[2024].[Q2].[May]}',
    },
  ],
  overloads: [drilldownLevelTo('Top')],
});

export const drilldownLevelBottom = defineFunction({
  name: 'DrilldownLevelBottom',
  summary: 'A set with the children that have the least values after each member, or after each member of a level.',
  examples: [
    {
      mdx: 'DrilldownLevelBottom({[Time].[2024].[Q1]}, 1, , [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q1], [Time].[2024].[Q1].[Feb]}',
    },
  ],
  overloads: [drilldownLevelTo('Bottom')],
});

export const drillupLevel = defineFunction({
  name: 'DrillupLevel',
  summary: 'A set without the members below a level. With no level, the deepest of several levels goes.',
  examples: [{ mdx: 'DrillupLevel({[Time].[2024], [Time].[2024].Children})', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { set: types.set, level: types.level.optional() },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile:
        ({ set, level }, call) =>
        (context) => {
          const list = set(context);
          if (list.size === 0) return list;
          if (level === undefined) {
            const { least, greatest } = rangeOver(list, (member) => member.depth);
            return least === greatest ? list : list.filter((index) => list.member(index).depth < greatest);
          }
          const { hierarchy, depth } = level(context);
          const column = columnOf(hierarchy, list.hierarchies, call);
          return list.filter((index) => list.member(index, column).level.depth <= depth);
        },
    }),
  ],
});

function drilldownLevelTo(end: End): BuiltInOverload {
  return overload({
    params: {
      set: types.set,
      count: types.integer,
      level: types.level.optional(),
      value: types.value.over('set').orCurrentCell(),
      flag: INCLUDE_CALC_MEMBERS,
    },
    returns: sameAs('set'),
    dependsOn: 'arguments',
    compile:
      ({ set, count, level, value, flag }, call) =>
      (context) => {
        const list = set(context);
        if (list.size === 0) return list;
        const target = level?.(context);
        const column = target === undefined ? 0 : columnOf(target.hierarchy, list.hierarchies, call);
        const children = byChildren(context, flag !== undefined);
        const expand = byExtremes(context, children, { end, count: count(context) ?? 0, value });
        const isChosen = (at: number): boolean => target === undefined || list.member(at, column).level === target;
        return drillEach(context, list, column, expand, isChosen);
      },
  });
}

/** The range of the depths of the tuples' first members. */
function rangeOver(list: TupleList, depthOf: (member: Member) => number): { least: number; greatest: number } {
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < list.size; index++) {
    const depth = depthOf(list.member(index));
    least = Math.min(least, depth);
    greatest = Math.max(greatest, depth);
  }
  return { least, greatest };
}
