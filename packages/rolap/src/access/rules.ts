import { type Cube, type Dimension, type Hierarchy, type Level, parseName } from '@cubewright/calc/internal';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import { findNamed } from '../model/find-named.ts';
import type { CubeGrant, HierarchyGrant, Model, Role } from '../model/index.ts';

/** A custom grant on a hierarchy, with its levels found. Its members need the database. */
export interface CustomRule {
  readonly role: string;
  readonly hierarchy: Hierarchy;
  readonly grant: HierarchyGrant;
  /** The depths of the highest and the lowest level whose members may be seen. */
  readonly top: number;
  readonly bottom: number;
}

type HierarchyRule = 'all' | 'none' | CustomRule;

/** What one role says of each hierarchy of a cube that it opens, by slot. */
export type CubeRules = readonly HierarchyRule[];

/** The cubes that a role opens. A name that finds nothing is refused, since it may have been meant to deny. */
export function rulesOf(role: Role, models: readonly CubeModel[], schema: Model): Map<CubeModel, CubeRules> {
  const declared = [...models, ...schema.disabledCubes.map((name) => ({ name }))];
  const grants = role.cubeGrants.map((grant) => ({
    grant,
    name: required(findNamed(declared, grant.cube), role, 'cube', grant.cube).name,
  }));

  const opened = new Map<CubeModel, CubeRules>();
  for (const model of models) {
    const own = grants.filter(({ name }) => name === model.name).map(({ grant }) => grant);
    // A dimension's own cube would show the members that the role's grants hide in the others.
    const isWithheld = model.isImplied && role.cubeGrants.length > 0;
    const access = own.at(-1)?.access ?? (role.opensAll && !isWithheld ? 'all' : 'none');
    if (access !== 'none')
      opened.set(model, cubeRules(role, model.cube, own, access === 'all' ? 'all' : 'none', schema));
  }
  return opened;
}

export function invalidRole({ name }: Pick<Role, 'name'>, reason: string): EngineError {
  const message = `The role ${JSON.stringify(name)} is not valid: ${reason}.`;
  return new EngineError({ code: 'ACCESS_INVALID_ROLE', message });
}

function cubeRules(
  role: Role,
  cube: Cube,
  grants: readonly CubeGrant[],
  otherwise: 'all' | 'none',
  { grantsCloseDimensions }: Model,
): CubeRules {
  const dimensions = new Map<Dimension, 'all' | 'none'>();
  for (const { dimension: name, access } of grants.flatMap(({ dimensionGrants }) => dimensionGrants)) {
    const dimension = findNamed(cube.dimensions, dotted(name)) ?? hierarchyNamed(cube, name)?.dimension;
    dimensions.set(required(dimension, role, 'dimension', name), access === 'all' ? 'all' : 'none');
  }

  const hierarchies = new Map<Hierarchy, HierarchyRule>();
  for (const grant of grants.flatMap(({ hierarchyGrants }) => hierarchyGrants)) {
    const hierarchy = required(hierarchyNamed(cube, grant.hierarchy), role, 'hierarchy', grant.hierarchy);
    hierarchies.set(hierarchy, hierarchyRule(role, hierarchy, grant));
    if (grantsCloseDimensions && !dimensions.has(hierarchy.dimension)) dimensions.set(hierarchy.dimension, 'none');
  }
  return cube.hierarchies.map((each) => hierarchies.get(each) ?? dimensions.get(each.dimension) ?? otherwise);
}

function hierarchyRule(role: Role, hierarchy: Hierarchy, grant: HierarchyGrant): HierarchyRule {
  const { access, topLevel, bottomLevel, opensAllMembers } = grant;
  const isLimited = topLevel !== undefined || bottomLevel !== undefined || !opensAllMembers;
  if (!isLimited) return access === 'none' ? 'none' : 'all';
  if (access !== 'custom') {
    throw invalidRole(role, `the grant on ${grant.hierarchy} names levels or members, so its access must be "custom"`);
  }

  const levelNamed = (name: string): Level =>
    required(findNamed(hierarchy.levels, partsOf(name).at(-1)!), role, 'level', name);
  const top = topLevel === undefined ? 0 : levelNamed(topLevel).depth;
  const bottom = bottomLevel === undefined ? hierarchy.levels.length - 1 : levelNamed(bottomLevel).depth;
  return { role: role.name, hierarchy, grant, top, bottom };
}

/** It may be written `[Time.Weekly]`, `[Time].[Weekly]` or `[Weekly]`. A dimension stands for its first hierarchy. */
function hierarchyNamed({ dimensions, hierarchies, definition }: Cube, written: string): Hierarchy | undefined {
  // In Mondrian 4 the dimension's other hierarchies would stay open, though the grant may have been meant for them all.
  const dimension = definition.qualifiesHierarchies ? findNamed(dimensions, dotted(written)) : undefined;
  if (dimension !== undefined && dimension.hierarchies.length > 1) return undefined;

  const spellings = [
    (hierarchy: Hierarchy): string => dotted(hierarchy.mondrianName),
    (hierarchy: Hierarchy): string => `${hierarchy.dimension.name}.${hierarchy.ownName}`,
    (hierarchy: Hierarchy): string => hierarchy.dimension.name,
    (hierarchy: Hierarchy): string => hierarchy.ownName,
  ];
  const candidates = spellings.flatMap((spell) => hierarchies.map((each) => ({ name: spell(each), hierarchy: each })));
  return findNamed(candidates, dotted(written))?.hierarchy;
}

function dotted(name: string): string {
  return partsOf(name).join('.');
}

/** A name that is no MDX, such as `Order Date`, is taken whole. */
function partsOf(name: string): string[] {
  return parseName(name)?.segments.map((segment) => (segment.kind === 'name' ? segment.text : '&')) ?? [name];
}

function required<T>(found: T | undefined, role: Role, kind: string, name: string): T {
  if (found === undefined) throw invalidRole(role, `there is no ${kind} ${name}`);
  return found;
}
