import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { compareChildren, compareMembers } from '../model/natural-order.ts';
import { RosterList, setBits } from '../sets/roster-list.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { FactRows } from '../source/data-source.ts';
import type { Group } from './groups.ts';
import { END } from './position-index.ts';
import { PositionTable } from './position-table.ts';
import type { Factor } from './survey.ts';

/** Facts that bear on one group of each factor. */
export interface Evidence {
  readonly groups: readonly Group[];
  /** The members of the cell that was read. Absent, with `rows`, when every tuple of the groups is a candidate. */
  readonly members?: readonly Member[];
  readonly rows?: FactRows;
}

/** What the facts say of one factor: its members in the columns whose stand-ins the read still had. */
interface Constraint {
  readonly group: Group;
  readonly columns: readonly number[];
  readonly members: readonly (readonly (Member | null)[])[];
}

/** The tuples of the product that the evidence points to. Undefined when there would be more than `limit` of them. */
export function matchingTuples(
  context: Context,
  factors: readonly Factor[],
  evidence: readonly Evidence[],
  limit: number,
): TupleList | undefined {
  const before = context.unknowns.checkpoint();
  const constraints = evidence.map((each) => factors.map((_, i) => constraintOn(each.groups[i]!, each, context)));
  const lists = factors.map((factor, i) =>
    listFor(
      factor,
      constraints.map((each) => each[i]!),
      context,
    ),
  );
  if (context.unknowns.metSince(before)) return TupleList.EMPTY;

  const [only] = lists;
  if (lists.length === 1 && factors[0] instanceof RosterList && only !== factors[0]) return only;
  if (
    lists.length === 1 &&
    only === factors[0] &&
    isWholeLevel(only!) &&
    constraints.every(([each]) => each!.columns.length === 1)
  ) {
    const found = membersInLevelOrder(
      only!,
      constraints.map(([each]) => each!.members[0]!),
    );
    if (found !== undefined) return found;
  }

  const table = new PositionTable(lists);
  for (const [i, { groups }] of evidence.entries()) {
    if (!collect(table, lists, groups, constraints[i]!, limit, context)) return undefined;
  }
  return table.toList();
}

function isWholeLevel({ selection }: TupleList): boolean {
  return selection !== undefined && selection.within === undefined;
}

/**
 * The usual case needs no index, as each member knows its place in its level. Undefined if the list is not in those
 * places, as when a role hides some members.
 */
function membersInLevelOrder(
  level: TupleList,
  columns: readonly (readonly (Member | null)[])[],
): TupleList | undefined {
  const { members } = level;
  const bits = new Int32Array((members.length >>> 5) + 1);
  for (const column of columns) {
    for (let row = 0; row < column.length; row++) {
      const member = column[row];
      if (!member) continue;
      const { position } = member;
      if (position < 0 || position >= members.length || members[position] !== member) return undefined;
      bits[position >>> 5]! |= 1 << (position & 31);
    }
  }

  return level.pick(setBits(bits));
}

function constraintOn(group: Group, { members, rows }: Evidence, context: Context): Constraint {
  const columns = group.members.flatMap((member, column) =>
    member.isStandIn && members?.[member.slot] === member && rows?.names?.(member.hierarchy) !== false ? [column] : [],
  );
  const membersOf = (column: number): readonly (Member | null)[] =>
    context.unknowns.note(rows?.column(group.members[column]!.hierarchy)) ?? [];
  return { group, columns, members: columns.map(membersOf) };
}

/** A level that is not loaded, or not listed, stays so if the facts name all of its members that matter. */
function listFor(factor: Factor, constraints: readonly Constraint[], context: Context): TupleList {
  // The positions of a group are those of the whole list.
  if (constraints.some(({ columns, group }) => columns.length === 0 || group.positions)) return factor.toList(context);
  const columns = new Set(constraints.map(({ members }) => members[0]!));
  if (factor.kind === 'list') return factor instanceof RosterList ? factor.among(columns) : factor;

  const named = new Set<Member>();
  for (const column of columns) {
    for (const member of column) {
      if (member !== null) named.add(member);
    }
  }
  // A formula may have read the facts of members that a subselect leaves out.
  const kept = [...named].filter((member) => context.navigator.keeps(member));
  return new TupleList(kept.sort(factor.order === 'children' ? compareChildren : compareMembers));
}

function collect(
  table: PositionTable,
  lists: readonly TupleList[],
  groups: readonly Group[],
  constraints: readonly Constraint[],
  limit: number,
  { budget }: Context,
): boolean {
  const indexes = lists.map((list, i) => groups[i]!.indexOn(list, constraints[i]!.columns));
  const heads = new Int32Array(lists.length);
  const positions = new Int32Array(lists.length);

  const addFrom = (factor: number): void => {
    if (factor === indexes.length) {
      budget.step();
      table.add(positions);
      return;
    }
    const index = indexes[factor]!;
    for (let link = heads[factor]!; link !== END && table.size <= limit; link = index.next[link]!) {
      positions[factor] = index.positions[link]!;
      addFrom(factor + 1);
    }
  };

  // Where the facts constrain no factor, one row says as much as all of them.
  const rowCount = constraints.find(({ members }) => members.length > 0)?.members[0]?.length ?? 1;
  for (let row = 0; row < rowCount && table.size <= limit; row++) {
    let head = 0;
    let isOneTuple = true;
    for (let factor = 0; factor < heads.length; factor++) {
      const index = indexes[factor]!;
      head = index.headFor(constraints[factor]!.members, row);
      if (head === END) break;
      heads[factor] = head;
      positions[factor] = index.positions[head]!;
      isOneTuple &&= index.next[head] === END;
    }
    if (head !== END) addFrom(isOneTuple ? heads.length : 0);
  }
  return table.size <= limit;
}
