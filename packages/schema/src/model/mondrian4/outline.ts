import { cubeModel } from '../cube.ts';
import { type Schema, schemaModel } from '../schema.ts';
import { relationNamed } from './resolve.ts';
import type { Schema4 } from './schema.ts';

/**
 * What a Mondrian 4 schema has in common with one of version 3: its roles, parameters, sets and functions, which are
 * the same objects, and its cubes without their dimensions and stored measures.
 */
export function outlineOf(schema: Schema4): Schema {
  const { name, description, measuresCaption, defaultRole, annotations } = schema;
  const { parameters, namedSets, roles, userDefinedFunctions } = schema;
  const cubes = schema.cubes.map((cube) => {
    const { caption, visible, enabled, defaultMeasure, cache, calculatedMembers } = cube;
    const facts = relationNamed(schema.physicalSchema, cube.measureGroups[0]?.table);
    const relation = facts?.kind === 'table' ? { name: facts.name, schema: facts.schema } : undefined;
    const heading = {
      name: cube.name,
      caption,
      description: cube.description,
      visible,
      enabled,
      defaultMeasure,
      cache,
    };
    const { annotations, namedSets } = cube;
    return { ...cubeModel.parse({ ...heading, annotations, relation }), calculatedMembers, namedSets };
  });
  const heading = schemaModel.parse({ name, description, measuresCaption, defaultRole, annotations });
  return { ...heading, parameters, cubes, namedSets, roles, userDefinedFunctions };
}
