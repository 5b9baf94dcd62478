import type { CubeModel } from '../../cubes/cube-model.ts';
import { findTable, isLeftOut, type Manifest } from './manifest.ts';
import { describeColumn, Needs } from './needs.ts';

/** How much of a cube a copy holds. */
export interface Coverage {
  /** What the cube reads and the copy was not made for. A refresh mends that. */
  readonly lack: string | undefined;
  /** Why else no query of the cube may read the copy. */
  readonly obstacle: string | undefined;
  /** Why some columns were left out. Only the queries that read those go to the source. */
  readonly leftOut: readonly string[];
}

export function coverageOf(cube: CubeModel, { tables, joins }: Manifest): Coverage {
  const needs = new Needs([cube]);
  const lacking: string[] = [];
  const leftOut = new Set<string>();
  for (const use of needs.uses) {
    const table = findTable(tables, use, use.filter === undefined ? [] : [use.filter]);
    if (table === undefined || table.filter !== use.filter) {
      lacking.push(`the table ${use.label}`);
      continue;
    }
    for (const { key, expression } of use.columns.values()) {
      const column = expression.kind === 'column' || table.alias === use.alias ? table.columns[key] : undefined;
      if (column === undefined) lacking.push(describeColumn(use.label, expression));
      else if (isLeftOut(column)) leftOut.add(column.problem);
    }
  }
  for (const { key, label } of needs.joins) if (joins[key] === undefined) lacking.push(`the join of ${label}`);

  const isUncached = cube.facts.some(({ isCached }) => !isCached);
  return {
    lack: lacking[0] && `The copy lacks ${lacking[0]}.`,
    obstacle: isUncached
      ? 'The schema says that its cells are not to be cached.'
      : needs.joins.flatMap(({ key }) => joins[key] ?? [])[0],
    leftOut: [...leftOut],
  };
}
