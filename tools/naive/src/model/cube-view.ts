import { PERIOD, stored } from '../query/members.ts';
import type { CalculatedMember, Key, Path, StoredMember } from '../query/query.ts';
import { calendarRows } from './calendar.ts';
import { isGranted } from './grants.ts';
import { kindOf } from './links/kind-of.ts';
import { weightsOf } from './links/many-to-many.ts';
import { baseCubes, byName, dimensionsOf, pathOf, topDepth } from './look-up.ts';
import type { Cube, Dimension, HierarchyGrant, Measure, Model, Row } from './model.ts';
import { keptRows } from './row-filters.ts';
import { timeCalculationMembers } from './time-calculations.ts';

/** One cube under one role, with every member and every fact listed. */
export interface CubeView {
  readonly hierarchies: readonly Hierarchy[];
  readonly measures: readonly StoredMeasure[];
  readonly calculated: readonly CalculatedMember[];
}

export interface Hierarchy extends Dimension {
  /** Those that the role shows, each before its children. */
  readonly members: readonly StoredMember[];
  readonly grant: HierarchyGrant | undefined;
  /** The rows of its table, each with the lowest member that it belongs to. */
  readonly rows: readonly { readonly row: Row; readonly path: Path }[];
}

export interface StoredMeasure extends Measure {
  readonly cube: Cube;
  readonly facts: readonly Fact[];
}

export interface Fact {
  readonly row: Row;
  /** The members that it reaches, in each hierarchy that its cube is linked to. */
  readonly paths: Readonly<Record<string, readonly Path[]>>;
  /** In each hierarchy that shares facts out, the weight of each of those paths. */
  readonly weights: Readonly<Record<string, readonly number[]>>;
}

/** Its All member is `[Current]`, and the others are calculated. */
const PERIOD_HIERARCHY: Hierarchy = {
  name: PERIOD,
  table: '',
  hasAll: true,
  levels: [],
  members: [stored(PERIOD)],
  grant: undefined,
  rows: [],
};

export function viewOf(whole: Model, cubeName: string, role?: string): CubeView {
  const model = keptRows(whole, role);
  const grants = role === undefined ? [] : byName(model.roles, role).hierarchies;
  const { members = [], timeCalculations } = byName([...model.cubes, ...model.virtualCubes], cubeName);
  const cubes = baseCubes(model, cubeName);
  const hierarchies = dimensionsOf(model, cubeName).map((dimension) => {
    const grant = grants.find(({ hierarchy }) => hierarchy === dimension.name);
    const rows = rowsOf(model, dimension, cubes);
    const shown = membersIn(dimension, rows).filter(({ path }) => !grant || isGranted(dimension, grant, path));
    return { ...dimension, members: shown, grant, rows };
  });
  return {
    hierarchies: timeCalculations ? [...hierarchies, PERIOD_HIERARCHY] : hierarchies,
    measures: cubes.flatMap((cube) => {
      const facts = factsOf(model, cube);
      return cube.measures.map((measure) => ({ ...measure, cube, facts }));
    }),
    calculated: timeCalculations ? [...members, ...timeCalculationMembers(timeCalculations)] : members,
  };
}

function factsOf(model: Model, { table, links }: Cube): Fact[] {
  return byName(model.tables, table).rows.map((row) => ({
    row,
    paths: Object.fromEntries(links.map((link) => [link.dimension, kindOf(link).reach(model, link, row)])),
    weights: Object.fromEntries(
      links.flatMap((link) =>
        link.kind === 'manyToMany' && link.weight ? [[link.dimension, weightsOf(model, link, row)]] : [],
      ),
    ),
  }));
}

function rowsOf(model: Model, dimension: Dimension, cubes: readonly Cube[]): Hierarchy['rows'] {
  const datesOf = ({ table, links }: Cube): Key[] => {
    const link = links.find((each) => each.dimension === dimension.name);
    return link?.kind === 'calendar' ? byName(model.tables, table).rows.map((row) => row[link.column] ?? null) : [];
  };
  const { calendar, table } = dimension;
  const rows = calendar ? calendarRows(calendar, cubes.flatMap(datesOf)) : byName(model.tables, table).rows;
  return rows.map((row) => ({ row, path: pathOf(model, dimension, row) }));
}

export function membersOf(model: Model, dimension: Dimension): StoredMember[] {
  return membersIn(dimension, rowsOf(model, dimension, model.cubes));
}

function membersIn(dimension: Dimension, rows: Hierarchy['rows']): StoredMember[] {
  const subtree = (path: Path, within: Hierarchy['rows']): StoredMember[] => {
    const below = within.filter((row) => row.path.length > path.length);
    const keys = [...new Set(below.map((row) => row.path[path.length] ?? null))].sort(nullFirst);
    const rowsAt = (key: Key): Hierarchy['rows'] => below.filter((row) => row.path[path.length] === key);
    return [stored(dimension.name, ...path), ...keys.flatMap((key) => subtree([...path, key], rowsAt(key)))];
  };
  return subtree([], rows).slice(topDepth(dimension));
}

function nullFirst(one: Key, other: Key): number {
  if (one === null || other === null) return one === null ? -1 : 1;
  return one < other ? -1 : 1;
}
