import type { Expression, Predicate, Select, SelectColumn } from '@cubewright/dialects';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Part } from '../planning/parts.ts';
import type { FactQuery } from '../planning/planner.ts';
import { groupedColumns, type Scan } from '../planning/scan.ts';
import { columnsOf } from '../planning/segment-request.ts';
import { chainsOf, stepsOf } from './filter-chains.ts';
import { keyColumn, matchMarker, tablesRead } from './joins.ts';
import { MemberConditions, type Trees } from './member-conditions.ts';
import { preAggregate } from './pre-aggregate.ts';
import { allOf, anyOf, COUNT_ROWS } from './predicates.ts';

/** A SELECT, and the position in its result of everything that it selects. */
export interface FactStatement {
  readonly select: Select;
  /** The same rows at less cost, where the query defers joins. */
  readonly staged?: Select;
  /** The grouped columns, and the match marker of each table that is left-joined. */
  readonly keys: ReadonlyMap<StarColumn | StarTable, number>;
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

const HAS_FACTS: Predicate = { kind: 'compare', operator: '>', left: COUNT_ROWS, right: { kind: 'sql', sql: '0' } };

export function factStatement({ scans, deferred }: FactQuery, space: CoordinateSpace, trees: Trees): FactStatement {
  const sets = scans[0]!;
  const { facts, constraints, skipped, parts } = sets[0]!;
  const { inner, optional } = joinsOf(sets[0]!);
  const from = facts.star.from([...inner].flatMap(keyColumn), [...optional].flatMap(keyColumn));
  const expressionOf = (column: StarColumn): Expression =>
    skipped.has(column.tables[0]!) ? column.tables[0]!.link!.parentKey.expression : column.expression;

  const keysOfSets = sets.map((scan) => [
    ...groupedColumns(scan),
    ...columnsOf(facts, scan.levels).flatMap((column) => column.tables.filter((table) => optional.has(table))),
  ]);
  const keyExpression = (key: StarColumn | StarTable): Expression =>
    'relation' in key ? matchMarker(key) : expressionOf(key);
  const { keys, groupBy } = numberKeys(keysOfSets.flat(), keyExpression);
  const groupingSets = keysOfSets.map((set) => [...new Set(set.map((key) => keys.get(key)!))]);

  const columns: SelectColumn[] = groupBy.map((expression) => ({ expression }));
  const select = (column: SelectColumn): number => columns.push(column) - 1;
  const groupingSet = sets.length > 1 ? select({ expression: { kind: 'groupingSet' }, read: 'number' }) : undefined;

  const conditions = new MemberConditions({ facts, space, trees, optional, expressionOf });
  const filters = scans.map(([scan]) => scan!.filters);
  const shared = filters[0]!.filter(({ key }) => filters.every((each) => each.some((filter) => filter.key === key)));
  const own = filters.map((each) => each.filter((filter) => !shared.some(({ key }) => key === filter.key)));
  const ownConditions = own.map((each) => allOf(each.map((filter) => conditions.ofFilter(filter))));
  const chains = chainsOf(ownConditions.flatMap((condition, i) => (condition ? { filters: own[i]!, condition } : [])));
  const variants = ownConditions.map((filter) => ({
    parts: new Map(
      parts.flatMap((part) => (part.kind === 'values' ? [] : [[part.key, select(aggregate(part, filter))]])),
    ),
    factCount: filter && select({ expression: { kind: 'aggregate', function: 'count', filter }, read: 'number' }),
  }));

  const where = allOf([
    from.where,
    ...Array.from(constraints.values(), (range) => conditions.ofRange(range)),
    ...shared.map((filter) => conditions.ofFilter(filter)),
    ownConditions.every((condition) => condition !== undefined)
      ? anyOf(chains.map((chain) => chain.at(-1)!.condition))
      : undefined,
  ]);
  const direct: Select = {
    ...from,
    columns,
    where,
    groupBy,
    groupingSets: sets.length > 1 ? groupingSets : undefined,
    // An aggregate without keys has a row even when there is no fact.
    having: groupingSets.some((set) => set.length === 0) ? HAS_FACTS : undefined,
  };
  if (deferred === undefined) return { select: direct, keys, groupingSet, variants };

  const isDeferred = (key: StarColumn | StarTable): boolean =>
    ('relation' in key ? [key] : tablesRead(key, skipped)).some((table) => deferred.has(table));
  const staged = preAggregate(direct, {
    deferred,
    deferredKeys: new Set([...keys].flatMap(([key, position]) => (isDeferred(key) ? groupBy[position]! : []))),
    steps: stepsOf(chains, conditions),
    presences: new Set(variants.flatMap(({ factCount }) => (factCount === undefined ? [] : columns[factCount]!))),
  });
  return { select: direct, staged, keys, groupingSet, variants };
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
function numberKeys<Key>(
  all: readonly Key[],
  expressionOf: (key: Key) => Expression,
): { keys: Map<Key, number>; groupBy: Expression[] } {
  const groupBy: Expression[] = [];
  const positions = new Map<string, number>();
  const keys = new Map<Key, number>();
  for (const key of new Set(all)) {
    const expression = expressionOf(key);
    const text = JSON.stringify(expression);
    if (!positions.has(text)) positions.set(text, groupBy.push(expression) - 1);
    keys.set(key, positions.get(text)!);
  }
  return { keys, groupBy };
}

function aggregate({ kind, argument }: Part, filter: Predicate | undefined): SelectColumn {
  const name = kind === 'values' ? 'countDistinct' : kind;
  return {
    expression: { kind: 'aggregate', function: name, argument: argument?.expression, filter },
    read: name === 'min' || name === 'max' ? 'value' : 'number',
  };
}
