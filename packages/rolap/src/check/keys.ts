import { rowsOf, type Select } from '@cubewright/dialects';
import { repeatedKey } from '../cells/sql/counterexamples.ts';
import { plainCubes } from '../cubes/plain-cube.ts';
import { bridgeOf, type Star, type StarTable } from '../star/star.ts';
import { type Inspection, nameOf } from './inspection.ts';

/** Warns of each join that is to meet one row, and meets several. Only sound stars can be read. */
export async function checkKeys(
  { cubes, database, findings, signal }: Inspection,
  sound: ReadonlySet<Star>,
): Promise<void> {
  const asked = new Set<string>();
  for (const { star } of plainCubes(cubes).map(({ factStar }) => factStar)) {
    for (const table of sound.has(star) ? star.tables.filter(meetsOneRow) : []) {
      const keys = table.link!.keys;
      const { place } = star.mentions.find(({ column }) => column.expression === keys[0])!;
      const question = JSON.stringify([place, { ...table.relation, alias: '' }]);
      if (place !== undefined && asked.has(question)) continue;
      asked.add(question);

      const repeats = repeatedKey(table);
      const example: Select = {
        ...repeats,
        columns: [...repeats.columns, ...keys.map((expression) => ({ expression }))],
        orderBy: keys.map((expression) => ({ expression })),
      };
      for (const [count, ...values] of rowsOf(await database.query(example, { signal }))) {
        const key = values.map((value) => JSON.stringify(String(value))).join(', ');
        const message =
          `The key ${key} is in ${count} rows of the ${nameOf(table.relation)}, so a fact that has it counts ${count} times. ` +
          'If a fact belongs to several members, declare the dimension manyToMany="true". If it is coarser than the rows, ' +
          'give the DimensionUsage a level. If the key has more columns, list them in <Key> and <ForeignKey>.';
        findings.warning('SCHEMA_REPEATED_KEY', message, place);
      }
    }
  }
}

/** The tables that the engine derives have one row for each key by the way that they are made. */
function meetsOneRow(table: StarTable): boolean {
  const { link, relation } = table;
  return link !== undefined && !link.fansOut && relation.kind !== 'select' && bridgeOf(table) === undefined;
}
