import { Cube } from '../model/cube.ts';
import type { Naming } from '../model/definitions.ts';
import type { DataSource } from '../source/data-source.ts';
import { MemoryCells } from './memory-cells.ts';
import type { MemoryCubeDefinition } from './memory-definition.ts';
import { MemoryMembers } from './memory-members.ts';

/** The cube that some records make, and the source of its members and cells. */
export function memorySource(
  definition: MemoryCubeDefinition,
  naming: Naming = {},
): { cube: Cube; source: DataSource } {
  const cube = new Cube({
    ...definition,
    ...naming,
    dimensions: definition.dimensions.map(({ hasAll = true, allMemberName, levels, ...dimension }) => ({
      ...dimension,
      hierarchies: [{ hasAll, allMemberName, levels }],
    })),
  });
  const members = new MemoryMembers(cube, definition);
  const cells = new MemoryCells(cube, definition, members);
  return { cube, source: { members, unrestrictedMembers: members, cells, load: async () => {} } };
}
