import type { Level, Member, Selection } from '@cubewright/calc/internal';
import type { MemberLookup } from '../../members/member-lookup.ts';
import type { SegmentRequest } from '../planning/segment-request.ts';
import { type Block, NO_MEMBER } from '../rollup/block.ts';

/** The database may add floats in another order each time, so values this close count as a tie. */
const TOLERANCE = 1e-9;

/** The first rows of a request's cells at one level, the greatest value first. */
export class Ranking {
  constructor(
    readonly request: SegmentRequest,
    readonly block: Block,
    private readonly level: Level,
    /** The key of the part that the rows are ordered by. */
    private readonly part: string,
    /** The most rows that were asked for. */
    readonly limit: number,
  ) {}

  /** False for texts and dates, infinities, and keys that the database tells apart where the engine does not. */
  isSound(members: MemberLookup): boolean {
    const { numbers, labels } = this.block.parts.get(this.part)!;
    const coordinates = this.block.coordinatesAt(this.level, members).filter((each) => each !== NO_MEMBER);
    return labels === undefined && numbers.every(Number.isFinite) && new Set(coordinates).size === coordinates.length;
  }

  /** Its members in a selection, or `too few` unless `count` of them beat every row that was left out. */
  membersIn(selection: Selection, count: number, members: MemberLookup): Member[] | 'too few' | undefined {
    const { block } = this;
    const { numbers, nulls } = block.parts.get(this.part)!;
    const coordinates = block.coordinatesAt(this.level, members);
    const rows = [...coordinates.keys()].filter((row) => coordinates[row] !== NO_MEMBER && nulls[row] === 0);
    const found = members.membersAt(
      selection,
      rows.map((row) => coordinates[row]!),
    );
    if (found === undefined) return undefined;

    const last = block.size - 1;
    const isComplete = block.size < this.limit || nulls[last] === 1;
    const bar = isComplete ? 0 : numbers[last]! + Math.abs(numbers[last]!) * TOLERANCE;
    const clear = rows.filter((row, index) => found.members[index] !== null && numbers[row]! > bar);
    if (!isComplete && clear.length < count) return 'too few';
    return [...found.members.filter((member) => member !== null), ...found.others.map(({ member }) => member)];
  }
}
