import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { constrains, Range } from '../region/range.ts';

/** A list of keys up to this length is sent as it is. */
const SHORT_LIST = 64;
/** A list longer than this costs more to send than the facts that it leaves out cost to read. */
const LONG_LIST = 4096;
/** Members that come in families of this size are asked for by parent. */
const FAMILY = 8;
/** The loads of one layout that may go by before its ranges are taken to be on the move. */
const PATIENCE = 2;

/** Trades exact ranges for wider ones that make for shorter SQL and fewer passes. It serves one statement. */
export class Widener {
  private readonly history = new Map<string, { readonly loads: number; readonly ranges: readonly Range[] }>();

  constructor(private readonly space: CoordinateSpace) {}

  /** `key` is equal for the loads of one layout. */
  widen(key: string, ranges: readonly Range[]): Range[] {
    const earlier = this.history.get(key);
    const loads = earlier?.loads ?? 0;
    this.history.set(key, { loads: loads + 1, ranges });

    return ranges.map((exact, axis) => {
      let range = exact;
      if (earlier !== undefined && !earlier.ranges[axis]!.includes(exact)) {
        for (let step = PATIENCE; step <= loads; step++) range = range.widened();
      }
      return this.shorten(this.byParents(range));
    });
  }

  /** Puts parents in place of the deepest bounds, if those are whole families: 2024 for its twelve months. */
  private byParents(range: Range): Range {
    const { level, members } = range.bounds[0] ?? {};
    if (level?.above === undefined || members!.size < 2 || !constrains(level, level.above)) return range;
    if (level.isParentChild || level.above.isParentChild) return range;
    let children = 0;
    for (const parent of new Set(Array.from(members!.values(), (member) => member.parent!))) {
      children += this.space.familySize(level, parent) ?? Number.POSITIVE_INFINITY;
    }
    return children === members!.size ? this.byParents(range.widened().pruned()) : range;
  }

  private shorten(range: Range): Range {
    const deepest = range.bounds[0];
    if (deepest === undefined) return range;
    const { size } = deepest.members;
    // A member has a position only once its whole level is loaded.
    const isLevelKnown = deepest.members.values().next().value!.position >= 0;
    if (isLevelKnown && size > FAMILY && 2 * size > this.space.coordinates(deepest.level).size) return Range.WHOLE;
    if (range.size <= SHORT_LIST) return range;

    const wider = range.widened();
    const isWorthIt = range.size > LONG_LIST || (!wider.isWhole && wider.size * FAMILY <= range.size);
    return isWorthIt ? this.shorten(wider) : range;
  }
}
