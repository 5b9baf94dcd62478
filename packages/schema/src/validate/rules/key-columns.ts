import type { Hierarchy } from '../../model/dimension.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { definitionOf, foreignKeyOf, isSameRelation } from '../lookup.ts';

/** A key is stated once, and a foreign key has a column for each of the key that it refers to. */
export function keyColumns({ schema, cubes, dimensions, report }: Context): void {
  for (const { dimension, report: own } of dimensions) {
    for (const hierarchy of dimension.hierarchies.filter((each) => each.primaryKey && each.primaryKeyColumns)) {
      const message = `A hierarchy of ${quote(dimension.name)} has both a primaryKey and a <Key>. Keep one.`;
      own.error([hierarchy, 'primaryKey'], { code: 'SCHEMA_INVALID_LINK', message });
    }
  }
  for (const cube of cubes) {
    for (const use of cube.dimensions) {
      const { length } = foreignKeyOf(use);
      if (use.kind === 'virtual' || length === 0) continue;
      if (use.foreignKey !== undefined && use.foreignKeyColumns) {
        const message = `Dimension ${quote(use.name)} has both a foreignKey and a <ForeignKey>. Keep one.`;
        report.error([use, 'foreignKey'], { code: 'SCHEMA_INVALID_LINK', message });
        continue;
      }

      const level = use.kind === 'usage' ? use.level : undefined;
      for (const hierarchy of definitionOf(use, schema)?.hierarchies ?? []) {
        if (!hierarchy.relation || (cube.relation && isSameRelation(hierarchy.relation, cube.relation))) continue;
        const wanted = level ? widthOfLevel(hierarchy, level) : (hierarchy.primaryKeyColumns?.length ?? 1);
        if (wanted === undefined || wanted === length) continue;
        const counts = `${length === 1 ? 'one column' : `${length} columns`}, and the key that it refers to has ${wanted}`;
        const problem = `The foreign key of ${quote(use.name)} has ${counts}.`;
        if (level && length < wanted) {
          const { column } = hierarchy.levels.find(({ name }) => name === level)!;
          if (column !== undefined && column === hierarchy.primaryKey) continue;
          const advice = `A fact whose key is under several parents lies in no member. Give a <ForeignKey> with a column for each level down to ${quote(level)}, or say that its members are unique.`;
          report.warning([use, 'level'], { code: 'SCHEMA_PARTIAL_KEY', message: `${problem} ${advice}` });
        } else {
          report.error([use], { code: 'SCHEMA_INVALID_LINK', message: problem });
        }
      }
    }
  }
}

/** The columns that tell a level's members apart: its own, and its ancestors' up to one with unique members. */
function widthOfLevel({ levels }: Hierarchy, name: string): number | undefined {
  const depth = levels.findIndex((level) => level.name === name);
  const top = levels.findLastIndex((level, index) => index <= depth && (index === 0 || level.uniqueMembers));
  return depth < 0 ? undefined : depth - top + 1;
}
