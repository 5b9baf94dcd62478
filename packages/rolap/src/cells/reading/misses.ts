import type { Member } from '@cubewright/calc/internal';
import type { MeasureBinding } from '../../star/binding.ts';
import type { Layout } from '../region/layout.ts';
import { Range } from '../region/range.ts';
import { selectionRange } from './selection-range.ts';

/** The cells of one layout that were found missing since the last load, as the members on each axis. */
export class Misses {
  readonly measures = new Set<MeasureBinding>();
  private members: Set<Member>[];
  /** From one cell to the next, most members stay as they are. */
  private latest: (Member | undefined)[] = [];

  constructor(readonly layout: Layout) {
    this.members = layout.axes.map(() => new Set());
  }

  /** Stand-ins may be among the members. */
  note(measure: MeasureBinding, members: readonly Member[]): void {
    const { slots } = this.layout;
    this.measures.add(measure);
    for (let axis = 0; axis < slots.length; axis++) {
      const member = members[slots[axis]!]!;
      if (member === this.latest[axis]) continue;
      this.latest[axis] = member;
      this.members[axis]!.add(member);
    }
  }

  /** Gives what was noted, and forgets it. */
  take(): { measures: MeasureBinding[]; ranges: Range[] } {
    const taken = { measures: [...this.measures], ranges: this.members.map(rangeOf) };
    this.measures.clear();
    this.members = this.members.map(() => new Set());
    this.latest = [];
    return taken;
  }
}

function rangeOf(noted: ReadonlySet<Member>): Range {
  const bounds: Member[] = [];
  for (const member of noted) {
    if (!member.isStandIn) {
      bounds.push(member);
      continue;
    }
    const selected = selectionRange(member);
    if (selected.isWhole) return Range.WHOLE;
    for (const bound of selected.members) bounds.push(bound);
  }
  return Range.of(bounds).pruned();
}
