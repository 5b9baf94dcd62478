import type { Level, Member } from '@cubewright/calc/internal';

/** The members of one level that bound a range, by coordinate. */
export interface Bound {
  readonly level: Level;
  readonly members: ReadonlyMap<number, Member>;
}

/** A part of a hierarchy: all of it, or some stored members and all that lies below them. It is immutable. */
export class Range {
  static readonly WHOLE = new Range(true, []);

  private knownKey: string | undefined = undefined;
  /** The cells of a walk ask about the same member again and again. */
  private lastHeld: Member | undefined = undefined;

  private constructor(
    readonly isWhole: boolean,
    /** The deepest level first. */
    readonly bounds: readonly Bound[],
  ) {}

  static of(members: Iterable<Member>): Range {
    const byLevel = new Map<Level, Map<number, Member>>();
    for (const member of members) {
      if (member.isAll) return Range.WHOLE;
      if (!byLevel.has(member.level)) byLevel.set(member.level, new Map());
      byLevel.get(member.level)!.set(member.coordinate, member);
    }
    const bounds = Array.from(byLevel, ([level, members]) => ({ level, members }));
    return new Range(
      false,
      bounds.sort((a, b) => b.level.depth - a.level.depth),
    );
  }

  get isEmpty(): boolean {
    return !this.isWhole && this.bounds.length === 0;
  }

  /** The number of members that bound it. */
  get size(): number {
    return this.bounds.reduce((size, bound) => size + bound.members.size, 0);
  }

  get members(): Member[] {
    return this.bounds.flatMap((bound) => [...bound.members.values()]);
  }

  get levels(): Level[] {
    return this.bounds.map((bound) => bound.level);
  }

  /** Equal for ranges with the same bounds. */
  get key(): string {
    this.knownKey ??= this.isWhole ? '*' : this.bounds.map(boundKey).join(';');
    return this.knownKey;
  }

  has(member: Member): boolean {
    if (this.isWhole || member === this.lastHeld) return true;
    if (this.levelHolding(member) === undefined) return false;
    this.lastHeld = member;
    return true;
  }

  /** The level of the nearest bound that is the member or one of its ancestors. */
  levelHolding(member: Member): Level | undefined {
    const { bounds } = this;
    for (let index = 0; index < bounds.length; index++) {
      const { level, members } = bounds[index]!;
      const ancestor = ancestorAt(member, level);
      if (ancestor !== undefined && members.has(ancestor.coordinate)) return level;
    }
    return undefined;
  }

  includes(other: Range): boolean {
    if (this.isWhole || other.isWhole) return this.isWhole;
    return other.members.every((member) => this.has(member));
  }

  /** Whether its bounds' keys tell which members of a level it holds. Across a parent-child level they do not. */
  canBound(level: Level): boolean {
    return this.bounds.every((bound) => {
      const between = level.hierarchy.levels.slice(bound.level.depth, level.depth + 1);
      return bound.level === level || !between.some((each) => each.isParentChild);
    });
  }

  union(other: Range): Range {
    if (this.isWhole || other.isWhole) return Range.WHOLE;
    return this.key === other.key ? this : Range.of([...this.members, ...other.members]).pruned();
  }

  /** Without the bounds whose facts another bound is sure to hold. */
  pruned(): Range {
    if (this.bounds.length <= 1) return this;
    return Range.of(
      this.members.filter(({ level, parent }) => {
        const holder = parent && this.levelHolding(parent);
        return holder === undefined || holder.isParentChild || !constrains(level, holder);
      }),
    );
  }

  /** The range of the parents of its deepest bounds. */
  widened(): Range {
    const deepest = this.bounds[0]?.level;
    if (deepest === undefined) return this;
    if (deepest.above === undefined || deepest.isParentChild || deepest.above.isParentChild) return Range.WHOLE;
    return Range.of(this.members.map((member) => (member.level === deepest ? member.parent! : member)));
  }
}

function boundKey({ level, members }: Bound): string {
  return `${level.id}:${Int32Array.from(members.keys()).sort()}`;
}

/** The member itself, or its nearest ancestor at a level. */
export function ancestorAt(member: Member, level: Level): Member | undefined {
  let ancestor: Member | undefined = member;
  while (ancestor !== undefined && ancestor.level !== level) ancestor = ancestor.parent;
  return ancestor;
}

/**
 * Whether a member of `level` constrains the columns of `ancestor` too. It does not where a level with unique members
 * lies between them: only the data can then tell whether its facts all lie under its ancestor.
 */
export function constrains(level: Level, ancestor: Level): boolean {
  if (level.hierarchy !== ancestor.hierarchy || ancestor.depth > level.depth) return false;
  return topConstrained(level).depth <= ancestor.depth;
}

/** The highest level whose column a member of `level` constrains. */
export function topConstrained(level: Level): Level {
  const { above } = level;
  return level.uniqueMembers || above === undefined || above.isAll ? level : topConstrained(above);
}
