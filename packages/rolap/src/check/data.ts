import { type Expression, rowsOf, type Select } from '@cubewright/dialects';
import { type PlainCube, plainCubes } from '../cubes/plain-cube.ts';
import type { Place } from '../model/index.ts';
import type { HierarchySource } from '../star/hierarchy-source.ts';
import { bridgeOf, parentsOf, type Star, type StarTable } from '../star/star.ts';
import { type Inspection, nameOf } from './inspection.ts';

const COUNT: Expression = { kind: 'aggregate', function: 'count' };

/** Warns where the data belies the schema, so that totals would surprise. Only sound stars can be read. */
export async function checkData(inspection: Inspection, sound: ReadonlySet<Star>): Promise<void> {
  const asked = new Set<string>();
  for (const source of inspection.cubes.flatMap(({ sources }) => sources)) {
    if (sound.has(source.star)) await checkUniqueMembers(source, asked, inspection);
  }
  for (const cube of plainCubes(inspection.cubes).filter(({ factStar }) => sound.has(factStar.star))) {
    for (const table of cube.factStar.star.tables) await checkOrphans(cube, table, inspection);
  }
}

/** `asked` has the questions that other cubes with the same hierarchy have asked. */
async function checkUniqueMembers(
  { star, levels }: HierarchySource,
  asked: Set<string>,
  { database, findings, signal }: Inspection,
): Promise<void> {
  for (const [index, { level, uniquenessClaim }] of levels.entries()) {
    if (index === 0 || uniquenessClaim === undefined) continue;
    const path = levels.slice(0, index + 1).map(({ key }, at) => ({ expression: key.expression, alias: `level${at}` }));
    const key: Expression = { kind: 'column', table: 'paths', name: `level${index}` };
    const repeated: Select = {
      columns: [{ expression: key }],
      from: { kind: 'select', alias: 'paths', select: { ...star.fromAll(), distinct: true, columns: path } },
      groupBy: [key],
      having: { kind: 'compare', operator: '>', left: COUNT, right: { kind: 'value', value: 1 } },
      orderBy: [{ expression: key }],
      limit: 1,
    };
    const question = JSON.stringify([uniquenessClaim, level.name, repeated]);
    if (asked.has(question)) continue;
    asked.add(question);

    for (const [example] of rowsOf(await database.query(repeated, { signal }))) {
      const message =
        `The level "${level.name}" says uniqueMembers, but its key ${JSON.stringify(String(example))} occurs under ` +
        'several parents. Each of those members shows the total of them all.';
      findings.warning('SCHEMA_FALSE_UNIQUE_MEMBERS', message, uniquenessClaim.place);
    }
  }
}

async function checkOrphans(cube: PlainCube, table: StarTable, inspection: Inspection): Promise<void> {
  const { link, relation } = table;
  // Facts that find no row in a table of shared values are finer than its column, and not at fault.
  // Nor need a fact have any member of a many-to-many dimension.
  if (link === undefined || relation.kind === 'select' || bridgeOf(table) !== undefined) return;
  const { database, findings, signal } = inspection;

  const key = link.keys[0]!;
  const { where, ...from } = cube.factStar.star.from(link.parentKeys, [{ id: -1, expression: key, tables: [table] }]);
  const orphans: Select = {
    ...from,
    columns: [{ expression: COUNT, read: 'number' }],
    where: { kind: 'and', operands: [{ kind: 'isNull', operand: key }, ...(where ? [where] : [])] },
  };
  const [[count] = []] = rowsOf(await database.query(orphans, { signal }));
  if (!count) return;
  const message =
    `In the cube "${cube.name}", ${Number(count).toLocaleString('en-US')} of the facts find no row in the ${nameOf(relation)}. ` +
    'They count in the All member, and in none of its children.';
  findings.warning('SCHEMA_ORPHAN_FACTS', message, placeOfJoin(cube, table));
}

/** Where the schema links the dimension that a table belongs to. */
function placeOfJoin(cube: PlainCube, table: StarTable): Place {
  const { hierarchies, group } = cube.factStar;
  if (table.link === undefined) return group.table.place;
  const entered = hierarchies.find(({ route }) => route.at(-1) === table);
  return entered ? entered.link.place : placeOfJoin(cube, parentsOf(table)[0]!);
}
