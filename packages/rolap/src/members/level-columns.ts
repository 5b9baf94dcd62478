/**
 * A large level that is read whole stays the columns of its rows, and calc sees it as a roster. A member is made when
 * it is first asked for, and is then one like any other. Until then a *draft* answers for it: a member that nobody keeps.
 */
import { compareOrderKeys, type Member, type Roster } from '@cubewright/calc/internal';
import type { Steps } from '../sql/pacing.ts';
import { countTo, hasRepeats } from './integer-arrays.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import { type DraftMember, type MemberRows, memberDrafter } from './member-rows.ts';
import { orderRows } from './row-order.ts';
import { inNaturalOrder } from './sibling-order.ts';

const ABSENT = -1;

/** A level's rows, with these numbers for each. */
interface NumberedRows {
  readonly rows: MemberRows;
  /** The position of its parent. */
  readonly families: Int32Array;
  readonly keyCodes: Int32Array;
  readonly coordinates: Int32Array;
}

export class LevelColumns implements Roster {
  readonly size: number;
  /** By position. */
  readonly coordinates: Int32Array;
  /** Whether `.Children` lists a family as `.Members` does. They differ in how they compare texts. */
  readonly isInChildOrder: boolean;

  /** By position, the id of its member plus one, once that is made. */
  private readonly ids: Int32Array;
  private readonly positionByCoordinate: Int32Array;
  private readonly positionLists = new Map<Parent, Int32Array>();

  private constructor(
    private readonly level: LevelMembers,
    /** All of the level above, in natural order. */
    private readonly parents: readonly Parent[],
    private readonly numbered: NumberedRows,
    /** By position, its row. */
    private readonly order: Int32Array,
    /** By the position of a parent, that of its first child. */
    private readonly starts: Int32Array,
    private readonly drafter: DraftMember,
  ) {
    this.size = order.length;
    this.ids = new Int32Array(order.length);
    this.coordinates = new Int32Array(order.length);
    this.positionByCoordinate = new Int32Array(level.coordinates.size).fill(ABSENT);
    for (let position = 0; position < order.length; position++) {
      const coordinate = numbered.coordinates[order[position]!]!;
      this.coordinates[position] = coordinate;
      this.positionByCoordinate[coordinate] = position;
    }
    const compared = numbered.rows.columns([level.source.key, ...level.source.order]);
    this.isInChildOrder =
      level.textOrder !== undefined || !compared.some(({ values }) => values.some((each) => typeof each === 'string'));
  }

  /** Whether a level can be kept so. Which members a ragged one has, and whether signs are valid, shows in making them. */
  static suits({ level, source, isReadWhole }: LevelMembers): boolean {
    return !isReadWhole && !level.isRagged && source.unaryOperator === undefined && source.period === undefined;
  }

  /**
   * The columns of all a level's rows, given the id of each row's parent. Undefined if two rows have one coordinate, or
   * if the rows disagree with members that are older.
   */
  static *of(level: LevelMembers, rows: MemberRows, parentIds: Int32Array): Steps<LevelColumns | undefined> {
    const parents = level.above ? level.above.all : [level.level.hierarchy.allMember];
    const numbered = parents && numberRows(level, rows, parentIds);
    if (parents === undefined || numbered === undefined) return undefined;
    yield;

    const drafter = memberDrafter(level, rows);
    const { families } = numbered;
    const draftOf = (row: number): Member => drafter(row, parents[families[row]!], ABSENT, row);
    const settle = (tied: readonly number[]): number[] => inNaturalOrder(tied.map(draftOf)).map(({ id }) => id);
    const { order, starts } = yield* orderRows({ level, rows, families, familyCount: parents.length, settle });

    const columns = new LevelColumns(level, parents, numbered, order, starts, drafter);
    return columns.agreesWithLevel() ? columns : undefined;
  }

  get rows(): MemberRows {
    return this.numbered.rows;
  }

  memberAt(position: number): Member {
    const { level } = this;
    if (this.ids[position] === 0) {
      const member = this.draft(position, level.members.length);
      level.identities.intern(level.above ? member.parent!.id : 0, this.numbered.keyCodes[this.order[position]!]!);
      level.add(member);
    }
    return level.members[this.ids[position]! - 1]!;
  }

  draft(position: number, id = ABSENT): Member {
    const row = this.order[position]!;
    return this.drafter(row, this.parents[this.numbered.families[row]!], this.coordinates[position]!, id);
  }

