import { readdirSync, readFileSync, renameSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copied, copyPath, firstCell, openCopy, openEngine, untouchable } from '../../test/copies.ts';
import { cellsOf, ledgerSchema, loadLedger, MemoryCache } from '../../test/ledger.ts';
import { loadTenants, tenantSchema } from '../../test/tenants.ts';

const schema = ledgerSchema();
const ADD_ONE = "UPDATE ledger SET amount = amount + 1 WHERE shop_id = 1 AND yr = 2023 AND qtr = 'Q1'";
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });

async function openLedger() {
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  await loadLedger(database);
  return database;
}

describe('a local copy', () => {
  test('serves one moment of the source, from when it is made until it is refreshed', async () => {
    const database = await openLedger();
    const localCopy = await openCopy({ schema, database });
    const engine = await openEngine({ schema, database, localCopy });
    expect(await firstCell(engine)).toEqual([12, 'database']);

    const progress = [];
    const before = new Date().toISOString();
    const { asOf, cubes } = await localCopy.refresh({ onProgress: (step) => progress.push(step) });
    expect(asOf >= before).toBe(true);
    expect(cubes.map(({ readsFrom }) => readsFrom)).toEqual(Array(5).fill('copy'));
    expect(progress).toContainEqual({ table: 'ledger', tableNumber: 1, tableCount: 3, rowCount: 12 });

    await database.execute(ADD_ONE);
    const age = { readFrom: 'copy', asOf };
    expect(await firstCell(engine)).toEqual([12, 'copy']);
    expect((await engine.explain('SELECT FROM C')).age).toEqual(age);
    expect((await engine.drillthrough('DRILLTHROUGH SELECT FROM C')).age).toEqual(age);
    expect((await engine.select({ cube: 'C', measures: ['[Measures].[Amount]'] })).age).toEqual(age);
    expect(await firstCell(engine, 'SELECT FROM C', { snapshot: true })).toEqual([13, 'database']);

    await localCopy.refresh();
    expect(await firstCell(engine)).toEqual([13, 'copy']);
    await localCopy.close();
    expect(await firstCell(engine)).toEqual([13, 'database']);
  });

  test('is of one snapshot, whatever is written while it is made', async () => {
    const database = await openLedger();
    let writing: Promise<unknown> | undefined;
    const snapshot = async (options) => {
      const taken = await database.snapshot(options);
      async function* streamColumns(select, given) {
        yield* taken.streamColumns(select, given);
        writing ??= database.execute(`${ADD_ONE}; INSERT INTO ledger_shop VALUES (4, 'West', 'Bude')`);
        await writing;
      }
      return { ...taken, streamColumns };
    };
    const { engine } = await copied({ schema, database: { ...database, snapshot } });
    expect([await firstCell(engine, 'SELECT FROM Viewed'), await firstCell(engine, 'SELECT FROM Shops')]).toEqual([
      [12, 'copy'],
      [3, 'copy'],
    ]);
  });

  test('lets a query that is running end on the copy that it began with', async () => {
    const database = await openLedger();
    const { copy, engine } = await copied({ schema, database });
    const regions = await engine.browse('C', async (browser) => {
      await database.execute("INSERT INTO ledger_shop VALUES (4, 'West', 'Bude')");
      await copy.refresh();
      return browser.members(browser.cube.hierarchies.at(-1).levels[1]);
    });
    expect(regions.map(({ name }) => name)).toEqual(['North', 'South']);
    expect(await cellsOf(engine, 'SELECT [Shop].[Region].Members ON 0 FROM C')).toEqual([8, 4, null]);
  });

  test('is for its owner alone, outlives its process, and then needs nothing of the source', async () => {
    const database = await loadTenants(await openDatabase('duckdb::memory:'));
    onTestFinished(() => database.close());
    const path = copyPath();
    await (await openCopy({ schema: tenantSchema(), database, path })).refresh();
    expect([statSync(path).mode & 0o777, statSync(`${path}.state`).mode & 0o777]).toEqual([0o600, 0o700]);

    const options = { schema: tenantSchema(), database: untouchable(database) };
    const engine = await openEngine({ ...options, localCopy: await openCopy({ ...options, path }) });
    const as = (tenant) => ({ role: 'Tenant', attributes: { tenant } });
    expect(await firstCell(engine, 'SELECT FROM [Orders]', as('acme'))).toEqual([7, 'copy']);
    expect(await firstCell(engine, 'SELECT FROM [Orders]', as('zenith'))).toEqual([300, 'copy']);
    expect(await firstCell(engine, 'SELECT FROM [Lines]', as('acme'))).toEqual([3, 'copy']);
    expect(await cellsOf(engine, 'SELECT [Customer].[Name].Members ON 0 FROM [Orders]', as('acme'))).toEqual([1, 2]);
  });

  test('leaves to the source a role that filters by a column which it lacks', async () => {
    const database = await openLedger();
    await database.execute('ALTER TABLE ledger ADD COLUMN owner INTEGER; UPDATE ledger SET owner = shop_id');
    const role = {
      name: 'Owner',
      schemaGrants: [{ access: 'none', cubeGrants: [{ cube: 'C', access: 'all' }] }],
      rowFilters: [{ table: 'ledger', column: 'owner', values: ['1'] }],
      sharedTables: ['ledger_shop'],
    };
    const without = await copied({ schema, database });
    expect(await firstCell(without.engine, 'SELECT FROM C', { role })).toEqual([4, 'database']);
    const { engine } = await copied({ schema, database, columns: { ledger: ['owner'] } });
    expect(await firstCell(engine, 'SELECT FROM C', { role })).toEqual([4, 'copy']);
  });

  test('is not read by a changed schema until it has its columns and its members', async () => {
    const database = await openLedger();
    const { copy, engine } = await copied({ schema, database });
    await database.execute(
      "ALTER TABLE ledger ADD COLUMN tax INTEGER DEFAULT 5; INSERT INTO ledger_shop VALUES (4, 'West', 'Bude')",
    );
    await engine.reload(schema.replace('name="Amount" column="amount"', 'name="Amount" column="tax"'));
    expect(await firstCell(engine)).toEqual([60, 'database']);
    expect((await engine.explain('SELECT FROM C')).age.reason).toBe('The copy lacks ledger.tax.');
    expect(await firstCell(engine, 'SELECT FROM Twin')).toEqual([12, 'copy']);

    await engine.reload(schema.replace('<Table name="ledger"/>', '<Table name="ledger"><SQL>yr = 2023</SQL></Table>'));
    expect(await firstCell(engine)).toEqual([6, 'database']);
    await engine.reload(schema.replace('</Cube>', '<NamedSet name="New" formula="{[Shop].[West]}"/></Cube>'));
    expect(await firstCell(engine, 'SELECT [New] ON 0 FROM C')).toEqual([null, 'database']);
    await copy.refresh();
    expect(await firstCell(engine, 'SELECT [New] ON 0 FROM C')).toEqual([null, 'copy']);
  });
});

