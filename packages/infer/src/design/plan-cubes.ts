import { suggest } from '@cubewright/schema/internal';
import { InferError } from '../basics/infer-error.ts';
import { isListed } from '../basics/is-listed.ts';
import type { TableOrigin } from '../files/data-files.ts';
import { Names, namesCode, plainName } from '../reading/column-names.ts';
import { readAttributes } from '../survey/attributes.ts';
import { findBridges, linksAcross } from '../survey/bridges.ts';
import { findFacts } from '../survey/facts.ts';
import { findLinks, type Link, pairsOf } from '../survey/links.ts';
import { roleOf } from '../survey/roles.ts';
import type { Survey } from '../survey/survey.ts';
import { isNumeric, readTables, type Table } from '../survey/tables.ts';
import { findTrees } from '../survey/trees.ts';
import { joinedDimensions, ownDimensions, reachedDimensions, rowsDimension, treeDimension } from './dimensions.ts';
import { planMeasures } from './measures.ts';
import { nameDimensions } from './name-dimensions.ts';
import type { CubePlan, DimensionPlan } from './plan.ts';

/** Looks at the tables and decides on the cubes, the largest first. Never empty. */
export async function planCubes(origins: ReadonlyMap<string, TableOrigin>, survey: Survey): Promise<CubePlan[]> {
  const { options } = survey;
  const tables = await readTables(survey);
  if (tables.length === 0) {
    const advice = survey.isOfFiles
      ? ''
      : ` If they are in another schema, name it with ${survey.wording('databaseSchema')}.`;
    throw new InferError('CONFIG_NO_DATA', `There is no table with rows that can be read.${advice}`);
  }
  checkOptions(tables, survey);
  const { links, doubts } = await findLinks(tables, survey);
  const bridges = findBridges(tables, links);
  const trees = findTrees(tables, links, survey);

  const names = new Names();
  const cubes: CubePlan[] = [];
  for (const table of findFacts(tables, links, bridges, survey)) {
    const own = links.filter(({ from }) => from === table);
    // A table that the facts join themselves is not reached a second time through another.
    const onward = links.filter(({ to }) => to !== table && !own.some((link) => link.to === to));
    const joined: DimensionPlan[] = [];
    for (const { text } of doubts.filter(({ from }) => from === table)) survey.note(text);
    for (const link of own) {
      const reached = await readAttributes(link.to, onward, survey);
      joined.push(...joinedDimensions(link, reached, options), ...reachedDimensions(link, reached, trees));
      noteUnmatched(link, survey);
    }
    for (const bridge of bridges) {
      const { far } = bridge;
      joined.push(...linksAcross(bridge, table, own).map((link) => rowsDimension(far.to, far.key, link, [far])));
    }
    const tree = trees.get(table);
    if (tree) joined.push(treeDimension(table, tree));
    const file = origins.get(table.name);
    // A key that only joins is no dimension of its own.
    const keys = [...own.flatMap(pairsOf).map(({ column }) => column), tree?.parent];
    const columns = table.columns.filter(
      (column) => !(keys.includes(column) && (isNumeric(column) || namesCode(column.name))),
    );
    const attributes = columns.map((column) => ({ ...column, path: [] }));
    const withRole = (role: string) => columns.filter((column) => roleOf(column, table, options) === role);
    for (const { name } of withRole('empty')) survey.note(`${table.name}.${name} has no values, so it was left out.`);

    cubes.push({
      name: names.take(file?.fileName ?? plainName(table.name), plainName(table.name)),
      table,
      ...nameDimensions([...ownDimensions(attributes, table, options), ...joined]),
      measures: planMeasures(withRole('measure'), file?.units, survey),
    });
  }
  noteUnused(tables, cubes, survey);
  return cubes;
}

function checkOptions(tables: readonly Table[], { options, wording }: Survey): void {
  const columns = tables.flatMap((table) => table.columns);
  const check = (
    option: 'fact' | 'measure' | 'dimension' | 'text',
    what: string,
    known: readonly { name: string }[],
  ): void => {
    const names = known.map(({ name }) => name);
    const unknown = options[option]?.find((name) => !isListed(name, names));
    if (unknown === undefined) return;
    throw new InferError('CONFIG_USAGE', `${wording(option)}: There is no ${what} "${unknown}".`, {
      suggestions: suggest(unknown, names),
    });
  };
  check('fact', 'table', tables);
  check('measure', 'column of numbers', columns.filter(isNumeric));
  check('dimension', 'column', columns);
  check('text', 'column', columns);
}

function noteUnmatched({ from, column, to, unmatched }: Link, survey: Survey): void {
  if (unmatched === 0) return;
  const rows = unmatched === 1 ? '1 row' : `${unmatched.toLocaleString('en-US')} rows`;
  survey.note(
    `${from.name}.${column.name} finds nothing in ${to.name} for ${rows}. Such rows count in totals, and under no member of ${to.name}.`,
  );
}

function noteUnused(tables: readonly Table[], cubes: readonly CubePlan[], survey: Survey): void {
  const links = cubes.flatMap(({ dimensions }) => dimensions.flatMap(({ link, levels }) => [link, ...levels[0]!.path]));
  const unused = tables.filter(
    (table) => !cubes.some((cube) => cube.table === table) && !links.some((link) => link?.to === table),
  );
  if (unused.length === 0) return;
  const names = unused.map(({ name }) => name).join(', ');
  survey.note(`In no cube: ${names}. ${survey.wording('fact', 'TABLE')} makes a cube of a table.`);
}
