import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { allMembersOfLevels } from '../members/members.ts';

/** The start and the end, which is left out, of a stretch of peers. `places` are those of the given members. */
type Bounds = (peers: readonly Member[], places: readonly number[]) => [start: number, end: number];

/**
 * A stretch of the level that some members share, in natural order. Calculated members lie on the way only if one of
 * the given members is calculated. `under` is an ancestor that the stretch does not leave.
 */
export function stretchOfLevel(
  context: Context,
  given: readonly Member[],
  under: Member | undefined,
  bounds: Bounds,
): TupleList {
  const { unknowns } = context;
  const navigator = context.navigator.whole;
  const members = given.map(realMember);
  const before = unknowns.checkpoint();
  const peers = peersOf(context, members, under);
  if (unknowns.metSince(before)) return navigator.listOf(peers);

  const places = members.map((member) => navigator.indexIn(peers, member));
  if (places.includes(-1)) return TupleList.EMPTY;
  const [start, end] = bounds(peers, places);
  const stretch = peers.slice(Math.max(0, start), end).filter((peer) => !peer.isUndated || members.includes(peer));
  const listing = context.navigator;
  return new TupleList(listing === navigator ? stretch : stretch.filter((member) => listing.keeps(member)));
}

function peersOf(context: Context, members: readonly Member[], under: Member | undefined): readonly Member[] {
  const { execution } = context;
  const navigator = context.navigator.whole;
  const { level, hierarchy, depth, isMeasure } = members[0]!;
  if (members.some((member) => member.isStandIn)) return navigator.levelMembers(level, members[0]);
  if (isMeasure && members.every((member) => execution.schemaMeasures().includes(member))) {
    return execution.schemaMeasures();
  }

  // A level of periods is small, and one read of it serves every cell.
  const readsWhole = hierarchy.dimension.type === 'time' || navigator.hasLevelMembers(level);
  const all = members.some((member) => member.isCalculated)
    ? allMembersOfLevels(context, [level]).toList(context).members
    : navigator.levelMembers(level, readsWhole ? undefined : under);
  const isOneGeneration = level.isParentChild && members.every((member) => member.depth === depth);
  return isOneGeneration ? navigator.atDepth(all, depth) : all;
}
