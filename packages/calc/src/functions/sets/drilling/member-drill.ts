import type { Context } from '../../../evaluation/context.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { isSame, liesBelow } from '../ancestry.ts';
import { type Expand, endOfRun } from './drill.ts';

export interface MemberDrillOptions {
  /** The members, or tuples, whose tuples are drilled. */
  readonly targets: TupleList;
  /** The position to drill: that of the targets' last hierarchy, unless given. */
  readonly column?: number;
  /** Absent when the drill only goes up. */
  readonly expand?: Expand;
  /** A target that descendants follow loses them. */
  readonly collapses?: boolean;
  /** Added tuples are drilled too, if they are targets. */
  readonly isRecursive?: boolean;
}

/** Drills down or up at the tuples of a list that hold one of some targets. */
export function drillMembers(context: Context, list: TupleList, options: MemberDrillOptions): TupleList {
  const shared = options.targets.hierarchies.filter((hierarchy) => list.hierarchies.includes(hierarchy));
  if (shared.length === 0) return list;
  const targets = narrowed(options.targets, shared);
  const targetColumns = shared.map((hierarchy) => list.hierarchies.indexOf(hierarchy));
  return new MemberDrill(context, list, targetColumns, { ...options, targets }).run();
}

/** The tuples without their members of any other hierarchy. */
function narrowed(list: TupleList, hierarchies: readonly Hierarchy[]): TupleList {
  if (hierarchies.length === list.arity) return list;
  const members = list.members.filter((member) => hierarchies.includes(member.hierarchy));
  return new TupleList(members, hierarchies.length);
}

class MemberDrill {
  private readonly members: Member[] = [];
  private readonly column: number;
  /** The first tuple of the list that has not been dealt with. */
  private next = 0;

  constructor(
    private readonly context: Context,
    private readonly list: TupleList,
    private readonly targetColumns: readonly number[],
    private readonly options: MemberDrillOptions,
  ) {
    this.column = options.column ?? targetColumns.at(-1)!;
  }

  run(): TupleList {
    while (this.next < this.list.size) this.takeNext();
    return new TupleList(this.members, this.list.arity);
  }

  private takeNext(): void {
    const index = this.next++;
    const tuple = this.list.tuple(index);
    this.add(tuple);
    if (!this.isTarget(tuple)) return;
    if (this.options.collapses) this.next = endOfRun(this.list, index, this.column);
    if (this.next === index + 1) this.drillDown(tuple);
  }

  /** Children that the list has already are not added again, and keep their place among the others if they can. */
  private drillDown(tuple: readonly Member[]): void {
    const { list, column, options } = this;
    const children = options.expand?.(tuple, column) ?? TupleList.EMPTY;
    for (let index = 0; index < children.size; index++) {
      const child = children.tuple(index);
      if (this.nextIs(child, isSame)) this.takeNext();
      else if (options.collapses || list.indexOf(child) < 0) {
        this.add(child);
        if (options.isRecursive && this.isTarget(child)) this.drillDown(child);
      }
      while (this.nextIs(child, liesBelow)) this.takeNext();
    }
  }

  /** Whether the next tuple is like this one, but for its drilled member, which need only be related to this one's. */
  private nextIs(tuple: readonly Member[], isRelated: (next: Member, own: Member) => boolean): boolean {
    const { list, next, column } = this;
    if (next >= list.size) return false;
    return tuple.every((member, at) => (at === column ? isRelated : isSame)(list.member(next, at), member));
  }

  private isTarget(tuple: readonly Member[]): boolean {
    return this.options.targets.indexOf(this.targetColumns.map((column) => tuple[column]!)) >= 0;
  }

  private add(tuple: readonly Member[]): void {
    const { budget } = this.context;
    budget.step();
    budget.checkTuples(this.members.push(...tuple) / tuple.length);
  }
}
