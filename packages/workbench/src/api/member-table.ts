import type { CubeBrowser, Engine, Level, Member } from '@cubewright/rolap';
import { LazyList } from '../http/json-pieces.ts';
import type { JsonMember, PeriodType } from './types.ts';

/** The members of one response. Each is written once, after its ancestors, and is referred to by its index. */
export class MemberTable {
  private readonly indexes = new Map<Member, number>();
  private readonly parents: (number | null)[] = [];

  constructor(
    private readonly browser: CubeBrowser,
    private readonly engine: Pick<Engine, 'settings'>,
  ) {}

  add(member: Member): number {
    const known = this.indexes.get(member);
    if (known !== undefined) return known;

    // A loop, since a parent-child hierarchy can be deeper than the stack.
    const missing: Member[] = [];
    let above: Member | undefined = member;
    for (; above !== undefined && !this.indexes.has(above); above = this.browser.parent(above)) missing.push(above);
    let index = above === undefined ? null : this.indexes.get(above)!;
    for (const each of missing.reverse()) {
      index = this.parents.push(index) - 1;
      this.indexes.set(each, index);
    }
    return index!;
  }

  async toJson(): Promise<LazyList<JsonMember>> {
    const members = [...this.indexes.keys()];
    // Only in a parent-child level does the level not tell, and there the children are in memory.
    const inTrees = members.filter(({ level }) => level.isParentChild);
    const children = await this.browser.children(inTrees);
    const childless = new Set(inTrees.filter((_, index) => children[index]!.length === 0));
    const lowest = new Map(this.browser.cube.levels.map((level) => [level.hierarchy, level]));
    const timeOrder = this.timeOrder(members);

    return new LazyList(members.length, (index) => {
      const member = members[index]!;
      const { name, uniqueName, caption, depth, isAll, isCalculated, level } = member;
      const isLeaf =
        isCalculated || (level.isParentChild ? childless.has(member) : lowest.get(level.hierarchy) === level);
      const isBlank = (name === this.engine.settings.nullMemberName && caption === name) || undefined;
      const parent = this.parents[index] ?? null;
      const time = { periodType: periodTypeOf(level), timeOrder: timeOrder.get(member) };
      return { name, uniqueName, caption, depth, isAll, isCalculated, isLeaf, isBlank, ...time, parent };
    });
  }

  private timeOrder(members: readonly Member[]): Map<Member, number> {
    const periods = members.filter(
      ({ hierarchy, isCalculated }) => hierarchy.dimension.type === 'time' && !isCalculated,
    );
    const inOrder = [...new Set(periods.map(({ hierarchy }) => hierarchy))].flatMap((hierarchy) =>
      periods.filter((each) => each.hierarchy === hierarchy).sort((a, b) => this.browser.compare(a, b)),
    );
    return new Map(inOrder.map((member, index) => [member, index]));
  }
}

export function periodTypeOf({ type }: Level): PeriodType | undefined {
  return type === 'regular' ? undefined : type;
}
