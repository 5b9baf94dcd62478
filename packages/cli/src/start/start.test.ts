import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { useFolders } from '../../test/server.ts';

const newFolder = useFolders();

const SCHEMA = `<Schema name="S"><Cube name="C"><View alias="v"><SQL>SELECT 7 AS n</SQL></View>
  <Dimension name="N"><Hierarchy hasAll="true"><Level name="N" column="n" type="Integer"/></Hierarchy></Dimension>
  <Measure name="Sum" column="n" aggregator="sum"/>
</Cube></Schema>`;

test('a query answers alike with no code cache, a good one, a damaged one, and none that can be written', async () => {
  const cwd = newFolder({ 'schema.xml': SCHEMA });
  const args = ['query', '--schema', 'schema.xml', '--database', 'duckdb::memory:', '--format', 'csv', 'SELECT FROM C'];
  const expectAnswer = async (env: Record<string, string>) => {
    expect(await cubewright(args, [], { cwd, env })).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/\b7\b/),
    });
  };

  const env = { XDG_CACHE_HOME: join(cwd, 'cache') };
  await expectAnswer({ ...env, NODE_DISABLE_COMPILE_CACHE: '1' });
  expect(existsSync(env.XDG_CACHE_HOME)).toBe(false);

  await expectAnswer(env);
  const folder = join(env.XDG_CACHE_HOME, 'cubewright');
  const file = join(folder, readdirSync(folder)[0]);
  const written = statSync(file);
  expect(written.mode & 0o077).toBe(0);
  await expectAnswer(env);
  expect(statSync(file).ino, 'a cache that V8 accepts is not written again').toBe(written.ino);

  writeFileSync(file, readFileSync(file).fill(0xff, 1000, 2000));
  await expectAnswer(env);
  expect(statSync(file).ino).not.toBe(written.ino);

  await expectAnswer({ XDG_CACHE_HOME: join(cwd, 'schema.xml') });
});
