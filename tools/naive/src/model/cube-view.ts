import { isWithin, stored } from '../query/members.ts';
import type { CalculatedMember, Key, Path, StoredMember } from '../query/query.ts';
import { isGranted } from './grants.ts';
import { kindOf } from './links/kind-of.ts';
import { weightsOf } from './links/many-to-many.ts';
import { baseCubes, byName, dimensionsOf, pathOf, topDepth } from './look-up.ts';
import type { Cube, Dimension, HierarchyGrant, Measure, Model, Row } from './model.ts';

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
  /** Of its table. */
  readonly rows: readonly Row[];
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

export function viewOf(model: Model, cubeName: string, role?: string): CubeView {
  const grants = role === undefined ? [] : byName(model.roles, role).hierarchies;
  return {
    hierarchies: dimensionsOf(model, cubeName).map((dimension) => {
      const grant = grants.find(({ hierarchy }) => hierarchy === dimension.name);
      const members = membersOf(model, dimension).filter(({ path }) => !grant || isGranted(dimension, grant, path));
      return { ...dimension, members, grant, rows: byName(model.tables, dimension.table).rows };
    }),
    measures: baseCubes(model, cubeName).flatMap((cube) => {
      const facts = factsOf(model, cube);
      return cube.measures.map((measure) => ({ ...measure, cube, facts }));
    }),
    calculated: byName([...model.cubes, ...model.virtualCubes], cubeName).members ?? [],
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

export function membersOf(model: Model, dimension: Dimension): StoredMember[] {
  const leaves = byName(model.tables, dimension.table).rows.map((row) => pathOf(row, dimension));
  const subtree = (path: Path): StoredMember[] => {
    const below = leaves.filter((leaf) => leaf.length > path.length && isWithin(leaf, path));
    const keys = [...new Set(below.map((leaf) => leaf[path.length] ?? null))].sort(nullFirst);
    return [stored(dimension.name, ...path), ...keys.flatMap((key) => subtree([...path, key]))];
  };
  return subtree([]).slice(topDepth(dimension));
}

function nullFirst(one: Key, other: Key): number {
  if (one === null || other === null) return one === null ? -1 : 1;
  return one < other ? -1 : 1;
}
