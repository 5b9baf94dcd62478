import type { FactRegion, Member } from '@cubewright/calc/internal';
import type { Select } from '@cubewright/dialects';
import { type Filter, filterOf, joinedTuples } from '../cells/region/filter.ts';
import { type Condition, conjunction, disjunction } from '../cells/sql/condition.ts';
import { factRows } from '../cells/sql/fact-rows.ts';
import { MemberConditions } from '../cells/sql/member-conditions.ts';
import type { MemberLookup } from '../members/member-lookup.ts';
import type { FactBinding } from '../star/binding.ts';
import { tablesOf } from '../star/star.ts';
import type { Column } from './columns.ts';

export interface RowRequest {
  readonly facts: FactBinding;
  readonly regions: readonly FactRegion[];
  readonly columns: readonly Column[];
  readonly limit: number | undefined;
  readonly offset: number | undefined;
  /** Whether the rows are sorted even if none is left out. */
  readonly isSorted?: boolean;
  readonly ignoreMeasureForNonJoiningDimension: boolean;
}

/** The SELECT of the fact rows in any of some regions. Rows are sorted when some are left out, so that pages fit together. */
export async function rowStatement(request: RowRequest, lookup: MemberLookup): Promise<Select> {
  const { facts, columns, limit, offset } = request;
  const alternatives = alternativesOf(request);
  const filters = alternatives.flat();
  const trees = filters.flatMap(({ levels }) => levels.filter((level) => level.isParentChild));
  const loads = [...new Set(trees)].map(async (level) => [level, await lookup.loadTree(level)] as const);

  const inner = tablesOf(columns.map(({ source }) => source));
  for (const table of filters.flatMap(({ required }) => [...required])) {
    if (alternatives.every((each) => each.some(({ required }) => required.has(table)))) inner.add(table);
  }
  const optional = new Set(
    filters.flatMap(({ tables }) => [...tables]).filter((table) => table.link && !inner.has(table)),
  );
  const conditions = new MemberConditions({
    facts,
    space: lookup,
    trees: new Map(await Promise.all(loads)),
    optional,
  });

  const inRegions = alternatives.map((each) => conjunction(each.map((filter) => conditions.ofFilter(filter))));
  const kept: Condition[] = alternatives.some((each) => each.length === 0) ? [] : [disjunction(inRegions)];
  const { clauses } = factRows({ star: facts.star, inner, optional, conditions: kept, keys: [] });
  // A constant has no table, and in ORDER BY would be taken for a position.
  const ordered = columns.filter(({ source }) => source.tables.length > 0);
  const isPage = limit !== undefined || offset !== undefined;
  return {
    ...clauses,
    columns: columns.map(({ source }) => ({ expression: source.expression })),
    orderBy: isPage || request.isSorted ? ordered.map(({ source }) => ({ expression: source.expression })) : undefined,
    limit,
    offset,
  };
}

/** The filters of each region that can have facts. Regions that differ only in their measure count once. */
function alternativesOf(request: RowRequest): Filter[][] {
  const all = request.regions.map((region) => filtersOf(region, request)).filter((each) => each !== undefined);
  return [...new Map(all.map((filters) => [filters.map(({ key }) => key).join('&'), filters])).values()];
}

/** Undefined when no fact can pass. */
function filtersOf(
  region: FactRegion,
  { facts, ignoreMeasureForNonJoiningDimension }: RowRequest,
): Filter[] | undefined {
  const { defaults, measure } = region;
  const ignoresUnrelated = measure.definition.ignoresUnrelatedDimensions === true;
  const cell: Member[] = region.members.filter(({ nature }) => nature === 'stored' || nature === 'data');
  const lists = [
    joinedTuples([cell], facts, defaults, ignoresUnrelated && ignoreMeasureForNonJoiningDimension),
    ...region.filters.map(({ tuples }) => joinedTuples(tuples, facts, defaults, ignoresUnrelated)),
  ];
  return lists.some((tuples) => tuples.length === 0) ? undefined : lists.flatMap((each) => filterOf(facts, each) ?? []);
}
