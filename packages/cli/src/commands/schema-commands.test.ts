import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSchema } from '@cubewright/schema';
import { afterAll, describe, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';

const folder = mkdtempSync(join(tmpdir(), 'cubewright-schema-'));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (...args) => cubewright(args, [], { cwd: folder });

const SCHEMA = `<Schema name="Ferry">
  <Cube name="Trips" colour="blue">
    <Table name="trips"/>
    <Dimension name="Port"><Hierarchy hasAll="true"><Level name="Port" column="harbour"/></Hierarchy></Dimension>
    <Measure name="Cars" column="car" aggregator="sum"/>
  </Cube>
</Schema>`;
writeFileSync(join(folder, 'ferry.xml'), SCHEMA);
writeFileSync(join(folder, 'trips.csv'), 'port,cars\nOban,4\n');

describe('validate', () => {
  test('succeeds when there are only warnings', async () => {
    const { stdout, status } = await run('validate', 'ferry.xml');
    expect(stdout).toMatch(/^warning: SCHEMA_\w+ .*2:\d+.*colour/);
    expect(stdout).toContain('ferry.xml: 0 errors, 1 warning.');
    expect(status).toBe(0);
  });

  test('of a file needs no choice among the catalogs of the folder', async () => {
    const catalog = { schema: 'other.xml', database: 'duckdb:trips.csv' };
    writeFileSync(join(folder, 'two.json'), JSON.stringify({ version: 1, catalogs: { a: catalog, b: catalog } }));
    const { stdout, status } = await run('validate', 'ferry.xml', '--config', 'two.json');
    expect([status, stdout]).toEqual([0, expect.stringContaining('ferry.xml: 0 errors')]);
  });

  test('with a database, points at every wrong column', async () => {
    const { stdout, status } = await run('validate', 'ferry.xml', '--database', 'duckdb:trips.csv');
    expect(stdout).toMatch(/no column "harbour".*\n.*\n +\^+\n.*no column "car"\. Did you mean cars\?/);
    expect(status).toBe(1);
  });
});

describe('convert', () => {
  test('keeps the model through every format', async () => {
    await run('convert', 'ferry.xml', 'ferry.yaml');
    await run('convert', 'ferry.yaml', 'ferry.json');
    const { stdout } = await run('convert', 'ferry.json', '--to', 'xml');
    expect(readSchema(stdout).schema).toEqual(readSchema(SCHEMA).schema);
  });

  test('overwrites nothing', async () => {
    const { stderr, status } = await run('convert', 'ferry.xml', 'trips.csv', '--to', 'yaml');
    expect([status, readFileSync(join(folder, 'trips.csv'), 'utf8')]).toEqual([1, 'port,cars\nOban,4\n']);
    expect(stderr).toContain('it exists');
  });
});
