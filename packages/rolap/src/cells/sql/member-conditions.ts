import type { Level, Member, Rest } from '@cubewright/calc/internal';
import type { CoordinateSpace, ParentChildTree } from '../../members/member-lookup.ts';
import type { FactBinding } from '../../star/binding.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import { columnsOf } from '../planning/segment-request.ts';
import { type Filter, levelsKey, memberKey } from '../region/filter.ts';
import type { Range } from '../region/range.ts';
import { ownersUnder } from '../rollup/subtrees.ts';
import { among, type Condition, conjunction, disjunction, distinctTuples } from './condition.ts';

export type Trees = ReadonlyMap<Level, ParentChildTree>;

export interface ConditionOptions {
  readonly facts: FactBinding;
  readonly space: CoordinateSpace;
  /** Of the parent-child levels that filters name. */
  readonly trees: Trees;
  /** The tables that are left-joined. */
  readonly optional: ReadonlySet<StarTable>;
  /** The column that is read for a level's column, where that may be another. */
  readonly columnFor?: (column: StarColumn) => StarColumn;
}

/** Writes the conditions that keep the facts of some members, for one statement. */
export class MemberConditions {
  constructor(private readonly options: ConditionOptions) {}

  /** A member of a parent-child level stands for its own facts here. */
  ofRange({ bounds }: Range): Condition {
    return disjunction(bounds.map(({ members }) => this.ofTuples(Array.from(members.values(), (member) => [member]))));
  }

  ofFilter({ tuples }: Pick<Filter, 'tuples'>): Condition {
    const factors = factorsOf(tuples);
    if (factors === undefined) return this.ofMixedTuples(tuples);
    return conjunction(factors.map((members) => this.ofMixedTuples(members.map((member) => [member]))));
  }

  private ofMixedTuples(tuples: readonly (readonly Member[])[]): Condition {
    const byLevels = new Map<string, (readonly Member[])[]>();
    for (const tuple of tuples) {
      const key = levelsKey(tuple);
      if (!byLevels.get(key)?.push(tuple)) byLevels.set(key, [tuple]);
    }
    return disjunction(
      [...byLevels.values()].flatMap((alike) =>
        alike[0]![0]!.isStandIn
          ? alike.map(([member]) => this.ofRest(member!.detail!.rest!))
          : this.ofTuples(alike.flatMap((each) => this.expand(each))),
      ),
    );
  }

  private ofRest({ level, within = [], except }: Rest): Condition {
    const operands = [
      ...this.matching(this.options.facts.levels[level.id]!.path),
      ...within.map((member) => this.ofTuples([[member]])),
    ];
    if (except.length > 0) operands.push({ kind: 'not', operand: this.ofTuples(except.map((member) => [member])) });
    return conjunction(operands);
  }

  /** Puts the members of its subtree in place of each member of a parent-child level. */
  private expand(tuple: readonly Member[]): (readonly Member[])[] {
    let expanded = [tuple];
    for (const [index, member] of tuple.entries()) {
      const tree = this.options.trees.get(member.level);
      if (tree === undefined) continue;
      const owners = ownersUnder(tree, [member]);
      expanded = expanded.flatMap((each) => owners.map((owner) => each.with(index, owner)));
    }
    return expanded;
  }

  /** The tuples have the same levels. */
  private ofTuples(tuples: readonly (readonly Member[])[]): Condition {
    const { facts, space, columnFor } = this.options;
    const levels = tuples[0]!.map((member) => member.level);
    const columns = levels.flatMap((level) => facts.levels[level.id]!.constraining);
    const coordinates = levels.map((level) => space.coordinates(level));
    const values = tuples.map((tuple) => tuple.flatMap((member, i) => coordinates[i]!.valuesOf(member.coordinate)));
    const matched = this.matching(columnsOf(facts, levels));
    return conjunction([among(columnFor ? columns.map(columnFor) : columns, distinctTuples(values)), ...matched]);
  }

  /** Where a left join found nothing its columns are NULL, which a key or the value of an expression may be too. */
  private matching(columns: readonly StarColumn[]): Condition[] {
    const unsure = [...tablesOf(columns)].filter((table) => this.options.optional.has(table));
    return unsure.map((table) => ({ kind: 'matched', table }));
  }
}

/** The members of each hierarchy, if the tuples are all their combinations. */
function factorsOf(tuples: readonly (readonly Member[])[]): Member[][] | undefined {
  const first = tuples[0]!;
  const isAligned = (tuple: readonly Member[]): boolean =>
    tuple.length === first.length && tuple.every((member, index) => member.slot === first[index]!.slot);
  if (!tuples.every(isAligned)) return undefined;

  const factors = first.map((_, index) => [
    ...new Map(tuples.map((tuple) => [memberKey(tuple[index]!), tuple[index]!])).values(),
  ]);
  return factors.reduce((size, factor) => size * factor.length, 1) === tuples.length ? factors : undefined;
}
