import { openDatabase } from '@cubewright/dialects';
import { openDataFiles } from '@cubewright/infer';
import { designSchema } from '@cubewright/infer/internal';
import { createEngine } from '@cubewright/rolap';
import { writeSchema } from '@cubewright/schema';
import { onTestFinished } from 'vitest';
import { describeCubes } from '../src/init/report.ts';

export async function filesIn(files) {
  const data = await openDataFiles(files);
  onTestFinished(() => data.database.close());
  return data;
}

export async function databaseOf(script) {
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  for (const statement of script.split(';')) await database.execute(statement);
  return database;
}

/** What `init` makes of some files or a database, in this process. */
export async function inferred(source) {
  const notes = [];
  const { schema, cubes } = await designSchema(source, {}, (note) => notes.push(note));
  const text = writeSchema(schema, { format: 'xml' });
  const cube = await cubeOver(text, source.database ?? source, cubes[0].name);
  return { ...cube, text, notes: notes.join('\n'), report: describeCubes(cubes).join('\n') };
}

export async function cubeOver(schema, database, cube) {
  const engine = await createEngine({ schema, database });
  onTestFinished(() => engine.close());
  const cell = async (tuple, prefix = '') =>
    (await engine.query(`${prefix} SELECT {(${tuple})} ON 0 FROM [${cube}]`)).cell([0]);
  return {
    cell,
    /** The value of each tuple that is a key of `expected`. */
    async valuesAt(expected) {
      const values = {};
      for (const tuple of Object.keys(expected)) values[tuple] = (await cell(tuple)).value;
      return values;
    },
    async members(set) {
      const { axes } = await engine.query(`SELECT ${set} ON 0 FROM [${cube}]`);
      return axes[0].tuples.map(([member]) => member);
    },
  };
}
