import type { FactRows, Hierarchy, Level, Member, Selection } from '@cubewright/calc/internal';
import { take } from '../../members/integer-arrays.ts';
import type { CoordinateSpace, MemberLookup, MembersAt } from '../../members/member-lookup.ts';
import { constrains, topConstrained } from '../region/range.ts';
import { coarsen } from '../rollup/block.ts';
import type { Segment } from '../segments/segment.ts';

export const NO_FACTS: FactRows = { size: 0, column: () => [] };

/** The measures of a segment have the same rows. Giving them the same object lets the evaluator match those once. */
export class LatestFacts {
  private readonly bySegment = new Map<Segment, { readonly asked: readonly Member[]; readonly facts: FactRows }>();

  constructor(private readonly members: MemberLookup) {}

  of(segment: Segment, context: readonly Member[]): FactRows {
    const asked = segment.layout.slots.map((slot) => context[slot]!);
    const latest = this.bySegment.get(segment);
    if (latest?.asked.every((member, axis) => member === asked[axis])) return latest.facts;
    const facts = new SegmentFacts(segment, context, this.members);
    this.bySegment.set(segment, { asked, facts });
    return facts;
  }
}

/** The rows of a segment that have the fixed members of a context. Their members are looked up when asked for. */
class SegmentFacts implements FactRows {
  readonly size: number;
  /** Undefined for all of the segment's. */
  private rows: Int32Array | undefined;
  /** By axis, for the axes that had a stand-in. */
  private readonly selections = new Map<number, Selection>();
  private readonly columns = new Map<number, (Member | null)[]>();

  constructor(
    private readonly segment: Segment,
    context: readonly Member[],
    private readonly members: MemberLookup,
  ) {
    const known = new Map<number, Member>();
    for (const [axis, slot] of segment.layout.slots.entries()) {
      const member = context[slot]!;
      const selection = member.detail?.selection;
      if (selection !== undefined) this.selections.set(axis, selection);
      const fixed = selection === undefined ? member : soleAncestor(selection);
      const range = segment.ranges[axis]!;
      // The rows of a subtree's segment are those of its descendants too.
      const hasAllRows = range.size === 1 && range.bounds[0]!.level === fixed?.level && !fixed.level.isParentChild;
      if (fixed !== undefined && !hasAllRows) known.set(axis, fixed);
    }
    this.rows = known.size === 0 ? undefined : rowsUnder(segment, known, members);
    this.size = this.rows?.length ?? segment.rows.size;
  }

  names(hierarchy: Hierarchy): boolean {
    return this.segment.layout.slots.includes(hierarchy.slot);
  }

  column(hierarchy: Hierarchy): readonly (Member | null)[] | undefined {
    const axis = this.segment.layout.slots.indexOf(hierarchy.slot);
    if (this.columns.has(axis)) return this.columns.get(axis);

    // Members that share a coordinate make more rows, so they are found before any column is given out.
    const wanted = [...this.selections].filter(([each, { level }]) => each === axis || mayShareCoordinates(level));
    const missing = wanted.filter(([each]) => !this.columns.has(each) && !this.resolve(each));
    return missing.length === 0 ? this.columns.get(axis) : undefined;
  }

  private resolve(axis: number): boolean {
    const all = this.segment.rows.columns[axis]!;
    const found = this.members.membersAt(this.selections.get(axis)!, this.rows ? take(all, this.rows) : all);
    if (found === undefined) return false;
    if (found.others.length > 0) this.repeatRows(found);
    this.columns.set(axis, found.members);
    return true;
  }

  private repeatRows({ members, others }: MembersAt): void {
    const rows = Array.from(this.rows ?? members.keys());
    for (const { index, member } of others) {
      rows.push(rows[index]!);
      members.push(member);
      for (const column of this.columns.values()) column.push(column[index]!);
    }
    this.rows = Int32Array.from(rows);
  }
}

/** The one member under which a selection lies, if the coordinates of the selection's members tell its coordinate. */
function soleAncestor({ level, within }: Selection): Member | undefined {
  const only = within?.length === 1 ? within[0]! : undefined;
  return only !== undefined && !only.level.isParentChild && constrains(level, only.level) ? only : undefined;
}

function mayShareCoordinates(level: Level): boolean {
  return topConstrained(level).above?.isAll === false;
}

/** The rows that lie under a member on each of some axes. */
export function rowsUnder(segment: Segment, known: ReadonlyMap<number, Member>, space: CoordinateSpace): Int32Array {
  const members = [...known.values()];
  const groups = segment.groupedBy(members.map((member) => member.level.id).join(), () =>
    Array.from(known, ([axis, member]) => {
      const { level } = segment.layout.axes[axis]!;
      return coarsen(segment.rows.columns[axis]!, space.coordinates(level), level.depth - member.level.depth);
    }),
  );
  return groups.rowsAt(members, [...members.keys()]);
}
