import { type Expression, rowsOf, type Select } from '@cubewright/dialects';
import type { HierarchySource } from '../members/hierarchy-source.ts';
import { type PlainCube, plainCubes } from '../model/plain-cube.ts';
import type { Star, StarTable } from '../star/star.ts';
import { type Inspection, nameOf, placeOfJoin } from './inspection.ts';

const COUNT: Expression = { kind: 'aggregate', function: 'count' };

/** Warns where the data belies the schema, so that totals would surprise. Only sound stars can be read. */
export async function checkData(inspection: Inspection, sound: ReadonlySet<Star>): Promise<void> {
  const checked = new Set<object>();
  for (const cube of plainCubes(inspection.cubes)) {
    for (const source of cube.sources) {
      if (sound.has(source.star) && !checked.has(source.declared)) await checkUniqueMembers(source, inspection);
      checked.add(source.declared);
    }
    for (const { star } of cube.facts.filter((facts) => sound.has(facts.star))) {
      for (const table of star.tables) await checkOrphans(cube, star, table, inspection);
    }
  }
}

async function checkUniqueMembers({ star, levels, declared }: HierarchySource, inspection: Inspection): Promise<void> {
  const { database, findings, signal } = inspection;
  for (const [index, level] of declared.levels.entries()) {
    if (index === 0 || !level.uniqueMembers) continue;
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
    for (const [example] of rowsOf(await database.query(repeated, { signal }))) {
      const message =
        `The level "${level.name}" says uniqueMembers, but its key ${JSON.stringify(String(example))} occurs under ` +
        'several parents. Each of those members shows the total of them all.';
      findings.warning('SCHEMA_FALSE_UNIQUE_MEMBERS', message, [level, 'uniqueMembers']);
    }
  }
}

async function checkOrphans(cube: PlainCube, star: Star, table: StarTable, inspection: Inspection): Promise<void> {
  const { link, relation } = table;
  if (link === undefined) return;
  const { database, findings, signal } = inspection;

  const { where, ...from } = star.from([link.parentKey], [{ id: -1, expression: link.key, tables: [table] }]);
  const orphans: Select = {
    ...from,
    columns: [{ expression: COUNT, read: 'number' }],
    where: { kind: 'and', operands: [{ kind: 'isNull', operand: link.key }, ...(where ? [where] : [])] },
  };
  const [[count] = []] = rowsOf(await database.query(orphans, { signal }));
  if (!count) return;
  const message =
    `In the cube "${cube.name}", ${Number(count).toLocaleString('en-US')} of the facts find no row in the ${nameOf(relation)}. ` +
    'They count in the All member, and in none of its children.';
  findings.warning('SCHEMA_ORPHAN_FACTS', message, placeOfJoin(cube.declared, table));
}
