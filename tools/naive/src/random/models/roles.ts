import { membersOf } from '../../model/cube-view.ts';
import type { Dimension, HierarchyGrant, Model } from '../../model/model.ts';
import type { Dice } from '../dice.ts';

const POLICIES = ['full', 'partial', 'hidden'] as const;

/** A role for each rollup policy. Some restrict a second hierarchy, under any policy. */
export function withRoles(model: Model, dice: Dice): Model {
  // The schema's calculated members need grants of their own, so their hierarchies stay open.
  const calculated = model.cubes.flatMap((cube) => cube.members ?? []).map(({ hierarchy }) => hierarchy);
  const dimensions = model.dimensions.filter(({ name }) => !calculated.includes(name));
  const roles = POLICIES.map((policy) => ({
    name: policy,
    hierarchies: dice
      .some(1, 2, dimensions)
      .map((dimension, index) => randomGrant(model, dice, dimension, index === 0 ? policy : dice.pick(POLICIES))),
  }));
  return { ...model, roles: [...model.roles, ...roles] };
}

/** The last grant opens a member, so that some member always shows. */
function randomGrant(
  model: Model,
  dice: Dice,
  dimension: Dimension,
  rollupPolicy: HierarchyGrant['rollupPolicy'],
): HierarchyGrant {
  const paths = membersOf(model, dimension).map(({ path }) => path);
  const earlier = dice.list(0, 3, () => ({ path: dice.pick(paths), access: dice.pick(['all', 'none'] as const) }));
  const last = { path: dice.pick(paths.filter((path) => path.length > 0)), access: 'all' } as const;
  return { hierarchy: dimension.name, rollupPolicy, members: [...earlier, last] };
}
