import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { columnTypeChecks, dialectChecks } from '@cubewright/dialects/testing';
import { loadSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import firebird from './index.ts';

const url = process.env.CUBEWRIGHT_TEST_FIREBIRD_URL;

const PLACES = ["'Paris'", "'PARIS'", "'Paris '", "'Pàris'"];
const numeric = (type, ...numbers) => ({ type, values: numbers.map(String), numbers });
const TYPES = [
  numeric('smallint', 1, -32768),
  numeric('numeric(4, 2)', 1.25, 0.01),
  numeric('decimal(18, 0)', 1, 2),
  numeric('float', 0.1, 2.5),
  { type: 'char(8)', values: PLACES },
  { type: 'varchar(8) collate unicode_ci_ai', values: PLACES },
  { type: 'varchar(8) character set win1252', values: PLACES },
  { type: 'blob sub_type text', values: PLACES },
  { type: 'char(2) character set octets', values: ["x'00ff'", "x'20ff'"] },
  { type: 'time', values: ["'13:05:00.0001'", "'13:05:00'"] },
  { type: 'timestamp', values: ["'2024-02-29 13:05:00.0001'", "'2024-02-29 13:05:00'"] },
];

describe.runIf(url)('Firebird', () => {
  let database;
  beforeAll(async () => {
    database = await openDatabase(url, { dialects: [firebird] });
  });
  afterAll(() => database.close());

  for (const check of [...dialectChecks, ...columnTypeChecks(TYPES)]) test(check.name, () => check.run(database));

  test('a wrong password is refused, and read-only refuses a write', async () => {
    const wrong = Object.assign(new URL(url), { password: 'wrong' }).href;
    await expect(openDatabase(wrong, { dialects: [firebird] })).rejects.toMatchObject({
      code: 'DATABASE_AUTHENTICATION',
    });
    const reader = await openDatabase(url, { dialects: [firebird], readOnly: true });
    onTestFinished(() => reader.close());
    await expect(reader.execute('create table t (v integer)')).rejects.toThrow(/read ?- ?only/);
  });

  test('the built command loads the built package by its name, and answers as plain SQL does', async () => {
    await loadSample(database, { replace: true });
    const cwd = mkdtempSync(join(tmpdir(), 'firebird-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(join(import.meta.dirname, '..'), join(cwd, 'node_modules/cubewright-dialect-firebird'));
    writeFileSync(join(cwd, 'shop.xml'), sampleSchema);
    const config = {
      dialects: ['cubewright-dialect-firebird'],
      catalogs: { Shop: { schema: 'shop.xml', database: url } },
    };
    writeFileSync(join(cwd, 'cubewright.config.json'), JSON.stringify(config));

    const mdx =
      'SELECT [Measures].[Revenue] ON 0, NON EMPTY [Store].[Country].Members ON 1 FROM [Sales] WHERE [Time].[2024]';
    const command = join(import.meta.dirname, '../../../packages/cli/dist/bin.js');
    const { stdout } = await promisify(execFile)(process.execPath, [command, 'query', '--format', 'csv', mdx], { cwd });
    const { rows } = await database.execute(`select t."country", sum(s."revenue") from "sales" s
      join "store" t on t."store_id" = s."store_id" join "calendar" c on c."day_key" = s."order_day"
      where c."year_number" = 2024 group by 1`);
    expect(rows.length).toBeGreaterThan(1);
    expect(stdout.trim().split('\n').slice(1).sort()).toEqual(rows.map(String).sort());
  });
});
