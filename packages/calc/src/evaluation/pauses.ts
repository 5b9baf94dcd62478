import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { isSamePlace, type Place } from './place.ts';

/** Thrown out of a long walk, so that other queries can run. It is no Error, as it needs no stack trace. */
export const PAUSED = Symbol('paused walk');

/** What tells one walk from another, beside the context. */
export interface WalkIdentity {
  readonly set: TupleSet;
  readonly evaluate: unknown;
  readonly add: unknown;
}

/** How far a walk had got. */
export interface Stop {
  readonly walk: WalkIdentity;
  readonly place: Place;
  readonly list: TupleList;
  readonly index: number;
  readonly state: unknown;
  readonly isGuess: boolean;
}

/**
 * Lets a synchronous expression give way. The walks on the stack each leave a stop as they unwind. The expression is
 * then evaluated again: what it had finished comes from memos, and each walk goes on from its stop.
 */
export class Pauses {
  /** Whether the code that started the expression will start it again. */
  isCaught = false;
  /** How many walks that cannot go on from a stop are on the stack. */
  holds = 0;
  /** The outermost is last. */
  private stops: Stop[] = [];
  /** Where the expression has paused so far. */
  private history: Omit<Stop, 'state' | 'list' | 'isGuess'>[] = [];

  get isResuming(): boolean {
    return this.stops.length > 0;
  }

  /** A walk pauses only further on than it ever has, so even one that is begun afresh comes to an end. */
  mayPause(walk: WalkIdentity, place: Place, index: number): boolean {
    if (!this.isCaught || this.holds > 0 || this.isResuming) return false;
    const earlier = this.history.findLast((each) => isSame(each, walk, place));
    if (earlier !== undefined && earlier.index >= index) return false;
    this.history.push({ walk, place, index });
    return true;
  }

  keep(stop: Stop): void {
    this.stops.push(stop);
  }

  take(walk: WalkIdentity, place: Place): Stop | undefined {
    const stop = this.stops.at(-1);
    return stop !== undefined && isSame(stop, walk, place) ? this.stops.pop() : undefined;
  }

  /** The expression has given its value, or failed. */
  reset(): void {
    this.holds = 0;
    if (this.history.length === 0) return;
    this.stops = [];
    this.history = [];
  }
}

function isSame(known: Pick<Stop, 'walk' | 'place'>, walk: WalkIdentity, place: Place): boolean {
  return (
    known.walk.evaluate === walk.evaluate &&
    known.walk.add === walk.add &&
    isSamePlace(known.place, place) &&
    isSameSet(known.walk.set, walk.set)
  );
}

function isSameSet(a: TupleSet, b: TupleSet): boolean {
  return (
    a === b || (a.kind === 'list' && b.kind === 'list' && a.arity === b.arity && haveSameMembers(a.members, b.members))
  );
}

function haveSameMembers(a: readonly Member[], b: readonly Member[]): boolean {
  return a.length === b.length && a.every((member, index) => member === b[index]);
}
