import { nearestNames } from '@cubewright/mdx-parser';
import { configError, usageError } from '../../config/config-error.ts';
import { Names, namesCode, plainName } from '../../data-files/column-names.ts';
import { counted } from '../../output/counts.ts';
import { type InitOptions, isListed } from '../options.ts';
import type { Source } from '../sources/source.ts';
import { readAttributes } from '../survey/attributes.ts';
import { findFacts } from '../survey/facts.ts';
import { findLinks, type Link } from '../survey/links.ts';
import { roleOf } from '../survey/roles.ts';
import type { Survey } from '../survey/survey.ts';
import { isNumeric, readTables, type Table } from '../survey/tables.ts';
import { joinedDimensions, ownDimensions } from './dimensions.ts';
import { planMeasures } from './measures.ts';
import type { CubePlan, DimensionDraft, DimensionPlan } from './plan.ts';

/** Looks at the tables and decides on the cubes, the largest first. Never empty. */
export async function planCubes(source: Source, survey: Survey): Promise<CubePlan[]> {
  const { options } = survey;
  const tables = await readTables(survey);
  if (tables.length === 0) {
    const advice = survey.isOfFiles ? '' : ' If they are in another schema, name it with --database-schema.';
    throw configError('CONFIG_NO_DATA', `There is no table with rows that can be read.${advice}`);
  }
  checkFlags(tables, options);
  const links = await findLinks(tables, survey);

  const joined = new Map<Link, DimensionDraft[]>();
  const names = new Names();
  const cubes: CubePlan[] = [];
  for (const table of findFacts(tables, links, survey)) {
    const own = links.filter(({ from }) => from === table);
    for (const link of own) {
      joined.set(link, joinedDimensions(link, await readAttributes(link.to, links, survey), options));
      noteUnmatched(link, survey);
    }
    const file = source.files.get(table.name);
    // A key that only joins is no dimension of its own.
    const columns = table.columns.filter(
      (column) => !own.some((link) => link.column === column && (isNumeric(column) || namesCode(column.name))),
    );
    const attributes = columns.map((column) => ({ ...column, path: [] }));
    const withRole = (role: string) => columns.filter((column) => roleOf(column, table, options) === role);
    for (const { name } of withRole('empty')) survey.note(`${table.name}.${name} has no values, so it was left out.`);

    cubes.push({
      name: names.take(file?.name ?? plainName(table.name), plainName(table.name)),
      table,
      dimensions: nameDimensions([
        ...ownDimensions(attributes, table, options),
        ...own.flatMap((link) => joined.get(link)!),
      ]),
      measures: planMeasures(withRole('measure'), file?.units, options),
    });
  }
  noteUnused(tables, cubes, survey);
  return cubes;
}

/** A name that several tables have stays with the facts, and elsewhere gains what tells the tables apart. */
function nameDimensions(drafts: readonly DimensionDraft[]): DimensionPlan[] {
  const names = new Names(['Measures']);
  const named = drafts.map(({ names: choices, ...draft }): DimensionPlan => {
    const { link, levels, kind } = draft;
    const [wish] = choices;
    const rivals = drafts.filter((other) => other.names !== choices && isListed(wish, [other.names[0]]));
    if (link === undefined || rivals.length === 0) return { ...draft, name: names.take(...choices) };

    const playsRoles = drafts.some((other) => other.link !== link && other.link?.to === link.to);
    const role = plainName(playsRoles ? link.column.name.replace(/[_ ]?(id|key)$/i, '') : link.to.name);
    if (choices.length > 1) return { ...draft, name: names.take(playsRoles ? role : choices[1]!, ...choices) };
    // The column keeps its name where the rival is its table's own dimension, which has a second choice.
    if (kind === 'column' && rivals.every((rival) => rival.names.length > 1))
      return { ...draft, name: names.take(wish) };
    const owner = levels[0]!.path.at(-1)?.to.name;
    return {
      ...draft,
      name: owner ? names.take(`${owner} ${wish}`, `${role} ${owner} ${wish}`) : names.take(`${role} ${wish}`),
    };
  });

  // Time functions take the first time dimension, so the dates that only describe a customer or a store come last.
  const isMainTime = ({ kind, link }: DimensionPlan, index: number): boolean =>
    kind === 'time' && (!link || drafts[index]!.names.length > 1);
  const main = named.filter(isMainTime);
  const sideTime = named.filter((dimension) => dimension.kind === 'time' && !main.includes(dimension));
  return [...main, ...named.filter(({ kind }) => kind !== 'time'), ...sideTime];
}

function checkFlags(tables: readonly Table[], options: InitOptions): void {
  const columns = tables.flatMap((table) => table.columns);
  const check = (
    flag: 'fact' | 'measure' | 'dimension' | 'text',
    what: string,
    known: readonly { name: string }[],
  ): void => {
    const names = known.map(({ name }) => name);
    const unknown = options[flag]?.find((name) => !isListed(name, names));
    if (unknown === undefined) return;
    throw usageError(`--${flag}: There is no ${what} "${unknown}".`, {
      suggestions: nearestNames(unknown, new Set(names)),
    });
  };
  check('fact', 'table', tables);
  check('measure', 'column of numbers', columns.filter(isNumeric));
  check('dimension', 'column', columns);
  check('text', 'column', columns);
}

function noteUnmatched({ from, column, to, unmatched }: Link, survey: Survey): void {
  if (unmatched === 0) return;
  survey.note(
    `${from.name}.${column.name} finds nothing in ${to.name} for ${counted(unmatched, 'row')}. They count in totals, and under no member of ${to.name}.`,
  );
}

function noteUnused(tables: readonly Table[], cubes: readonly CubePlan[], survey: Survey): void {
  const links = cubes.flatMap(({ dimensions }) => dimensions.flatMap(({ link, levels }) => [link, ...levels[0]!.path]));
  const unused = tables.filter(
    (table) => !cubes.some((cube) => cube.table === table) && !links.some((link) => link?.to === table),
  );
  if (unused.length === 0) return;
  survey.note(`In no cube: ${unused.map(({ name }) => name).join(', ')}. --fact TABLE makes a cube of a table.`);
}
