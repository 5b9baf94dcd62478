import type { Member } from '../model/member.ts';
import { standInFor } from '../sets/navigator.ts';
import { RosterList } from '../sets/roster-list.ts';
import { identityOf } from '../sets/tuple-key.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { PositionIndex } from './position-index.ts';

/** A load would not name more members than this one by one, so a stand-in for them may as well be for their level. */
const MOST_NAMED = 4096;

/** The tuples of a factor that have the same levels, and so can be probed at once. */
export class Group {
  private readonly indexes = new Map<string, PositionIndex>();

  constructor(
    /** For each column, the member that all the tuples have, or a stand-in. */
    readonly members: readonly Member[],
    /** Where the tuples are in the factor. Absent when they are all of it. */
    readonly positions?: readonly number[],
  ) {}

  get hasStandIn(): boolean {
    return this.members.some((member) => member.isStandIn);
  }

  /** The same tuples under stand-ins that no enclosing probe can mistake for its own. */
  withNewStandIns(): Group {
    const renew = (member: Member): Member => (member.isStandIn ? standInFor(member.detail!.selection!) : member);
    return new Group(this.members.map(renew), this.positions);
  }

  /** One group for each tuple. */
  split(list: TupleList): Group[] {
    return this.positionsIn(list).map((position) => new Group(list.tuple(position), [position]));
  }

  /** Finds the tuples by their members in some columns. */
  indexOn(list: TupleList, columns: readonly number[]): PositionIndex {
    const key = columns.join();
    let index = this.indexes.get(key);
    if (index?.list !== list) {
      index = new PositionIndex(list, this.positionsIn(list), columns);
      this.indexes.set(key, index);
    }
    return index;
  }

  private positionsIn(list: TupleList): readonly number[] {
    if (this.positions !== undefined) return this.positions;
    const all = new Array<number>(list.size);
    for (let position = 0; position < all.length; position++) all[position] = position;
    return all;
  }
}

export function groupTuples(list: TupleList): Group[] {
  if (list.selection !== undefined && list.size > 1) return [new Group([standInFor(list.selection)])];
  if (list instanceof RosterList && list.size > MOST_NAMED) return [new Group([standInFor(list.scope)])];

  const byLevels = new Map<string, number[]>();
  let positions: number[] = [];
  for (let index = 0; index < list.size; index++) {
    if (index === 0 || !isLikePrevious(list, index)) {
      const key = list.tuple(index).map(kindOf).join('');
      positions = byLevels.get(key) ?? [];
      byLevels.set(key, positions);
    }
    positions.push(index);
  }
  return Array.from(byLevels.values(), (each) => new Group(representativesOf(list, each), each));
}

function kindOf(member: Member): string {
  return member.nature === 'data' ? identityOf(member) : `${member.code} `;
}

function isLikePrevious({ members, arity }: TupleList, index: number): boolean {
  for (let at = index * arity; at < (index + 1) * arity; at++) {
    const member = members[at]!;
    const previous = members[at - arity]!;
    if (
      member !== previous &&
      (member.code !== previous.code || member.nature !== 'stored' || previous.nature !== 'stored')
    ) {
      return false;
    }
  }
  return true;
}

function representativesOf(list: TupleList, positions: readonly number[]): Member[] {
  return list.tuple(positions[0]!).map((first, column) => {
    if (first.nature !== 'stored') return first;
    const distinct = new Set<Member>();
    for (const position of positions) distinct.add(list.member(position, column));
    return distinct.size === 1 ? first : standInFor({ level: first.level, within: [...distinct] });
  });
}