  positionOf(member: Member): number {
    const { position } = member;
    const isOwn = position >= 0 && position < this.size && this.level.members[this.ids[position]! - 1] === member;
    return isOwn ? position : ABSENT;
  }

  where(positions: Int32Array, test: (member: Member) => boolean): Int32Array {
    const { ids, order, level } = this;
    const { families } = this.numbered;
    const verdicts = new Array<boolean | undefined>(this.parents.length);
    const kept = new Int32Array(positions.length);
    let size = 0;
    for (let index = 0; index < positions.length; index++) {
      const position = positions[index]!;
      const family = families[order[position]!]!;
      if (ids[position] === 0) verdicts[family] ??= test(this.draft(position));
      if (ids[position] === 0 ? verdicts[family] : test(level.members[ids[position]! - 1]!)) kept[size++] = position;
    }
    return size === positions.length ? positions : kept.slice(0, size);
  }

  has(coordinate: number): boolean {
    return (this.positionByCoordinate[coordinate] ?? ABSENT) !== ABSENT;
  }

  /** The member at a coordinate, if one of the rows has it. */
  at(coordinate: number): Member | undefined {
    return this.has(coordinate) ? this.memberAt(this.positionByCoordinate[coordinate]!) : undefined;
  }

  /** Gives a member its position, if it is one of the rows'. */
  adopt(member: Member): void {
    const position = this.placeOf(member);
    if (position === ABSENT) return;
    this.ids[position] = member.id + 1;
    member.position = position;
  }

  /** The positions below a member of a higher level. It gives the same array each time. */
  positionsUnder(ancestor: Parent): Int32Array {
    const top = ancestor?.isAll ? undefined : ancestor;
    let positions = this.positionLists.get(top);
    if (positions === undefined) {
      positions = top === undefined ? countTo(this.size) : this.positionsUnder(undefined).subarray(...this.spanOf(top));
      this.positionLists.set(top, positions);
    }
    return positions;
  }

  membersUnder(ancestor: Parent): Member[] {
    const [start, end] = this.spanOf(ancestor);
    const members = new Array<Member>(end - start);
    for (let position = start; position < end; position++) members[position - start] = this.memberAt(position);
    return members;
  }

  /** The first position below a member of a higher level, and the one after the last. */
  spanOf(ancestor: Parent): [start: number, end: number] {
    const { parents, starts } = this;
    if (ancestor === undefined || ancestor.isAll) return [0, this.size];
    const { position } = ancestor;
    if (parents[position] === ancestor) return [starts[position]!, starts[position + 1]!];
    const isBelow = (parent: Parent): boolean => ancestor.contains(parent!);
    const first = parents.findIndex(isBelow);
    return first === ABSENT ? [0, 0] : [starts[first]!, starts[parents.findLastIndex(isBelow) + 1]!];
  }

  private placeOf({ coordinate, parent }: Member): number {
    const position = this.positionByCoordinate[coordinate] ?? ABSENT;
    return position !== ABSENT && this.parents[this.numbered.families[this.order[position]!]!] === parent
      ? position
      : ABSENT;
  }

  /** A member or a family that is known never changes, though the table may have. */
  private agreesWithLevel(): boolean {
    const { members, families } = this.level;
    const hasRow = (member: Member): boolean => {
      const position = this.placeOf(member);
      return position !== ABSENT && compareOrderKeys(member.orderKey, this.draft(position).orderKey) === 0;
    };
    const hasRows = ([parent, family]: [Parent, readonly Member[]]): boolean => {
      const [start, end] = this.spanOf(parent);
      return family.length === end - start && family.every((member, index) => this.placeOf(member) === start + index);
    };
    return members.every(hasRow) && [...families].every(hasRows);
  }
}

function numberRows(level: LevelMembers, rows: MemberRows, parentIds: Int32Array): NumberedRows | undefined {
  const keyCodes = level.keyCodesOf(rows.columns(level.source.keys));
  const parents = level.above?.members;
  const families = new Int32Array(rows.count);
  const coordinates = level.isNested ? new Int32Array(rows.count) : keyCodes;
  for (let row = 0; parents !== undefined && row < rows.count; row++) {
    const { position, coordinate } = parents[parentIds[row]!]!;
    if (position === ABSENT) return undefined;
    families[row] = position;
    if (level.isNested) coordinates[row] = level.coordinates.combine(coordinate, keyCodes[row]!);
  }
  return hasRepeats(coordinates, level.coordinates.size) ? undefined : { rows, families, keyCodes, coordinates };
}
