import { Cube, type CubeDefinition, followsMicrosoft, type Hierarchy } from '@cubewright/calc/internal';
import type { Dialect } from '@cubewright/dialects';
import { findBridge } from '../model/find-bridge.ts';
import type * as neutral from '../model/index.ts';
import type { SchemaPlugins } from '../plugins/schema-plugins.ts';
import { propertiesAsParameters } from '../settings/properties.ts';
import type { Settings } from '../settings/settings.ts';
import type { CubeBinding, FactBinding, LevelBinding } from '../star/binding.ts';
import { FactStar, type JoinedHierarchy } from '../star/fact-star.ts';
import { type HierarchySource, sourceOf } from '../star/hierarchy-source.ts';
import { type StarColumn, tablesOf } from '../star/star.ts';
import { bindPeriods, bindSigns } from './measure-levels.ts';
import type { PlainCube } from './plain-cube.ts';

/** A cube of the model, ready to run: what MDX sees, where its facts are, and where its members are. It is immutable. */
export interface CubeModel extends CubeBinding {
  readonly name: string;
  /** One for each hierarchy but Measures. */
  readonly sources: readonly HierarchySource[];
  /** One for each measure group that it owns. */
  readonly plainCubes: readonly PlainCube[];
  readonly plugins: SchemaPlugins;
  readonly place: neutral.Place;
  /** The schema does not declare it. It answers to its name, and is in no list. */
  readonly isImplied: boolean;
}

export interface BindOptions {
  readonly dialect: Dialect;
  readonly plugins: SchemaPlugins;
  readonly settings: Settings;
}

interface CubeHierarchy {
  readonly hierarchy: Hierarchy;
  readonly modelled: neutral.Hierarchy;
}

/** Lays the cubes of a model out as stars. It asks nothing of the database. */
export function bindCubes(model: neutral.Model, { dialect, plugins, settings }: BindOptions): CubeModel[] {
  const stars = new Map<neutral.MeasureGroup, FactStar>();
  return model.cubes.map((modelled) => {
    const cube = defineCube(modelled, model, settings);
    const hierarchies = modelled.dimensions
      .flatMap((dimension) => dimension.hierarchies)
      .map((each, index) => ({ hierarchy: cube.hierarchies[index + 1]!, modelled: each }));

    const groups = [...new Set(modelled.measures.map(({ group }) => group))];
    const owned = groups.filter((group) => !stars.has(group));
    for (const group of owned) stars.set(group, new FactStar(group, dialect));
    const facts = new Map(groups.map((group) => [group, bindFacts(stars.get(group)!, cube, hierarchies)]));
    const measures = modelled.measures.map((measure, index) => ({
      measure: cube.measures[index]!,
      facts: facts.get(measure.group)!,
      argument: stars.get(measure.group)!.argumentOf(measure),
      place: measure.argument?.place,
      statistic: measure.statistic,
      overTime: bindPeriods(measure, facts.get(measure.group)!, modelled),
      signedLevels: cube.measures[index]!.rule.takesSigns
        ? bindSigns(measure, facts.get(measure.group)!, modelled)
        : [],
      reader: measure.reader,
    }));

    return {
      name: cube.name,
      cube,
      facts: [...facts.values()],
      measures,
      sources: hierarchies.map((each) => sourceOf(each.hierarchy, each.modelled, dialect, [...facts.values()])),
      plainCubes: owned.map((group) => ({
        name: group.name,
        factStar: stars.get(group)!,
        facts: [facts.get(group)!],
        measures: measures.filter((each) => each.facts === facts.get(group)),
      })),
      plugins,
      place: modelled.place,
      isImplied: modelled.isImplied ?? false,
    };
  });
}

/** A cube as MDX sees it. */
export function defineCube(cube: neutral.Cube, model: neutral.Model, settings: Settings): Cube {
  const isLinked = ({ links }: neutral.MeasureGroup, name: string): boolean =>
    links.some(({ dimension }) => dimension.name === name);
  const definition: CubeDefinition = {
    ...cube,
    schemaName: model.name,
    ssasNaming: settings.ssasNaming || model.qualifiesHierarchies,
    qualifiesHierarchies: model.qualifiesHierarchies,
    namesByKey: followsMicrosoft(settings),
    nullMemberName: settings.nullMemberName,
    measuresCaption: model.measuresCaption,
    measures: cube.measures.map((measure) => ({
      ...measure,
      groupName: measure.group.name,
      unrelatedDimensions: cube.dimensions.map(({ name }) => name).filter((name) => !isLinked(measure.group, name)),
      manyToManyDimensions: measure.group.links.filter(findBridge).map(({ dimension }) => dimension.name),
    })),
    namedSets: [...cube.namedSets, ...model.namedSets.map((set) => ({ ...set, isShared: true }))],
    parameters: [...model.parameters, ...propertiesAsParameters(settings)],
  };
  return new Cube(definition);
}

/** The group may be another cube's, so its dimensions, hierarchies and levels are matched with this one's by name. */
function bindFacts(factStar: FactStar, cube: Cube, hierarchies: readonly CubeHierarchy[]): FactBinding {
  const { group, star } = factStar;
  const levels: (LevelBinding | undefined)[] = cube.levels.map(() => undefined);
  for (const { hierarchy, modelled } of hierarchies) {
    const dimension = hierarchy.dimension.name;
    const joined = factStar.hierarchies.find(
      ({ link }) =>
        link.dimension.name === dimension && (link.hierarchy.name ?? dimension) === (modelled.name ?? dimension),
    );
    let above: LevelBinding | undefined;
    for (const level of hierarchy.levels.filter(({ isAll }) => !isAll)) {
      const columns = joined?.levels.find((each) => each.level.name === level.name);
      if (columns === undefined) break;
      const { keys, name, repeatsFacts, closureAncestor } = columns;
      const constraining = above === undefined || level.uniqueMembers ? keys : [...above.constraining, ...keys];
      const path = [...(above?.path ?? []), ...keys];
      const joinsOwnRows = joinsAllTables(joined!, modelled, path);
      above = { level, key: keys.at(-1)!, name, repeatsFacts, constraining, path, joinsOwnRows, closureAncestor };
      levels[level.id] = above;
    }
  }
  const inGroupOrder = group.links.flatMap(({ dimension }) =>
    hierarchies.map(({ hierarchy }) => hierarchy).filter((hierarchy) => hierarchy.dimension.name === dimension.name),
  );
  return { name: group.name, star, levels, hierarchies: [...new Set(inGroupOrder)], isCached: group.isCached };
}

/** Whether some columns take a plain link to all of a hierarchy's tables. In a virtual cube it may lead to others. */
function joinsAllTables(
  { link, route }: JoinedHierarchy,
  { tables }: neutral.Hierarchy,
  columns: readonly StarColumn[],
): boolean {
  const isPlain = link.hierarchy.tables === tables && link.grain === undefined && findBridge(link) === undefined;
  return isPlain && tablesOf(columns).size === route.length + tables.links.length + 1;
}
