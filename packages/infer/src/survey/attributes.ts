import type { Join } from '@cubewright/dialects';
import type { Attribute } from './hierarchies.ts';
import type { Link } from './links.ts';
import { columnOf, relationOf, type Survey } from './survey.ts';
import { readSample, type Table } from './tables.ts';

const LONGEST_PATH = 3;

/** The columns of a dimension's table and of the tables that it leads to, but for the keys that join them. */
export async function readAttributes(table: Table, links: readonly Link[], survey: Survey): Promise<Attribute[]> {
  const paths = pathsFrom(table, [], links);
  if (paths.length === 1) return table.columns.map((column) => ({ ...column, path: [] }));

  const aliasOf = (path: readonly Link[]): string =>
    `t${paths.findIndex((other) => other.length === path.length && other.every((link, index) => link === path[index]))}`;
  const joins = paths.slice(1).map((path): Join => {
    const { column, to, key } = path.at(-1)!;
    const left = columnOf(aliasOf(path.slice(0, -1)), column.name);
    const right = columnOf(aliasOf(path), key.name);
    return { relation: relationOf(to, aliasOf(path)), on: { kind: 'compare', operator: '=', left, right } };
  });
  const columns = paths.flatMap((path) =>
    (path.at(-1)?.to ?? table).columns
      .filter((column) => !paths.some((other) => other.at(-1)?.column === column))
      .map(({ name, type }) => ({ name, type, path, expression: columnOf(aliasOf(path), name) })),
  );
  const sample = await readSample(columns, { from: relationOf(table, aliasOf([])), joins }, survey);
  return sample.map((column, index) => ({ ...column, path: columns[index]!.path }));
}

/** A snowflake's join drops the rows that find nothing, and their facts with them, so only whole links are followed. */
function pathsFrom(root: Table, path: readonly Link[], links: readonly Link[]): (readonly Link[])[] {
  const visited = [root, ...path.map(({ to }) => to)];
  const onward = links.filter(
    ({ from, to, unmatched, further }) =>
      from === visited.at(-1) && unmatched === 0 && !further && !visited.includes(to),
  );
  return [
    path,
    ...(path.length < LONGEST_PATH ? onward.flatMap((link) => pathsFrom(root, [...path, link], links)) : []),
  ];
}
