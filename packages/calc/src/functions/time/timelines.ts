import type { CallSite } from '../../compile/call-site.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Level } from '../../model/level.ts';
import { Timeline } from '../../periods/timeline.ts';

/** Undefined while the level is not loaded. A subselect leaves it whole, so that a filter does not move last year. */
export function timelineOf({ navigator }: Context, level: Level): Timeline | undefined {
  const members = navigator.whole.levelMembers(level);
  const isLoaded = navigator.whole.hasLevelMembers(level) && !members[0]?.isStandIn;
  return isLoaded ? Timeline.of(members) : undefined;
}

export function checkIsTime({ dimension }: Hierarchy, call: CallSite<unknown>): void {
  if (dimension.type === 'time') return;
  throw call.error(
    'MDX_ARGUMENT_VALUE',
    `Periods are members of a time dimension, and ${dimension.uniqueName} is not one.`,
  );
}

export function checkHasYears(hierarchy: Hierarchy, call: CallSite<unknown>): void {
  if (hierarchy.levels.some(({ type }) => type === 'years')) return;
  throw call.error(
    'MDX_ARGUMENT_VALUE',
    `${hierarchy.uniqueName} has no level of years. Give one the levelType TimeYears.`,
  );
}
