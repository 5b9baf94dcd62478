import { Member } from '../model/member.ts';
import type { Statement } from '../query/statement.ts';
import { identityOf } from '../sets/tuple-key.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';

/** A compound's tuples, on those of its hierarchies that no formula has replaced. */
export interface Projection {
  readonly tuples: TupleList;
  /** Absent when a tuple holds a calculated member or a measure, which no filter on the facts can express. */
  readonly filter: FactFilter | undefined;
}

/** Several tuples that are current together: a compound slicer, or the set of a distinct count's Aggregate. */
export class Compound {
  /** What stands in the context, one for each hierarchy. */
  readonly placeholders: readonly Member[];
  private readonly projections = new Map<string, Projection>();

  constructor(
    readonly tuples: TupleList,
    statement: Statement,
  ) {
    this.placeholders = tuples.hierarchies.map(
      ({ nullMember: { level, name } }) =>
        new Member({ nature: 'compound', level, name, code: statement.newCode(), detail: { compound: this } }),
    );
  }

  /** What is left of it among the members of a context. */
  projectOn(members: readonly Member[]): Projection {
    const columns = this.placeholders.flatMap((each, column) => (members[each.slot] === each ? [column] : []));
    const key = columns.join();
    let projection = this.projections.get(key);
    if (projection === undefined) {
      const tuples = distinctColumns(this.tuples, columns);
      projection = { tuples, filter: tuples.members.every(isInFacts) ? filterOf(tuples) : undefined };
      this.projections.set(key, projection);
    }
    return projection;
  }
}

/** Makes each compound once in a statement, so that equal sets share their readers. */
export class Compounds {
  private readonly byList = new WeakMap<TupleList, readonly Member[]>();
  private readonly byContent = new Map<string, Compound>();

  constructor(private readonly statement: Statement) {}

  /**
   * The members that make a set current, which must not be empty. A hierarchy with the same member in every tuple
   * simply has that member.
   */
  membersFor(list: TupleList): readonly Member[] {
    let members = this.byList.get(list);
    if (members === undefined) {
      const first = list.tuple(0);
      const varies = first.map((member, column) => list.filter((i) => list.member(i, column) !== member).size > 0);
      const columns = varies.flatMap((isVarying, column) => (isVarying ? [column] : []));
      const placeholders = columns.length > 0 ? this.intern(distinctColumns(list, columns)).placeholders : [];
      members = [...first.filter((_, column) => !varies[column]), ...placeholders];
      this.byList.set(list, members);
    }
    return members;
  }

  private intern(tuples: TupleList): Compound {
    const key = tuples.members.map(identityOf).join('');
    let compound = this.byContent.get(key);
    if (compound === undefined) {
      compound = new Compound(tuples, this.statement);
      this.byContent.set(key, compound);
    }
    return compound;
  }
}

export function isInFacts(member: Member): boolean {
  return !member.isCalculated && !member.isMeasure && !member.isStandIn;
}

function distinctColumns(list: TupleList, columns: readonly number[]): TupleList {
  const seen = new Set<string>();
  const members: Member[] = [];
  for (let index = 0; index < list.size; index++) {
    const tuple = columns.map((column) => list.member(index, column));
    const key = tuple.map(identityOf).join('');
    if (!seen.has(key)) members.push(...tuple);
    seen.add(key);
  }
  return new TupleList(members, columns.length);
}

function filterOf(list: TupleList): FactFilter {
  return { hierarchies: list.hierarchies, tuples: Array.from({ length: list.size }, (_, index) => list.tuple(index)) };
}
