import type { Member } from '../model/member.ts';
import { realMember } from './tuple-key.ts';

/** A tuple, as a stretch of a flat array. */
interface Entry {
  readonly members: readonly Member[];
  readonly start: number;
  readonly arity: number;
  readonly next: Entry | undefined;
}

/** A hash set of tuples, which builds no key for them. A visual total equals the member that it is the total of. */
export class TupleIndex {
  private readonly buckets = new Map<number, Entry>();

  /** Whether the tuple was new. */
  add(members: readonly Member[], start: number, arity: number): boolean {
    const hash = hashOf(members, start, arity);
    const next = this.buckets.get(hash);
    if (findIn(next, members, start, arity) !== undefined) return false;
    this.buckets.set(hash, { members, start, arity, next });
    return true;
  }

  /** The `start` with which an equal tuple was first added. */
  startOf(tuple: readonly Member[]): number | undefined {
    return findIn(this.buckets.get(hashOf(tuple, 0, tuple.length)), tuple, 0, tuple.length)?.start;
  }
}

function findIn(first: Entry | undefined, members: readonly Member[], start: number, arity: number): Entry | undefined {
  for (let entry = first; entry !== undefined; entry = entry.next) {
    if (entry.arity !== arity) continue;
    let column = 0;
    while (
      column < arity &&
      realMember(entry.members[entry.start + column]!) === realMember(members[start + column]!)
    ) {
      column++;
    }
    if (column === arity) return entry;
  }
  return undefined;
}

function hashOf(members: readonly Member[], start: number, arity: number): number {
  let hash = 0;
  for (let at = start; at < start + arity; at++) {
    const { code, id } = members[at]!.detail?.original ?? members[at]!;
    hash = Math.imul(hash + (code << 20) + id, 0x9e3779b1);
  }
  // Small enough for V8 to keep unboxed.
  return hash >>> 2;
}
