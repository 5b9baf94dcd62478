import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import type { Member } from '../../../model/member.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { checkLevelOf, membersOnly } from '../checks.ts';
import { SetBuilder } from '../combining/set-builder.ts';
import { type Descent, descend } from './descent.ts';

/** For each flag, whether it keeps the members above, at and below the given level or depth. */
const SIDES = {
  SELF: [false, true, false],
  AFTER: [false, false, true],
  BEFORE: [true, false, false],
  BEFORE_AND_AFTER: [true, false, true],
  SELF_AND_AFTER: [false, true, true],
  SELF_AND_BEFORE: [true, true, false],
  SELF_BEFORE_AFTER: [true, true, true],
} as const;

type Flag = keyof typeof SIDES | 'LEAVES';

const FLAG = types
  .symbol<Flag>(...(Object.keys(SIDES) as Flag[]), 'LEAVES')
  .doc('Keeps the members at (SELF, the default), above (BEFORE) or below (AFTER) that place, or the childless ones.')
  .optional();

export const descendants = defineFunction({
  name: 'Descendants',
  summary:
    'A member and all below it in natural order, or only those at a level or a number of steps down. ' +
    'For a set, those of each member in turn, without duplicates.',
  examples: [
    { mdx: 'Descendants([Time].[2024], [Time].[Month]).Count', gives: '12' },
    { mdx: 'Descendants([Time].[2024], 2, SELF_AND_BEFORE).Count', gives: '17' },
    { mdx: 'Descendants([Time].[2024], , LEAVES).Count', gives: '366' },
  ],
  overloads: [
    overload({
      params: { set: types.set, depth: types.integer.optional(), flag: FLAG },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set, depth, flag = depth ? 'SELF' : 'SELF_BEFORE_AFTER' }, call) => {
        const membersOf = membersOnly('Descendants', call);
        const defaultDepth = flag === 'LEAVES' ? -1 : 0;
        return (context) => {
          const descent = byDepth(depth ? (depth(context) ?? -1) : defaultDepth, flag);
          return descendFromEach(context, membersOf(set(context)), descent);
        };
      },
    }),
    overload({
      params: { set: types.set, level: types.level, flag: FLAG },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set, level, flag = 'SELF' }, call) => {
        const membersOf = membersOnly('Descendants', call);
        return (context) => {
          const starts = membersOf(set(context));
          const target = level(context);
          if (starts[0] !== undefined) checkLevelOf(starts[0], target, call);
          return descendFromEach(context, starts, byLevel(target, flag));
        };
      },
    }),
  ],
});

function descendFromEach(context: Context, starts: readonly Member[], descent: Descent): TupleSet {
  if (starts.length === 1) return descend(context, starts[0]!, descent);
  const builder = new SetBuilder(context, { keepsDuplicates: false });
  for (const start of starts) builder.add(descend(context, start, descent));
  return builder.toList();
}

function byDepth(depth: number, flag: Flag): Descent {
  if (flag !== 'LEAVES') return { ...around(depth, flag), countsSteps: true };
  const limit = depth < 0 ? Infinity : depth + 1;
  return { countsSteps: true, keeps: (steps) => steps <= limit, limit, leavesOnly: true };
}

function byLevel({ depth, isParentChild }: Level, flag: Flag): Descent {
  if (flag !== 'LEAVES') return { ...around(depth, flag), countsSteps: false };
  return { countsSteps: false, keeps: (own) => own === depth, limit: depth + Number(isParentChild), leavesOnly: true };
}

function around(depth: number, flag: keyof typeof SIDES): Omit<Descent, 'countsSteps'> {
  const [above, at, below] = SIDES[flag];
  return {
    keeps: (own) => (own === depth ? at : own < depth ? above : below),
    limit: below ? Infinity : depth,
    leavesOnly: false,
  };
}
