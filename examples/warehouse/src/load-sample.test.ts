import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { loadSample, sampleTables } from './index.ts';

const postgresUrl = process.env.CUBEWRIGHT_TEST_POSTGRES_URL;

async function open(url) {
  const database = await openDatabase(url);
  onTestFinished(() => database.close());
  return database;
}

async function expectToHoldTheGeneratedRows(database) {
  const sorted = (rows) => Array.from(rows, (row) => JSON.stringify(row)).sort();
  await loadSample(database, { size: 300 });
  for (const { definition, rows } of sampleTables({ size: 300 })) {
    const stored = await database.execute(`SELECT * FROM ${definition.name}`);
    expect(sorted(stored.rows), definition.name).toEqual(sorted(rows()));
  }
}

test('DuckDB holds the generated rows', async () => {
  await expectToHoldTheGeneratedRows(await open('duckdb::memory:'));
});

test.runIf(postgresUrl)('PostgreSQL holds the generated rows', async () => {
  const server = await open(postgresUrl);
  const url = new URL(postgresUrl);
  const name = `sample_${process.pid}`;
  url.pathname = name;
  await server.execute(`CREATE DATABASE ${name}`);
  onTestFinished(async () => {
    await server.execute(`DROP DATABASE ${name} WITH (FORCE)`);
  });
  await expectToHoldTheGeneratedRows(await open(url.href));
});

test('loading keeps a table of the same name unless told to replace it', async () => {
  const database = await open('duckdb::memory:');
  const count = async () => (await database.execute('SELECT count(*) FROM sales')).rows;
  await database.execute('CREATE TABLE sales AS SELECT 1 AS mine');

  await expect(loadSample(database, { size: 50 })).rejects.toThrow("the sample's names: sales");
  expect(await count()).toEqual([[1]]);
  await loadSample(database, { size: 50, replace: true });
  expect(await count()).toEqual([[50]]);
});
