import type { Lift } from '../facts/lift.ts';
import type { Member } from '../model/member.ts';
import type { Unknowns } from '../source/unknowns.ts';

export interface MemoEntry<T> {
  readonly key: readonly Member[];
  readonly lift: Lift | undefined;
  readonly value: T;
  /** The pass in which the value was guessed, or -1 if it is final. */
  readonly guessedIn: number;
  readonly next: MemoEntry<T> | undefined;
}

/** Values by the current members of some slots and, if given, the lift. Looking one up allocates nothing. */
export class Memo<T> {
  private readonly buckets = new Map<number, MemoEntry<T>>();
  private last: MemoEntry<T> | undefined;

  constructor(
    private readonly slots: readonly number[],
    private readonly unknowns: Unknowns,
  ) {}

  /** Finding a guess counts as touching an unknown. */
  find(members: readonly Member[], lift?: Lift): MemoEntry<T> | undefined {
    let entry = this.last;
    if (entry === undefined || !this.matches(entry, members, lift)) {
      entry = this.buckets.get(this.hash(members));
      while (entry !== undefined && !this.matches(entry, members, lift)) entry = entry.next;
      if (entry === undefined) return undefined;
      this.last = entry;
    }
    if (entry.guessedIn < 0) return entry;
    if (entry.guessedIn !== this.unknowns.pass) return undefined;
    this.unknowns.meet();
    return entry;
  }

  /** Without `keep`, the value is remembered only until the next is added. */
  add(members: readonly Member[], value: T, isGuess: boolean, keep: boolean, lift?: Lift): void {
    const hash = this.hash(members);
    this.last = {
      key: this.slots.map((slot) => members[slot]!),
      lift,
      value,
      guessedIn: isGuess ? this.unknowns.pass : -1,
      next: keep ? this.buckets.get(hash) : undefined,
    };
    if (keep) this.buckets.set(hash, this.last);
  }

  seesStandIn(members: readonly Member[]): boolean {
    return this.slots.some((slot) => members[slot]!.isStandIn);
  }

  private matches(entry: MemoEntry<T>, members: readonly Member[], lift: Lift | undefined): boolean {
    if (entry.lift !== lift) return false;
    const { slots } = this;
    const { key } = entry;
    for (let i = 0; i < slots.length; i++) {
      if (key[i] !== members[slots[i]!]) return false;
    }
    return true;
  }

  private hash(members: readonly Member[]): number {
    let hash = 0;
    for (const slot of this.slots) {
      const member = members[slot]!;
      hash = Math.imul(hash ^ member.code, 0x9e3779b1) + member.id;
    }
    // Small enough for V8 to keep unboxed.
    return hash & 0x3fffffff;
  }
}
