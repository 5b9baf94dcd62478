// What the author of a dialect relies on, tried with drivers and dialects that are made here.
import { describe, expect, test } from 'vitest';
import { failureOf, opened, view } from '../test/databases.ts';
import { createDatabase, defineDialect, rowBatch, sql } from './authoring.ts';
import { DatabaseError, openDatabase } from './index.ts';
import { dialectChecks } from './testing/index.ts';

const V = { name: 'v', type: 'integer' };
const SELECT = view('select 1');

/** A database whose driver notes what it is asked. */
async function noting(differences = {}, parts = {}) {
  const heard = [];
  const connection = {
    async *run(statement) {
      heard.push(statement.sql);
      yield rowBatch([V], []);
    },
    close: async () => {},
    ...parts,
  };
  const driver = { connect: async () => connection, stateless: true };
  const database = await opened(createDatabase({ dialect: defineDialect({ name: 'acme', ...differences }), driver }));
  return { database, heard };
}

describe('a package of a dialect', () => {
  const acme = {
    schemes: ['Acme', 'acme-db'],
    open: async (options) => ({ ...(await noting()).database, options }),
  };

  test.each([
    { url: 'acme://host/db', entry: acme },
    { url: 'jdbc:acme-db://host/db', entry: { default: acme } },
  ])('opens $url', async ({ url, entry }) => {
    const database = await openDatabase(url, { dialects: [entry], readOnly: true });
    expect(database).toMatchObject({ options: { url, readOnly: true }, id: expect.any(String) });
  });

  test('may take the place of a built-in one, and is known to no other call', async () => {
    expect((await openDatabase('duckdb:', { dialects: [{ ...acme, schemes: ['duckdb'] }] })).dialect.name).toBe('acme');
    expect((await failureOf(openDatabase('acme://host/db'))).code).toBe('CONFIG_DATABASE_URL');
  });

  test.each([
    { dialects: ['acme'], message: /Entry 1 of dialects/ },
    { dialects: [acme, { ...acme, schemes: ['acme:'] }], message: /Entry 2 of dialects/ },
    { dialects: [acme, { ...acme }], message: /Two packages/ },
    { dialects: [{ ...acme, open: async () => {} }], message: /opened no database/ },
  ])('is refused with $message', async ({ dialects, message }) => {
    const error = await failureOf(openDatabase('acme://host/db', { dialects }));
    expect([error.code, error.message]).toEqual(['CONFIG_DATABASE_OPTION', expect.stringMatching(message)]);
  });

  test('may bring its own copy of DatabaseError', async () => {
    const copy = await import('./errors/database-error.ts?copy');
    expect(copy.DatabaseError).not.toBe(DatabaseError);
    expect(new copy.DatabaseError({ code: 'DATABASE_BUSY', message: '' })).toBeInstanceOf(DatabaseError);
    expect(new Error()).not.toBeInstanceOf(DatabaseError);
  });
});

describe('a malformed result', () => {
  const giving = (...batches) =>
    async function* () {
      yield* batches;
    };
  test.each([
    { run: async () => [], message: /async iterable/ },
    { run: giving(undefined), message: /a batch must have/ },
    { run: giving({ columns: [V], rows: [[1]] }), message: /a batch must have/ },
    { run: giving({ ...rowBatch([V], []), rowCount: '1' }), message: /rowCount is '1'/ },
    { run: giving(rowBatch(['v'], [[1]])), message: /column 1 has no name/ },
    { run: giving(rowBatch([{ name: 'v', type: 'INT' }], [[1]])), message: /type of v is 'INT'/ },
    { run: giving(rowBatch([V], []), rowBatch([V, V], [])), message: /a later one 2/ },
    { run: giving(rowBatch([V], [{ v: 1 }])), message: /no value for v/ },
    { run: giving(rowBatch([V], [[{ n: 1 }]])), message: /is an object/ },
    { run: giving(rowBatch([V], [null])), message: /rows cannot be read/ },
  ])('is named however it is read: $message', async ({ run, message }) => {
    const { database } = await noting({}, { run });
    const reading = (read) => database.query({ ...SELECT, columns: [{ ...SELECT.columns[0], read }] });
    for (const call of [
      ...['number', 'value', 'each'].map((read) => () => reading(read)),
      () => database.execute('x'),
    ]) {
      await expect(call()).rejects.toMatchObject({ code: 'DATABASE_DRIVER', message: expect.stringMatching(message) });
    }
  });

  test('a query must give a batch, with as many columns as were selected', async () => {
    const silent = (await noting({}, { run: giving() })).database;
    await expect(silent.query(SELECT)).rejects.toThrow(/at least one batch/);
    await expect(silent.columns(SELECT.from)).rejects.toThrow(/must still give a batch/);
    expect((await silent.execute('drop table t')).rows).toEqual([]);
    const wide = (await noting({}, { run: giving(rowBatch([V, V], [])) })).database;
    await expect(wide.query(SELECT)).rejects.toThrow(/2 columns, where 1/);
  });
});

