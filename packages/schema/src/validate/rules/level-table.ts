import type { Level } from '../../model/level.ts';
import type { RelationOrJoin } from '../../model/relation.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import { aliasesOf, hierarchiesOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** A level's columns are in a table of its hierarchy, and over a join it says which. */
export function levelTable({ schema, cubes, dimensions, report: inCube }: Context): void {
  for (const { dimension, report } of dimensions) {
    for (const { levels, relation } of dimension.hierarchies) if (relation) check(levels, relation, report);
  }
  // A hierarchy with no relation is on the fact table of each cube that uses it.
  for (const cube of cubes) {
    for (const { hierarchy } of hierarchiesOf(cube, schema)) {
      if (hierarchy && !hierarchy.relation && cube.relation) check(hierarchy.levels, cube.relation, inCube);
    }
  }
}

function check(levels: readonly Level[], relation: RelationOrJoin, report: Report): void {
  const known = aliasesOf(relation);
  for (const level of levels.filter(readsColumn)) {
    if (level.table === undefined && relation.kind === 'join') {
      const message = `Level ${quote(level.name)} must name its table, because its hierarchy joins several.`;
      report.error([level], { code: 'SCHEMA_AMBIGUOUS_TABLE', message, suggestions: known });
    } else if (level.table !== undefined && !known.includes(level.table)) {
      const owner = `The hierarchy of level ${quote(level.name)}`;
      report.error([level, 'table'], unknownName({ owner, kind: 'table', name: level.table, known }));
    }
  }
}

/** An expression beats its column, and names its own tables. */
function readsColumn(level: Level): boolean {
  const pairs = [
    [level.column, level.keyExpression],
    [level.nameColumn, level.nameExpression],
    [level.captionColumn, level.captionExpression],
    [level.ordinalColumn, level.ordinalExpression],
    [level.parentColumn, level.parentExpression],
  ];
  return level.properties.length > 0 || pairs.some(([column, expression]) => column && !expression);
}
