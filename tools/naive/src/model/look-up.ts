import type { Path } from '../query/query.ts';
import type { Cube, Dimension, Model, Row } from './model.ts';

export function byName<T extends { readonly name: string }>(items: readonly T[], name: string): T {
  const found = items.find((item) => item.name === name);
  if (!found) throw new Error(`Nothing is named ${name}.`);
  return found;
}

/** The cubes with facts behind a cube: those of a virtual one, or else itself. */
export function baseCubes(model: Model, name: string): Cube[] {
  const names = model.virtualCubes.find((cube) => cube.name === name)?.cubes ?? [name];
  return names.map((base) => byName(model.cubes, base));
}

/** In the order of the schema, which breaks ties of solve order. */
export function dimensionsOf(model: Model, cube: string): Dimension[] {
  const names = baseCubes(model, cube).flatMap(({ links }) => links.map((link) => link.dimension));
  return [...new Set(names)].map((name) => byName(model.dimensions, name));
}

export function isLinked(cube: Cube, dimension: string): boolean {
  return cube.links.some((link) => link.dimension === dimension);
}

/** Whether a fact of a cube may be in several members of any of some dimensions. */
export function isManyToMany(cube: Cube, dimensions: readonly string[]): boolean {
  return cube.links.some(({ kind, dimension }) => kind === 'manyToMany' && dimensions.includes(dimension));
}

/** The length of a root's path. */
export function topDepth(dimension: Dimension): number {
  return dimension.hasAll ? 0 : 1;
}

/** The lowest member that a row of a dimension's table belongs to. */
export function pathOf(model: Model, dimension: Dimension, row: Row): Path {
  const path = dimension.levels.map(({ column }) => row[column] ?? null);
  if (!isTree(dimension)) return path;
  const { column, parentColumn } = dimension.levels[0]!;
  const parent = byName(model.tables, dimension.table).rows.find((other) => other[column] === row[parentColumn!]);
  return parent ? [...pathOf(model, dimension, parent), ...path] : path;
}

export function isTree({ levels }: Dimension): boolean {
  return levels[0]?.parentColumn !== undefined;
}
