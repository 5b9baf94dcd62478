import type { LevelType } from '@cubewright/udf-sdk';
import type { CallSite } from '../../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types, within } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { onCurrent } from '../../../typing/dependencies.ts';
import { typeIn } from '../../../typing/type.ts';
import { currentPeriod, periodDependencies, periodType } from '../../members/period-member.ts';
import { closest } from '../ancestry.ts';
import { checkLevelOf } from '../checks.ts';
import { stretchOfLevel } from './peers.ts';

export const periodsToDate = defineFunction({
  name: 'PeriodsToDate',
  traits: { isWindow: true },
  summary:
    "The members of a member's level, from the first under its ancestor at a level up to the member itself. " +
    'The member is the current one unless given, and the level the one above it.',
  examples: [
    {
      mdx: 'PeriodsToDate([Time].[Quarter], [Time].[2024].[Q2].[May])',
      gives: '{[Time].[2024].[Q2].[Apr], [Time].[2024].[Q2].[May]}',
    },
  ],
  overloads: [
    overload({
      params: { level: types.level.optional(), member: types.member.optional() },
      returns: types.set,
      resultType: (call) => ({ ...periodType(call), kind: 'set' }),
      dependsOn: periodDependencies,
      predictable: true,
      compile: ({ level, member }, call) => {
        const period = member ?? currentPeriod(level, call);
        return (context) => {
          const last = period(context);
          const top = level === undefined ? last.level.above : level(context);
          if (top !== undefined && !last.isNull) checkLevelOf(last, top, call);
          return toDate(context, top, last);
        };
      },
    }),
  ],
});

export const ytd = toDateFunction('Ytd', 'year', '[Time].[2024].[Q2].[May]', 5);
export const qtd = toDateFunction('Qtd', 'quarter', '[Time].[2024].[Q2].[May]', 2);
export const mtd = toDateFunction('Mtd', 'month', '[Time].[2024].[Q2].[May].[9]', 9);
export const wtd = toDateFunction('Wtd', 'week', '[Time.Weekly].[2024].[10].LastChild', 7);

function toDateFunction(
  name: string,
  unit: 'year' | 'quarter' | 'month' | 'week',
  exampleMember: string,
  exampleCount: number,
): BuiltInFunction {
  const type: LevelType = `${unit}s`;
  const levelOfCube = (call: CallSite<unknown>): Level => {
    const level = call.cube.levels.find((each) => each.type === type && each.hierarchy.dimension.type === 'time');
    if (level !== undefined) return level;
    throw call.error('MDX_ARGUMENT_VALUE', `${name} needs a level of ${type}, and ${call.cube.uniqueName} has none.`);
  };

  return defineFunction({
    name,
    traits: { isWindow: true },
    summary: `The periods from the start of the ${unit} up to a member: the current period, unless one is given.`,
    examples: [{ mdx: `${name}(${exampleMember}).Count`, gives: `${exampleCount}` }],
    overloads: [
      overload({
        params: {},
        returns: types.set,
        resultType: (call) => typeIn('set', levelOfCube(call).hierarchy),
        dependsOn: (call) => onCurrent(levelOfCube(call).hierarchy),
        predictable: true,
        compile: (_, call) => {
          const level = levelOfCube(call);
          return (context) => toDate(context, level, context.currentMember(level.hierarchy, call.span));
        },
      }),
      overload({
        params: { member: types.member },
        returns: within('member', types.set),
        dependsOn: 'arguments',
        predictable: true,
        compile:
          ({ member }, call) =>
          (context) => {
            const last = member(context);
            const { levels, dimension } = last.hierarchy;
            if (dimension.type !== 'time' && !last.isNull) {
              const message = `${name} needs a member of a time dimension, and ${dimension.uniqueName} is not one.`;
              throw call.error('MDX_ARGUMENT_VALUE', message, call.nodes.member);
            }
            const level = levels.find((each) => each.type === type);
            return toDate(context, level, last);
          },
      }),
    ],
  });
}

function toDate(context: Context, level: Level | undefined, member: Member): TupleList {
  if (level === undefined || member.isNull || member.level.depth < level.depth) return TupleList.EMPTY;

  const period = closest(member, (ancestor) => ancestor.level === level);
  return stretchOfLevel(context, [member], period, (peers, [place = 0]) => {
    let start = place;
    while (start > 0 && period?.contains(peers[start - 1]!)) start--;
    return [start, place + 1];
  });
}
