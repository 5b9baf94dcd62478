import type { Level, Member } from '@cubewright/calc/internal';
import type { FactBinding } from '../../star/binding.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';

/** Keeps the facts of one star that lie under any of some tuples. */
export interface Filter {
  /** Equal for filters with the same tuples, in any order and from any statement. */
  readonly key: string;
  /** Distinct. They hold no All member, so they may differ in length; none is empty. One may be just a rest. */
  readonly tuples: readonly (readonly Member[])[];
  readonly levels: readonly Level[];
  /** The tables that every tuple needs. */
  readonly required: ReadonlySet<StarTable>;
  /** The tables that any tuple needs. */
  readonly tables: ReadonlySet<StarTable>;
}

/** The filter of some tuples, at least one. Undefined when one of them keeps every fact. */
export function filterOf(facts: FactBinding, tuples: readonly (readonly Member[])[]): Filter | undefined {
  const distinct = new Map<string, readonly Member[]>();
  const levels = new Set<Level>();
  const tablesByLevels = new Map<string, Set<StarTable>>();
  for (const whole of tuples) {
    const tuple = whole.filter((member) => !member.isAll).sort((a, b) => a.slot - b.slot);
    if (tuple.length === 0) return undefined;
    distinct.set(tupleKey(tuple), tuple);
    const shape = levelsKey(tuple);
    if (tablesByLevels.has(shape)) continue;
    for (const { level } of tuple) levels.add(level);
    tablesByLevels.set(shape, tablesOf(tuple.flatMap((member) => columnsFor(member, facts))));
  }

  const needs = [...tablesByLevels.values()];
  const tables = new Set(needs.flatMap((need) => [...need]));
  return {
    key: [...distinct.keys()].sort().join(';'),
    tuples: [...distinct.values()],
    levels: [...levels],
    required: new Set([...tables].filter((table) => needs.every((need) => need.has(table)))),
    tables,
  };
}

/** The columns in whose tables a member's facts have a row. Those of a rest have a member on every level down to its own. */
function columnsFor({ level, detail }: Member, facts: FactBinding): readonly StarColumn[] {
  const { path, constraining } = facts.levels[level.id]!;
  return detail?.rest === undefined ? constraining : path;
}

export function hasRest({ tuples }: Filter): boolean {
  return tuples.some(([member]) => member!.isStandIn);
}

/** Equal for members that have the same facts. */
export function memberKey({ level, nature, coordinate, detail }: Member): string {
  const rest = detail?.rest;
  if (rest !== undefined)
    return `${level.id}(${rest.within?.map(memberKey) ?? ''}-${rest.except.map(memberKey).sort()})`;
  return `${level.id}${nature === 'data' ? '=' : ':'}${coordinate}`;
}

export function tupleKey(tuple: readonly Member[]): string {
  return tuple.map(memberKey).join();
}

/** Equal for tuples of the same levels. A rest is like no member. */
export function levelsKey(tuple: readonly Member[]): string {
  return tuple.map(({ level, isStandIn }) => (isStandIn ? `${level.id}*` : level.id)).join();
}

export function joins(facts: FactBinding, level: Level): boolean {
  return facts.levels[level.id] !== undefined;
}

/** Whether the facts join the level's hierarchy, but only further up. None of them lies in any of its members. */
export function isBelowGrain(facts: FactBinding, level: Level): boolean {
  return !level.isAll && !joins(facts, level) && level.hierarchy.levels.some((each) => joins(facts, each));
}

/** The tuples that can have facts, without the members of hierarchies that the facts do not join. */
export function joinedTuples(
  tuples: readonly (readonly Member[])[],
  facts: FactBinding,
  defaults: readonly Member[],
  ignoresUnrelated: boolean,
): Member[][] {
  const holdsFacts = (member: Member): boolean =>
    member.isAll ||
    joins(facts, member.level) ||
    (!isBelowGrain(facts, member.level) &&
      (ignoresUnrelated || (!member.hierarchy.hasAll && member === defaults[member.slot])));
  return tuples
    .filter((tuple) => tuple.every(holdsFacts))
    .map((tuple) => tuple.filter(({ level }) => joins(facts, level)));
}
