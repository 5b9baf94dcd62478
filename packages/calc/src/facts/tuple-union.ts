import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { identityOf } from '../sets/tuple-key.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';

/** A union's tuples, on those of its hierarchies that no formula has set. */
export interface Projection {
  readonly tuples: TupleList;
  /** Absent when a tuple holds a calculated member or a measure, which no filter on the facts can express. */
  readonly filter: FactFilter | undefined;
}

/**
 * The facts that lie under any of some tuples, each fact once: a slicer's set, or an axis of a subselect.
 *
 * A formula that sets one of its hierarchies leaves it holding on the others. Under `{(Q1, UK), (Q2, France)}`, the
 * cell `(Revenue, Q4)` is that of Q4 in the UK and France.
 */
export class TupleUnion {
  private readonly projections = new Map<string, Projection>();

  constructor(
    readonly tuples: TupleList,
    readonly origin: FactFilter['origin'],
    /** They must be given where there is no tuple to show them. */
    readonly hierarchies: readonly Hierarchy[] = tuples.hierarchies,
  ) {}

  /** The same choice of hierarchies gives the same objects, so a source can keep what it makes of a filter. */
  on(holds: (hierarchy: Hierarchy, column: number) => boolean): Projection {
    const columns = this.hierarchies.flatMap((hierarchy, column) => (holds(hierarchy, column) ? [column] : []));
    const key = columns.join();
    let projection = this.projections.get(key);
    if (projection === undefined) {
      const tuples = distinctColumns(this.tuples, columns);
      projection = { tuples, filter: tuples.members.every(isInFacts) ? this.filterOf(tuples, columns) : undefined };
      this.projections.set(key, projection);
    }
    return projection;
  }

  private filterOf(list: TupleList, columns: readonly number[]): FactFilter {
    return {
      origin: this.origin,
      hierarchies: columns.map((column) => this.hierarchies[column]!),
      tuples: Array.from({ length: list.size }, (_, index) => list.tuple(index)),
    };
  }
}

export function isInFacts(member: Member): boolean {
  return !member.isCalculated && !member.isMeasure && (!member.isStandIn || member.detail?.rest !== undefined);
}

/** The distinct tuples that are left of a list in some of its columns. */
export function distinctColumns(list: TupleList, columns: readonly number[]): TupleList {
  if (columns.length === 0) return TupleList.EMPTY;
  const seen = new Set<string>();
  const members: Member[] = [];
  for (let index = 0; index < list.size; index++) {
    let key = '';
    for (const column of columns) key += identityOf(list.member(index, column));
    if (seen.has(key)) continue;
    seen.add(key);
    for (const column of columns) members.push(list.member(index, column));
  }
  return new TupleList(members, columns.length);
}

/** A tuple that repeats stays repeated, as `Aggregate` of a sum counts it each time. */
export function withoutMeasures(list: TupleList): TupleList {
  const members = list.members.filter((member) => !member.isMeasure);
  if (members.length === 0) return TupleList.EMPTY;
  return members.length === list.members.length ? list : new TupleList(members, list.arity - 1);
}
