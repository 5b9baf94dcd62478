import type { CellReader, CellRun, FactRows, Member, MemberList, RunWriter } from '@cubewright/calc/internal';
import type { CellValue } from '@cubewright/udf-sdk';
import type { MemberLookup } from '../../members/member-lookup.ts';
import type { MeasureBinding } from '../../star/binding.ts';
import type { StatementRankings } from '../ranking/statement-rankings.ts';
import type { Range } from '../region/range.ts';
import type { CellCache } from '../segments/cell-cache.ts';
import { NO_ROW } from '../segments/row-index.ts';
import type { CellColumn, Segment } from '../segments/segment.ts';
import type { Shelves } from '../segments/shelf.ts';
import { ListPlaces } from './list-places.ts';
import type { Misses } from './misses.ts';
import { runByMembers, runByRows } from './runs.ts';
import { type LatestFacts, NO_FACTS } from './segment-facts.ts';
import { selectionRange } from './selection-range.ts';

/** A shorter list is not worth an index. */
const LONG_LIST = 256;

export interface ReaderOptions {
  readonly measure: MeasureBinding;
  /** Of the layout that is read. */
  readonly misses: Misses;
  /** The segments that the statement has seen. They come first, and stay when the cache lets them go. */
  readonly seen: Shelves;
  readonly cache: CellCache;
  readonly members: MemberLookup;
  readonly latestFacts: LatestFacts;
  readonly rankings: () => StatementRankings;
  /** By the array of a long list that has been read more than once, or may be. */
  readonly places: WeakMap<object, ListPlaces | null>;
  /** Hears of a segment that was found in the cache, and adds it to `seen`. */
  readonly onHit: (segment: Segment) => void;
}

/** Reads one measure in one layout. The next cell is most likely in the segment that had the last. */
export class SegmentReader implements CellReader {
  private readonly slots: readonly number[];
  private segment: Segment | undefined = undefined;
  private cells: CellColumn | undefined = undefined;
  private selected: Map<Member, Range> | undefined = undefined;
  private lastList: object | undefined = undefined;
  /** The last range that was found to hold all of a list. */
  private held: { range: Range; list: object } | undefined = undefined;

  constructor(private readonly options: ReaderOptions) {
    this.slots = options.misses.layout.slots;
  }

  read(members: readonly Member[]): CellValue | undefined {
    const { segment } = this;
    if (segment !== undefined) {
      const row = segment.rows.find(members, this.slots);
      if (row !== NO_ROW) {
        const { numbers, nulls, labels } = this.cells!;
        if (nulls[row] === 1) return null;
        return labels === undefined ? numbers[row] : labels[numbers[row]!];
      }
      if (segment.covers(members)) return null;
    }
    return this.switchTo(this.find(members, this.hasCell)) ? this.read(members) : undefined;
  }

  exact(members: readonly Member[]): bigint | undefined {
    const segment = this.look(members, this.hasCell);
    return segment?.cells.get(this.options.measure.measure)?.exact?.[segment.rows.find(members, this.slots)];
  }

  readAcross(context: readonly Member[], list: MemberList, writer: RunWriter): CellRun | undefined {
    const axis = this.slots.indexOf(list.member(0).slot);
    if (axis < 0) return undefined;
    const hasRun = (each: Segment): boolean => this.hasCell(each, context) && this.holds(each.ranges[axis]!, list);
    const segment = this.segment && hasRun(this.segment) ? this.segment : this.look(context, hasRun);
    if (!this.switchTo(segment) || this.cells!.labels !== undefined) return undefined;

    const { measure } = this.options.measure;
    const request = { segment, measure, cells: this.cells!, axis, context, list, writer };
    const mayComeAgain = list.selection !== undefined || arrayOf(list) === this.lastList;
    this.lastList = arrayOf(list);
    const places = (mayComeAgain || list.part) && list.size >= LONG_LIST ? this.placesOf(list) : null;
    return (places && runByRows(request, places, this.options.members)) ?? runByMembers(request);
  }

  expect(members: readonly Member[]): void {
    if (!this.selectsNothing(members)) this.find(members, this.hasCells);
  }

  facts(members: readonly Member[]): FactRows | undefined {
    if (this.selectsNothing(members)) return NO_FACTS;
    const segment = this.find(members, this.hasCells);
    if (segment !== undefined) return this.options.latestFacts.of(segment, members);

    for (const slot of this.slots) {
      const selection = members[slot]!.detail?.selection;
      if (selection !== undefined) this.options.members.expect(selection);
    }
    return undefined;
  }

  best(members: readonly Member[], count: number): readonly Member[] | null | undefined {
    const { measure, misses, rankings } = this.options;
    return this.look(members, this.hasCells) ? null : rankings().best(measure, misses.layout, members, count);
  }

  private holds(range: Range, list: MemberList): boolean {
    if (range.isWhole || (this.held?.range === range && this.held.list === arrayOf(list))) return true;
    if (!list.scope?.within?.every((top) => range.has(top))) {
      for (let index = 0; index < list.size; index++) if (!range.has(list.member(index))) return false;
    }
    this.held = { range, list: arrayOf(list) };
    return true;
  }

  private placesOf(list: MemberList): ListPlaces | null {
    const { places } = this.options;
    const array = arrayOf(list);
    if (!places.has(array)) places.set(array, ListPlaces.of(list));
    return places.get(array)!;
  }

  private switchTo(segment: Segment | undefined): segment is Segment {
    if (segment === undefined) return false;
    this.segment = segment;
    this.cells = segment.cells.get(this.options.measure.measure);
    return true;
  }

  /** Notes a miss if it finds none. */
  private find(members: readonly Member[], test: typeof this.hasCell): Segment | undefined {
    const segment = this.look(members, test);
    if (segment === undefined) this.options.misses.note(this.options.measure, members);
    return segment;
  }

  private look(members: readonly Member[], test: typeof this.hasCell): Segment | undefined {
    const { misses, seen, cache } = this.options;
    const { key } = misses.layout;
    const own = seen.get(key)?.find(members, test);
    if (own !== undefined) return own;

    const shared = cache.shelf(key)?.find(members, test);
    if (shared === undefined) return undefined;
    cache.use(shared);
    this.options.onHit(shared);
    return shared;
  }

  private readonly hasCell = (segment: Segment, members: readonly Member[]): boolean =>
    segment.cells.has(this.options.measure.measure) && segment.covers(members);

  private readonly hasCells = ({ cells, ranges }: Segment, members: readonly Member[]): boolean =>
    cells.has(this.options.measure.measure) &&
    ranges.every((range, axis) => {
      const member = members[this.slots[axis]!]!;
      return member.isStandIn ? range.includes(this.rangeOf(member)) : range.has(member);
    });

  private selectsNothing(members: readonly Member[]): boolean {
    return this.slots.some((slot) => members[slot]!.isStandIn && this.rangeOf(members[slot]!).isEmpty);
  }

  private rangeOf(standIn: Member): Range {
    this.selected ??= new Map();
    if (!this.selected.has(standIn)) this.selected.set(standIn, selectionRange(standIn));
    return this.selected.get(standIn)!;
  }
}

/** The array that a list is made of, by which it is known when it comes again. */
function arrayOf(list: MemberList): object {
  return list.part?.positions ?? list.members;
}
