import type { Select, SelectColumn } from '@cubewright/dialects';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { FactQuery } from '../planning/planner.ts';
import { groupedColumns, type Scan } from '../planning/scan.ts';
import { columnsOf } from '../planning/segment-request.ts';
import { type Condition, conjunction, disjunction } from './condition.ts';
import { selectOf } from './fact-rows.ts';
import { chainsOf, stepsOf } from './filter-chains.ts';
import { type Aggregate, type Grouping, type GroupKey, isTable, keyExpression } from './grouping.ts';
import { MemberConditions, type Trees } from './member-conditions.ts';
import { preAggregate, type Step } from './pre-aggregate.ts';

/** What a planned query asks of the facts, its SQL, and the position in its result of everything that it selects. */
export interface FactStatement {
  readonly grouping: Grouping;
  /** The grouping as SQL over the facts. */
  readonly select: Select;
  /** The same rows at less cost, where the query defers joins. */
  readonly staged?: Select;
  /** The grouped columns, and the match marker of each table that is left-joined. */
  readonly keys: ReadonlyMap<GroupKey, number>;
  /** The number of the grouping set, where there are several. */
  readonly groupingSet: number | undefined;
  /** One for each combination of filters. */
  readonly variants: readonly Variant[];
}

export interface Variant {
  /** By the key of the part. */
  readonly parts: ReadonlyMap<string, number>;
  /** The number of facts that pass the filters, where a row may have none. */
  readonly factCount: number | undefined;
}

export function factStatement({ scans, deferred }: FactQuery, space: CoordinateSpace, trees: Trees): FactStatement {
  const sets = scans[0]!;
  const { facts, constraints, skipped, parts } = sets[0]!;
  const { inner, optional } = joinsOf(sets[0]!);
  const columnFor = (column: StarColumn): StarColumn =>
    skipped.has(column.tables[0]!) ? column.tables[0]!.link!.parentKeys[0]! : column;

  const keysOfSets = sets.map((scan) => [
    ...groupedColumns(scan),
    ...columnsOf(facts, scan.levels).flatMap((column) => column.tables.filter((table) => optional.has(table))),
  ]);
  const { keys, grouped } = numberKeys(keysOfSets.flat(), columnFor);
  const groupingSet = sets.length > 1 ? grouped.length : undefined;

  const conditions = new MemberConditions({ facts, space, trees, optional, columnFor });
  const filters = scans.map(([scan]) => scan!.filters);
  const shared = filters[0]!.filter(({ key }) => filters.every((each) => each.some((filter) => filter.key === key)));
  const own = filters.map((each) => each.filter((filter) => !shared.some(({ key }) => key === filter.key)));
  const ownConditions = own.map((each) =>
    each.length === 0 ? undefined : conjunction(each.map((filter) => conditions.ofFilter(filter))),
  );
  const chains = chainsOf(ownConditions.flatMap((condition, i) => (condition ? { filters: own[i]!, condition } : [])));

  const aggregates: Aggregate[] = [];
  const firstAggregate = grouped.length + (groupingSet === undefined ? 0 : 1);
  const compute = (aggregate: Aggregate): number => firstAggregate + aggregates.push(aggregate) - 1;
  const variants = ownConditions.map((filter) => ({
    parts: new Map(
      parts.flatMap(({ key, kind, ...part }) =>
        kind === 'values' ? [] : [[key, compute({ ...part, function: kind, filter })]],
      ),
    ),
    factCount: filter && compute({ function: 'count', filter }),
  }));

  const isAlwaysFiltered = ownConditions.every((condition) => condition !== undefined);
  const grouping: Grouping = {
    star: facts.star,
    inner,
    optional,
    conditions: [
      ...Array.from(constraints.values(), (range) => conditions.ofRange(range)),
      ...shared.map((filter) => conditions.ofFilter(filter)),
      ...(isAlwaysFiltered ? [disjunction(chains.map((chain) => chain.at(-1)!.condition))] : []),
    ],
    keys: grouped,
    sets: keysOfSets.map((set) => [...new Set(set.map((key) => keys.get(key)!))]),
    aggregates,
  };
  const statement = { grouping, select: selectOf(grouping), keys, groupingSet, variants };
  if (deferred === undefined) return statement;
  return { ...statement, staged: inStages(statement, deferred, stepsOf(chains, conditions)) };
}

function inStages(
  { grouping, select, variants }: FactStatement,
  deferred: ReadonlySet<StarTable>,
  steps: ReadonlyMap<Condition, Step>,
): Select {
  const { keys, aggregates } = grouping;
  const { columns, groupBy } = select;
  const isDeferred = (key: GroupKey): boolean => (isTable(key) ? [key] : key.tables).some((each) => deferred.has(each));
  const columnOf = (aggregate: number): SelectColumn => columns.at(aggregate - aggregates.length)!;
  return preAggregate(select, {
    deferred,
    deferredKeys: new Set(groupBy!.filter((_, position) => isDeferred(keys[position]!))),
    steps: new Map(aggregates.flatMap(({ filter }, index) => (filter ? [[columnOf(index), steps.get(filter)!]] : []))),
    presences: new Set(variants.flatMap(({ factCount }) => (factCount === undefined ? [] : columns[factCount]!))),
  });
}

function joinsOf({ tables, required, skipped, filters, parts }: Scan): Record<'inner' | 'optional', Set<StarTable>> {
  const inner = tablesOf(parts.flatMap((part) => part.argument ?? []));
  for (const table of [...required, ...filters.flatMap((filter) => [...filter.required])]) inner.add(table);
  const all = [...tables, ...filters.flatMap((filter) => [...filter.tables])];
  const optional = new Set(all.filter((table) => table.link !== undefined && !inner.has(table)));
  for (const table of skipped) {
    inner.delete(table);
    optional.delete(table);
  }
  return { inner, optional };
}

/** Keys that are written alike, as a skipped table's key and its foreign key are, share a position. */
function numberKeys(
  all: readonly GroupKey[],
  columnFor: (column: StarColumn) => StarColumn,
): { keys: Map<GroupKey, number>; grouped: GroupKey[] } {
  const grouped: GroupKey[] = [];
  const positions = new Map<string, number>();
  const keys = new Map<GroupKey, number>();
  for (const key of new Set(all)) {
    const read = isTable(key) ? key : columnFor(key);
    const text = JSON.stringify(keyExpression(read));
    if (!positions.has(text)) positions.set(text, grouped.push(read) - 1);
    keys.set(key, positions.get(text)!);
  }
  return { keys, grouped };
}
