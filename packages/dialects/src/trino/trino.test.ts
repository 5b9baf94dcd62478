import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { failureOf, opened, tableOf, trinoUrl, valuesOf, view } from '../../test/databases.ts';
import { expectDiscreetFailure } from '../../test/servers.ts';
import { openDatabase, rowsOf } from '../index.ts';
import { trino } from './index.ts';

const rowsFrom = async (url, sql) => (await (await opened(openDatabase(url))).execute(sql)).rows;

describe.runIf(trinoUrl)('Trino', () => {
  test('an instant is one member, in whichever zone it is kept', async () => {
    const database = await opened(openDatabase(trinoUrl));
    const select = view(`values timestamp '2024-07-01 12:00 Europe/Oslo', timestamp '2024-07-01 03:00 -07:00'`);
    select.from.sql = `select * from (${select.from.sql}) as t(v)`;
    const instant = new Date('2024-07-01T10:00Z');
    expect(await valuesOf(database, select, [instant])).toEqual([instant, instant]);
    expect(rowsOf(await database.query({ ...select, distinct: true }))).toEqual([[instant]]);
  });

  test('a load that is longer than a statement may be is split', async () => {
    const database = await opened(trino({ url: trinoUrl }));
    const { name } = await tableOf(database, 'varchar', "('first')");
    await database.insert({ name }, Array(300).fill(["'".repeat(2000)]));
    expect((await database.execute(`select count(*), sum(length(v)) from ${name}`)).rows).toEqual([[301, 600_005]]);
    const lengths = `select max(length(query)) from system.runtime.queries where query like 'insert into "${name}"%'`;
    expect((await database.execute(lengths)).rows[0][0]).toBeLessThan(1_000_000);
  });

  test('a cancelled statement stops on the cluster', async () => {
    const database = await opened(openDatabase(trinoUrl));
    const mark = crypto.randomUUID();
    const asking = `select state, error_code from system.runtime.queries where query like '/* ${mark}%'`;
    const expectState = (row) =>
      vi.waitFor(async () => expect((await database.execute(asking)).rows).toEqual([row]), { timeout: 30_000 });
    const many = (name) => `unnest(sequence(1, 10000)) as ${name}(${name})`;
    const controller = new AbortController();
    const sql = `/* ${mark} */ select max(a + b + c) from ${many('a')}, ${many('b')}, ${many('c')}`;
    const failure = failureOf(database.execute(sql, controller));
    await expectState(['RUNNING', null]).finally(() => controller.abort());
    expect((await failure).code).toBe('DATABASE_CANCELLED');
    await expectState(['FAILED', 'USER_CANCELED']);
  });

  test('read-only refuses whatever may write', async () => {
    const database = await opened(trino({ url: trinoUrl, readOnly: true, sessionProperties: { query_priority: 7 } }));
    for (const sql of [
      'create table t (v integer)',
      'explain analyze insert into t values 1',
      '/* select */ drop table t',
    ]) {
      expect((await failureOf(database.execute(sql))).message).toMatch(/read-only/);
    }
    expect((await database.execute("-- why\nshow session like 'query_priority'")).rows[0][1]).toBe('7');
  });
});

describe.runIf(trinoUrl && process.env.CUBEWRIGHT_TRINO_HOME)('Trino, on the cluster of .ci/trino', () => {
  const ask = (what) => String(execFileSync(join(import.meta.dirname, '../../../../.ci/trino'), [what])).trim();

  test('both nodes do the work', async () => {
    const database = await opened(openDatabase(trinoUrl));
    const { name } = await tableOf(database, 'integer', '(1)');
    await database.execute(`select count(*) from ${name}`);
    const nodes = `select distinct node_id from system.runtime.tasks join system.runtime.queries using (query_id)
      where query = 'select count(*) from ${name}' order by 1`;
    expect((await database.execute(nodes)).rows).toEqual([['coordinator'], ['worker']]);
  });

  test('signs in over TLS with a password, a token, or a function that gives one', async () => {
    expect(await rowsFrom(ask('secure'), 'select current_user')).toEqual([['cubewright']]);
    expect(await rowsFrom(ask('token'), 'select current_user')).toEqual([['bearer']]);
    const [url, token] = ask('token').split('&accessToken=');
    const database = await opened(trino({ url, accessToken: async () => token }));
    expect((await database.execute('select current_user')).rows).toEqual([['bearer']]);
  });

  test('a wrong password or token is refused, and not repeated', async () => {
    await expectDiscreetFailure(ask('secure').replace(/:\w+@/, ':s3cret@'), 'DATABASE_AUTHENTICATION');
    await expectDiscreetFailure(
      ask('token').replace(/accessToken=.*/, 'accessToken=s3cret'),
      'DATABASE_AUTHENTICATION',
    );
  });

  test('checks the certificate, unless told not to', async () => {
    const url = ask('secure').replace(/&SSLTrustStorePath=.*/, '');
    expect((await failureOf(openDatabase(url))).message).toMatch(/self.signed/);
    expect(await rowsFrom(`${url}&SSLVerification=NONE`, 'select 1')).toEqual([[1]]);
  });
});