describe('after a flush', () => {
  test('the cubes that it touches read the source until a refresh, in every process and after a restart', async () => {
    const [database, path] = [await openLedger(), copyPath()];
    const { copy, engine } = await copied({ schema, database, path });
    const other = await openEngine({ schema, database, localCopy: await openCopy({ schema, database, path }) });
    expect(await firstCell(other)).toEqual([12, 'copy']);

    await engine.cache.flushAfter(() => database.execute(ADD_ONE), { cube: 'C', cells: '[Time].[2023]' });
    const restarted = await openEngine({ schema, database, localCopy: await openCopy({ schema, database, path }) });
    for (const each of [engine, other, restarted]) expect(await firstCell(each)).toEqual([13, 'database']);
    expect(await firstCell(engine, 'SELECT FROM Shops')).toEqual([3, 'copy']);

    await copy.refresh();
    for (const each of [engine, other, restarted]) expect(await firstCell(each)).toEqual([13, 'copy']);
  });

  test('that comes while a copy is made, that copy is not read', async () => {
    const database = await openLedger();
    const { copy, engine } = await copied({ schema, database });
    let flushing: Promise<unknown> | undefined;
    const onProgress = () => {
      flushing ??= database.execute(ADD_ONE).then(() => engine.cache.flush());
    };
    await copy.refresh({ onProgress });
    await flushing;
    expect(await firstCell(engine)).toEqual([13, 'database']);
  });

  test('a server with a copy of its own hears of it through the shared cache', async () => {
    const database = await openLedger();
    const shared = { schema, database, segmentCache: new MemoryCache(), databaseId: 'ledger' };
    const localCopy = await openCopy({ schema, database });
    await localCopy.refresh();
    const [engine, other] = [await openEngine({ ...shared, localCopy }), await openEngine(shared)];
    expect(await firstCell(engine)).toEqual([12, 'copy']);
    await other.cache.flushAfter(() => database.execute(ADD_ONE));
    expect(await firstCell(engine)).toEqual([13, 'database']);
  });
});

