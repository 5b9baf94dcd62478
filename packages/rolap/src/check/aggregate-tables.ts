import { nearestNames } from '@cubewright/mdx-parser';
import { factTableOf } from '../aggregates/recognition/candidates.ts';
import { selects } from '../aggregates/recognition/declared.ts';
import { plainCubes } from '../cubes/plain-cube.ts';
import type { Inspection } from './inspection.ts';

/** Checks that the aggregate tables that are declared by name exist. The engine does without one that is missing. */
export async function checkAggregateTables({ cubes, database, findings, signal }: Inspection): Promise<void> {
  for (const cube of plainCubes(cubes)) {
    const { declared } = cube.factStar.group.aggregates;
    if (declared.length === 0) continue;
    const tables = (await database.tables({ schema: factTableOf(cube)?.schema, signal })).map(({ name }) => name);
    for (const table of declared) {
      if (table.name === undefined || tables.some((name) => selects(table, name))) continue;
      const message = `The database has no aggregate table "${table.name}", so the facts are read in its place.`;
      findings.warning('SCHEMA_UNKNOWN_TABLE', message, table.place, nearestNames(table.name, tables));
    }
  }
}