describe('transactions', () => {
  const table = { name: 't' };
  async function useEach(database) {
    await database.insert(table, [[1]]);
    await failureOf(database.insert(table, [['x']]));
    await (await database.snapshot()).close();
  }
  const isControl = (text) => !/^(select|insert)/.test(text);

  test('come as text to a driver that has no calls for them', async () => {
    const { database, heard } = await noting({ beginSnapshot: ['freeze'] });
    await useEach(database);
    expect(heard.filter(isControl)).toEqual(['begin', 'commit', 'begin', 'rollback', 'freeze', 'rollback']);
  });

  test('come as calls to one that has', async () => {
    const calls = [];
    const transactionControl = {
      begin: async ({ snapshot }) => calls.push(snapshot ? 'snapshot' : 'write'),
      commit: async () => calls.push('commit'),
      rollback: async () => calls.push('rollback'),
    };
    const { database, heard } = await noting({ beginSnapshot: ['freeze'] }, { transactionControl });
    await useEach(database);
    expect(calls).toEqual(['write', 'commit', 'write', 'rollback', 'snapshot', 'rollback']);
    expect(heard.filter(isControl)).toEqual([]);
  });
});

test('page is told whether an ORDER BY was written', async () => {
  const { database } = await noting({
    page: ({ ordered }) => sql`${sql.raw(ordered ? '' : 'order by 1 ')}fetch ${sql.lit(1)}`,
  });
  const ending = async (orderBy) =>
    (await database.compile({ ...SELECT, orderBy, limit: 1 })).sql.replace(/.* as "t" /, '');
  expect(await ending(SELECT.columns)).toBe('order by "t"."v" asc nulls last fetch 1');
  expect(await ending(undefined)).toBe('order by 1 fetch 1');
  expect(await ending([{ expression: { kind: 'value', value: 1 } }])).toBe('order by 1 fetch 1');
});

test('what a database cannot do is refused before anything is sent', async () => {
  const { database, heard } = await noting({ lacks: ['renaming', 'schemas'], maxIdentifierLength: 12 });
  const refusal = { code: 'DATABASE_UNSUPPORTED' };
  await expect(database.renameTable({ name: 'a' }, { to: 'b', replace: true })).rejects.toMatchObject(refusal);
  await expect(database.createTable({ name: 'é'.repeat(7), columns: [V] })).rejects.toMatchObject(refusal);
  expect(await database.tables({ schema: 's' })).toEqual([]);
  expect(heard).toEqual([]);
});

test('a check that fails shows its SQL', async () => {
  const check = dialectChecks.find(({ name }) => name.endsWith('an average of integers keeps its fraction'));
  const duckdb = await opened(openDatabase('duckdb::memory:'));
  const losingRows = (select, options) => duckdb.query({ ...select, limit: 0 }, options);
  expect((await failureOf(check.run({ ...duckdb, query: losingRows }))).message).toMatch(
    /select cast\(avg\(.* limit 0/,
  );
});