describe('a refresh that appends', () => {
  test('reads only the rows from the greatest value on, unless those below have changed', async () => {
    const database = await openLedger();
    const { copy, engine } = await copied({ schema, database, append: { ledger: 'yr' } });
    const refreshed = async (sql, options?) => {
      await database.execute(sql);
      const { rowsRead } = (await copy.refresh(options)).tables[0];
      return [rowsRead, ...(await firstCell(engine))];
    };
    const late =
      "INSERT INTO ledger VALUES (2024, 'Q3', 1, 100, 1), (2025, 'Q1', 1, 2000000000, 1), (NULL, 'Q1', 1, 7, 1)";
    expect(await refreshed(late)).toEqual([9, 2_000_000_119, 'copy']);
    expect(await refreshed('DELETE FROM ledger WHERE yr = 2025')).toEqual([1, 119, 'copy']);
    expect(await refreshed("INSERT INTO ledger VALUES (2020, 'Q1', 1, 1, 1)")).toEqual([15, 120, 'copy']);
    expect(await refreshed(ADD_ONE, { whole: true })).toEqual([15, 121, 'copy']);
    await engine.cache.flush({ cube: 'C' });
    expect(await refreshed(ADD_ONE)).toEqual([15, 122, 'copy']);
  });
});

describe('by itself it refreshes', () => {
  test.each([
    { cause: 'probe', options: { probe: { sql: 'SELECT sum(amount) FROM ledger', every: 0 } } },
    { cause: 'schedule', options: { schedule: '* * * * * *' } },
    { cause: 'flush', options: { keepUsable: true } },
  ])('for a $cause, once among those who share it', async ({ cause, options }) => {
    const [database, path, causes] = [await openLedger(), copyPath(), []];
    const shared = {
      schema,
      database,
      path,
      ...options,
      onRefresh: (event) => causes.push(event.error ?? event.cause),
    };
    const [localCopy] = [await openCopy(shared), await openCopy(shared)];
    const engine = await openEngine({ schema, database, localCopy });
    await eventually(() => firstCell(engine)).toEqual([12, 'copy']);
    await database.execute(ADD_ONE);
    if (cause === 'flush') await engine.cache.flush();
    await eventually(() => firstCell(engine)).toEqual([13, 'copy']);
    await eventually(() => (cause === 'schedule' ? [...new Set(causes)] : causes)).toEqual(['no copy', cause]);
  });
});

