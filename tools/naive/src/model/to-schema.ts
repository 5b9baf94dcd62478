import { measure, PERIOD, stored, uniqueName } from '../query/members.ts';
import type { CalculatedMember } from '../query/query.ts';
import { formulaText } from '../query/to-mdx.ts';
import { kindOf } from './links/kind-of.ts';
import { baseCubes, dimensionsOf, isLinked } from './look-up.ts';
import type { Cube, HierarchyGrant, Model, Role, VirtualCube } from './model.ts';
import { rowFilterElements } from './row-filters.ts';
import { dimensionElement, element } from './xml.ts';

/** The model as a Mondrian 3 schema. */
export function toSchema(model: Model): string {
  const shared = model.dimensions.filter(({ table }) => !model.cubes.some((cube) => cube.table === table));
  return element('Schema', { name: 'Naive' }, [
    ...shared.map((dimension) => dimensionElement(model, dimension, { hasOwnTable: true })),
    ...model.cubes.map((cube) => cubeElement(model, cube)),
    ...model.virtualCubes.map((cube) => virtualCubeElement(model, cube)),
    ...model.roles.map((role) => roleElement(model, role)),
  ]);
}

function cubeElement(model: Model, cube: Cube): string {
  const { name, table, links, measures, members = [] } = cube;
  return element('Cube', { name }, [
    element('Table', { name: table }),
    ...links.map((link) => kindOf(link).toXml(model, link)),
    ...timeCalculationsElements(cube),
    ...measures.map((attributes) => element('Measure', { ...attributes })),
    ...members.map(memberElement),
  ]);
}

function virtualCubeElement(model: Model, cube: VirtualCube): string {
  const bases = baseCubes(model, cube.name);
  const dimensions = dimensionsOf(model, cube.name)
    .filter(({ name }) => !name.includes('.'))
    .map(({ name }) =>
      element('VirtualCubeDimension', { name, cubeName: bases.find((base) => isLinked(base, name))?.name }),
    );
  const measures = bases.flatMap((base) =>
    base.measures.map(({ name }) =>
      element('VirtualCubeMeasure', { name: uniqueName(measure(name)), cubeName: base.name }),
    ),
  );
  const members = cube.members?.map(memberElement) ?? [];
  return element('VirtualCube', { name: cube.name }, [
    ...dimensions,
    ...timeCalculationsElements(cube),
    ...measures,
    ...members,
  ]);
}

function timeCalculationsElements({ timeCalculations: along }: Cube | VirtualCube): string[] {
  return along ? [element('TimeCalculations', { name: PERIOD, hierarchy: `[${along}]` })] : [];
}

function memberElement({ hierarchy, name, formula, solveOrder = 0 }: CalculatedMember): string {
  return element('CalculatedMember', { name, dimension: hierarchy, formula: formulaText(formula) }, [
    element('CalculatedMemberProperty', { name: 'SOLVE_ORDER', value: solveOrder }),
  ]);
}

function roleElement(model: Model, role: Role): string {
  const cubeGrants = [...model.cubes, ...model.virtualCubes].map((cube) => {
    const dimensions = dimensionsOf(model, cube.name);
    const grants = role.hierarchies.filter(({ hierarchy }) => dimensions.some(({ name }) => name === hierarchy));
    // A grant of one hierarchy would hide the others of its calendar.
    const open = dimensions
      .filter(({ name, calendar }) => calendar && !grants.some(({ hierarchy }) => hierarchy === name))
      .map(({ name }) => element('HierarchyGrant', { hierarchy: `[${name}]`, access: 'all' }));
    return element('CubeGrant', { cube: cube.name, access: 'all' }, [...grants.map(grantElement), ...open]);
  });
  return element('Role', { name: role.name }, [
    element('SchemaGrant', { access: 'none' }, cubeGrants),
    ...rowFilterElements(role),
  ]);
}

function grantElement({ hierarchy, rollupPolicy, members }: HierarchyGrant): string {
  const grants = members.map(({ path, access }) =>
    element('MemberGrant', { member: uniqueName(stored(hierarchy, ...path)), access }),
  );
  return element('HierarchyGrant', { hierarchy: `[${hierarchy}]`, access: 'custom', rollupPolicy }, grants);
}
