import { membersOf } from '../../model/cube-view.ts';
import { byName, dimensionsOf } from '../../model/look-up.ts';
import type { Model } from '../../model/model.ts';
import { setOf } from '../../query/members.ts';
import type { CalculatedMember } from '../../query/query.ts';
import type { Dice } from '../dice.ts';

/** A group of channels that the schema defines, in each cube that has channels. */
export function withSchemaMembers(model: Model, dice: Dice): Model {
  const channels = membersOf(model, byName(model.dimensions, 'Channel')).slice(1);
  const set = setOf(...dice.some(2, 3, channels));
  const members: CalculatedMember[] = [{ hierarchy: 'Channel', name: 'Chosen', formula: { kind: 'aggregate', set } }];
  const extend = <C extends { name: string }>(cube: C): C =>
    dimensionsOf(model, cube.name).some(({ name }) => name === 'Channel') ? { ...cube, members } : cube;
  return { ...model, cubes: model.cubes.map(extend), virtualCubes: model.virtualCubes.map(extend) };
}