describe('a refresh that fails leaves the old copy serving', () => {
  test('when a table is missing, or it is cancelled', async () => {
    const [database, path] = [await openLedger(), copyPath()];
    const { copy, engine } = await copied({ schema, database, path });
    await database.execute(`${ADD_ONE}; ALTER TABLE ledger_shop RENAME TO away`);
    await expect(copy.refresh()).rejects.toMatchObject({
      code: 'CONFIG_LOCAL_COPY',
      message: expect.stringMatching(/ledger_shop/),
    });
    expect((await openCopy({ schema, database, path })).state().failure.message).toMatch(/ledger_shop/);

    await database.execute('ALTER TABLE away RENAME TO ledger_shop');
    const stop = new AbortController();
    const stopped = copy.refresh({ signal: stop.signal, onProgress: () => stop.abort(new Error('Enough')) });
    await expect(stopped).rejects.toThrow('Enough');
    expect(await firstCell(engine)).toEqual([12, 'copy']);
    expect(readdirSync(`${path}.state/making`)).toEqual([]);
    expect((await copy.refresh()).failure).toBeUndefined();
  });
});

describe('a file that cannot serve', () => {
  test('is made again if it is a damaged copy, one of another version, or one of another database', async () => {
    const [database, path] = [await openLedger(), copyPath()];
    const { copy, engine } = await copied({ schema, database, path });
    const reasonOf = async (given) => (await openCopy({ schema, database: given, path })).state().cubes[0].reason;
    expect(await reasonOf({ ...database, id: 'another' })).toMatch(/another database/);

    writeFileSync(`${path}.next`, readFileSync(path));
    const file = await openDatabase(`duckdb:${path}.next`);
    await file.execute('UPDATE cubewright_copy SET version = 2').finally(() => file.close());
    renameSync(`${path}.next`, path);
    expect(await reasonOf(database)).toBe("The copy's format is of version 2, and this release reads 1.");

    truncateSync(path, 5000);
    expect(await firstCell(engine)).toEqual([12, 'database']);
    await copy.refresh();
    expect(await firstCell(engine)).toEqual([12, 'copy']);
  });

  test('is never replaced if it is anything else', async () => {
    const [database, path] = [await openLedger(), copyPath()];
    writeFileSync(path, 'Our figures');
    const copy = await openCopy({ schema, database, path });
    await expect(copy.refresh()).rejects.toMatchObject({
      code: 'CONFIG_LOCAL_COPY',
      message: expect.stringMatching(/another path/),
    });
    expect(readFileSync(path, 'utf8')).toBe('Our figures');
  });
});

test('wrong options are refused by name', async () => {
  const database = await openLedger();
  const refused = (options) =>
    expect(openCopy({ schema, database, ...options }).then((copy) => copy.refresh())).rejects;
  await refused({ append: { ledgr: 'yr' } }).toMatchObject({ code: 'CONFIG_LOCAL_COPY', suggestions: ['ledger'] });
  await refused({ append: { ledger: 'qtr' } }).toThrow(/by qtr.*is text/);
  await refused({ append: { ledger: 'year' } }).toThrow(/cannot be appended to by year/);
  await refused({ schedule: '03:30' }).toThrow(/cron expression/);
  await refused({ schedule: '0 3 * * *', timeZone: 'Mars/Base' }).toThrow(/Mars\/Base/);
  await refused({ probe: { sql: 'SELECT nothing FROM nowhere' } }).toMatchObject({ code: 'CONFIG_PROBE' });
  await refused({ duckdb: { memory_limit: 'plenty' } }).toThrow(/memory/i);
  await refused({ path: '' }).toThrow(/needs a path/);
  const localCopy = await openCopy({ schema, database });
  await expect(openEngine({ schema, database: { ...database, id: 'another' }, localCopy })).rejects.toThrow(
    /another database/,
  );
  await expect(openEngine({ schema, database, localCopy: {} })).rejects.toThrow(/openLocalCopy/);
  await expect(openEngine({ schema, database, localCopy, probe: { sql: 'SELECT 1' } })).rejects.toThrow(/no probe/);
});
