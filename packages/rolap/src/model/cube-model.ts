import { type CalculatedMemberDefinition, Cube, type CubeDefinition, type Hierarchy } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { HierarchySource } from '../members/hierarchy-source.ts';
import type { SchemaPlugins } from '../plugins/schema-plugins.ts';
import type { CubeBinding, FactBinding, LevelBinding } from '../star/binding.ts';
import type { BaseCube, StoredMeasure } from './base-cube.ts';
import { defineNamedSet } from './calculations.ts';
import type { CubeDimension } from './cube-dimension.ts';
import { defineDimension } from './dimension-definition.ts';
import { HierarchyTables } from './hierarchy-tables.ts';
import { labelsOf } from './labels.ts';
import type { ModelContext } from './model-context.ts';

/** A plain or virtual cube: what MDX sees, where its facts are, and where its members are. It is immutable. */
export interface CubeModel extends CubeBinding {
  readonly name: string;
  readonly declared: xml.Cube | xml.VirtualCube;
  /** One for each hierarchy but Measures. */
  readonly sources: readonly HierarchySource[];
  readonly plugins: SchemaPlugins;
}

export interface CubeParts {
  readonly declared: xml.Cube | xml.VirtualCube;
  readonly dimensions: readonly CubeDimension[];
  readonly measures: readonly StoredMeasure[];
  readonly calculatedMembers: readonly CalculatedMemberDefinition[];
}

/** What every cube of a schema has alike. */
export type SharedDefinition = Pick<
  CubeDefinition,
  'schemaName' | 'ssasNaming' | 'nullMemberName' | 'measuresCaption' | 'namedSets' | 'parameters'
>;

interface DeclaredHierarchy {
  readonly hierarchy: Hierarchy;
  readonly declared: xml.Hierarchy;
  readonly dimension: CubeDimension;
}

export function buildCubeModel(parts: CubeParts, shared: SharedDefinition, context: ModelContext): CubeModel {
  const { declared, measures, calculatedMembers } = parts;
  const dimensions = parts.dimensions.filter(({ source }) => source.hierarchies.length > 0);
  const cube = new Cube({
    ...shared,
    ...labelsOf(declared),
    defaultMeasure: declared.defaultMeasure,
    dimensions: dimensions.map((dimension) => defineDimension(dimension, context)),
    measures: measures.map(({ definition }) => definition),
    calculatedMembers,
    namedSets: [...declared.namedSets.map((set) => defineNamedSet(set, context)), ...(shared.namedSets ?? [])],
  });
  const hierarchies = dimensions
    .flatMap((dimension) => dimension.source.hierarchies.map((hierarchy) => ({ declared: hierarchy, dimension })))
    .map((entry, index) => ({ ...entry, hierarchy: cube.hierarchies[index + 1]! }));

  const bases = new Set(measures.map(({ base }) => base));
  const facts = new Map([...bases].map((base) => [base, bindFacts(base, cube, hierarchies)]));
  return {
    name: cube.name,
    declared,
    cube,
    facts: [...facts.values()],
    measures: measures.map(({ base, argument, reader }, index) => ({
      measure: cube.measures[index]!,
      facts: facts.get(base)!,
      argument,
      reader,
    })),
    plugins: context.plugins,
    sources: hierarchies.map((entry) =>
      new HierarchyTables(entry.declared, entry.dimension, context).memberSource(entry.hierarchy),
    ),
  };
}

function bindFacts(base: BaseCube, cube: Cube, hierarchies: readonly DeclaredHierarchy[]): FactBinding {
  const levels: (LevelBinding | undefined)[] = cube.levels.map(() => undefined);
  for (const { hierarchy, declared, dimension } of hierarchies) {
    const joined = base.levelsOf(dimension, declared);
    let above: LevelBinding | undefined;
    for (const level of hierarchy.levels.filter(({ isAll }) => !isAll)) {
      const columns = joined.find(({ name }) => name === level.name);
      if (columns === undefined) break;
      const { key, nameColumn: name, repeatsFacts, closureAncestor } = columns;
      const constraining = above === undefined || level.uniqueMembers ? [key] : [...above.constraining, key];
      above = { level, key, name, repeatsFacts, constraining, path: [...(above?.path ?? []), key], closureAncestor };
      levels[level.id] = above;
    }
  }
  const inBaseOrder = base.dimensions.flatMap(({ name }) =>
    hierarchies.filter(({ dimension }) => dimension.name === name).map(({ hierarchy }) => hierarchy),
  );
  return {
    name: base.name,
    star: base.star,
    levels,
    hierarchies: [...new Set(inBaseOrder)],
    isCached: base.declared.cache,
  };
}
