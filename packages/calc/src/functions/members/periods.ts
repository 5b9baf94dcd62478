import {
  type BuiltInFunction,
  type BuiltInOverload,
  defineFunction,
  overload,
  types,
  within,
} from '../../compile/define.ts';
import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import type { Navigator } from '../../sets/navigator.ts';
import { realMember } from '../../sets/tuple-key.ts';
import { checkLevelOf } from '../sets/checks.ts';
import { ancestorAt, cousinUnder } from './lineage.ts';
import { currentPeriod, periodDependencies, periodType } from './period-member.ts';

const MEMBER = types.member.optional().doc("The current member of the level's hierarchy, or of time, unless given.");

/** `end` is an index among the descendants: 0 for the first, -1 for the last. */
function boundary(end: 0 | -1): BuiltInOverload {
  return overload({
    params: { level: types.level.optional().doc('The level below the member, unless given.'), member: MEMBER },
    returns: types.member,
    resultType: periodType,
    dependsOn: periodDependencies,
    compile: ({ level, member }, call) => {
      const period = member ?? currentPeriod(level, call);
      return (context) => {
        const start = period(context);
        const wanted = level === undefined ? start.level.below : level(context);
        if (wanted === undefined) return start.hierarchy.nullMember;
        if (member === undefined && start.hierarchy.dimension.type !== 'time') {
          throw call.error('MDX_HIERARCHY_MISMATCH', `${wanted.uniqueName} is not a level of time, so name a member.`);
        }
        checkLevelOf(start, wanted, call);
        const periods = descendantsAt(context.navigator, start, wanted);
        return periods.at(end === 0 && start.isAll && periods[0]?.isUndated ? 1 : end) ?? start.hierarchy.nullMember;
      };
    },
  });
}

function descendantsAt(navigator: Navigator, member: Member, level: Level): readonly Member[] {
  if (member.level === level) return [member];
  const real = realMember(member);
  if (real.isNull || real.isCalculated || level.depth < real.level.depth) return [];
  const areChildren = real.level.below === level && !level.isRagged;
  return areChildren ? navigator.children(real) : navigator.levelMembers(level, real);
}

const openingPeriod = defineFunction({
  name: 'OpeningPeriod',
  summary: 'The first descendant of a member at a level.',
  examples: [{ mdx: 'OpeningPeriod([Time].[Month], [Time].[2024])', gives: '[Time].[2024].[Q1].[Jan]' }],
  overloads: [boundary(0)],
});

const closingPeriod = defineFunction({
  name: 'ClosingPeriod',
  summary: 'The last descendant of a member at a level. Of a member alone, its last child.',
  examples: [{ mdx: 'ClosingPeriod([Time].[Month], [Time].[2024])', gives: '[Time].[2024].[Q4].[Dec]' }],
  overloads: [
    boundary(-1),
    overload({
      params: { member: types.member },
      returns: within('member', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member }) =>
        (context) => {
          const start = member(context);
          return context.navigator.children(start).at(-1) ?? start.hierarchy.nullMember;
        },
    }),
  ],
});

const parallelPeriod = defineFunction({
  name: 'ParallelPeriod',
  summary: 'The member that has the same place in an earlier period of a level, such as the same month a year ago.',
  examples: [{ mdx: 'ParallelPeriod([Time].[Year], 1, [Time].[2024].[Q2].[May])', gives: '[Time].[2023].[Q2].[May]' }],
  overloads: [
    overload({
      params: {
        level: types.level.optional().doc("The level of the member's parent, unless given."),
        periods: types.integer.optional().doc('How many periods earlier; 1 unless given.'),
        member: MEMBER,
      },
      returns: types.member,
      resultType: periodType,
      dependsOn: periodDependencies,
      compile: ({ level, periods, member }, call) => {
        const period = member ?? currentPeriod(level, call);
        return (context) => {
          const { navigator } = context;
          const start = period(context);
          const wanted = level?.(context);
          if (wanted !== undefined) checkLevelOf(start, wanted, call);
          const lag = periods === undefined ? 1 : periods(context);
          if (lag === null) return start.hierarchy.nullMember;
          const ancestor = wanted === undefined ? navigator.parent(start) : ancestorAt(navigator, start, wanted);
          return cousinUnder(navigator, start, navigator.lead(ancestor, -lag));
        };
      },
    }),
  ],
});

export const periodFunctions: readonly BuiltInFunction[] = [openingPeriod, closingPeriod, parallelPeriod];
