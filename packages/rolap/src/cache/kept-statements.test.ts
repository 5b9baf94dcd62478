import { beforeEach, describe, expect, test, vi } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { cellsOf, ledgerSchema, loadLedger } from '../../test/ledger.ts';
import type { Engine, SelectOptions } from '../index.ts';

const database = useDatabase('SELECT 1');
beforeEach(() => loadLedger(database()));

const ROLES = ['North', 'South'].map(
  (region) => `<Role name="${region}"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
    <HierarchyGrant hierarchy="[Shop]" access="custom" rollupPolicy="partial">
      <MemberGrant member="[Shop].[${region}]" access="all"/>
    </HierarchyGrant></CubeGrant></SchemaGrant></Role>`,
);
const TENANT = `<Role name="Tenant"><SchemaGrant access="none"><CubeGrant cube="C" access="all"/></SchemaGrant>
  <RowFilter table="ledger_shop" column="region" attribute="region"/><SharedTable name="ledger"/></Role>`;
const SCHEMA = ledgerSchema().replace('</Schema>', `${ROLES.join('')}${TENANT}</Schema>`);
const open = async (settings = {}) => (await watch(database(), SCHEMA, { settings })).engine;
const showing = (formula: string, rest = '') =>
  `WITH MEMBER [Measures].[X] AS ${formula} SELECT [X] ON 0 FROM C ${rest}`;

/** A compiled query makes its calculated members once. */
async function isKept(engine: Engine, first: SelectOptions = {}, second = first, mdx = showing('1')): Promise<boolean> {
  const member = async (options: SelectOptions) => (await engine.query(mdx, options)).axes[0].tuples[0][0];
  return (await member(first)) === (await member(second));
}

describe('a query is compiled', () => {
  test.each([{}, { role: 'North' }, { role: 'Tenant', attributes: { region: 'North' }, locale: 'de' }])(
    'once for %j',
    async (options) => {
      expect(await isKept(await open(), options, structuredClone(options))).toBe(true);
    },
  );

  test.each<[SelectOptions, SelectOptions]>([
    [{}, { role: 'North' }],
    [{ role: 'North' }, { role: ['North', 'South'] }],
    [
      { role: 'Tenant', attributes: { region: 'North' } },
      { role: 'Tenant', attributes: { region: 'South' } },
    ],
    [{}, { keepCurrency: true }],
    [{}, { locale: 'de' }],
    [{ userName: 'a' }, { userName: 'b' }],
    [{ customData: 'a' }, { customData: 'b' }],
    [{}, { ignoreMissingMembers: true }],
    [{}, { snapshot: true }],
  ])('again for %j and then %j', async (first, second) => {
    expect(await isKept(await open(), first, second)).toBe(false);
  });

  test.each([{ keepStatements: false }, { maxCacheBytes: 0 }])('each time under %j', async (settings) => {
    expect(await isKept(await open(settings))).toBe(false);
  });

  test('again once newer ones have taken its room', async () => {
    const engine = await open({ maxCacheBytes: 2 ** 23 });
    const member = async () => (await engine.query(showing('0'))).axes[0].tuples[0][0];
    const first = await member();
    expect(await member()).toBe(first);
    for (let other = 1; other < 20; other++) await engine.query(showing(String(other)));
    expect(await member()).not.toBe(first);
  });
});

describe('a query that is asked again', () => {
  test("sees each role's own members and totals", async () => {
    const engine = await open();
    const mdx = 'SELECT {[Shop].[All], [Shop].[Region].Members} ON 0 FROM C';
    for (let round = 0; round < 2; round++) {
      expect(await cellsOf(engine, mdx)).toEqual([12, 8, 4]);
      expect(await cellsOf(engine, mdx, { role: 'North' })).toEqual([8, 8]);
      expect(await cellsOf(engine, mdx, { role: 'South' })).toEqual([4, 4]);
    }
  });

  test("finds no other tenant's member", async () => {
    const engine = await open();
    const ask = (region: string) =>
      cellsOf(engine, 'SELECT [Shop].[South] ON 0 FROM C', { role: 'Tenant', attributes: { region } });
    expect(await ask('South')).toEqual([4]);
    await expect(ask('North')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  });

  test('takes the parameters that it is given, even if the caller changes them while it runs', async () => {
    const engine = await open();
    const mdx = showing('[Measures].[Amount]', 'WHERE Parameter("where", [Shop], [Shop].[All])');
    const parameters = { where: '[Shop].[North]' };
    const running = cellsOf(engine, mdx, { parameters });
    await new Promise(setImmediate);
    parameters.where = '[Shop].[South]';
    expect(await running).toEqual([8]);
    expect(await cellsOf(engine, mdx, { parameters })).toEqual([4]);
    expect(await cellsOf(engine, mdx, { parameters: { where: '[Shop].[North]' } })).toEqual([8]);
  });

  test('evaluates its sets and values afresh', async () => {
    const engine = await open({ cacheCells: false });
    const mdx = `WITH SET [Best] AS TopCount([Shop].[Region].Members, 1, [Amount])
      MEMBER [Measures].[X] AS Sum([Best], [Amount]) SELECT [X] ON 0 FROM C`;
    expect(await isKept(engine, {}, {}, mdx)).toBe(true);
    await database().execute('UPDATE ledger SET amount = 10 WHERE shop_id = 3');
    expect(await cellsOf(engine, mdx)).toEqual([40]);
  });

  test('reads the clock again', async () => {
    const engine = await open();
    for (const year of [2030, 2031]) {
      vi.setSystemTime(new Date(year, 5));
      const years = await cellsOf(engine, showing('CurrentDateString("yyyy") || Str(Year(Now()))')).finally(
        vi.useRealTimers,
      );
      expect(years).toEqual([`${year} ${year}`]);
    }
  });

  test('finds its members again after a flush, and its formulas after a reload', async () => {
    const engine = await open();
    const mdx = 'SELECT [Shop].[South].[Rye] ON 0 FROM C';
    expect(await cellsOf(engine, mdx)).toEqual([4]);
    await engine.reload(SCHEMA.replace('column="amount"', 'column="yr"'));
    expect(await cellsOf(engine, mdx)).toEqual([2 * 2023 + 2 * 2024]);
    await database().execute("UPDATE ledger_shop SET town = 'Hove' WHERE id = 3");
    await engine.cache.flush();
    await expect(engine.query(mdx)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  });

  test.each([
    { code: 'MDX_TEXT_IGNORED', mdx: showing("'1 2'") },
    { code: 'MDX_COMPOUND_CURRENT_MEMBER', mdx: showing('[Time].CurrentMember.Name', 'WHERE [Time].[Year].Members') },
  ])('warns again of $code', async ({ code, mdx }) => {
    const engine = await open();
    for (let round = 0; round < 3; round++) expect((await engine.query(mdx)).warnings).toMatchObject([{ code }]);
  });

  test('has a signal and load passes of its own', async () => {
    const engine = await open({ cacheCells: false, maxLoadPasses: 2 });
    const mdx = showing('[Measures].[Amount]');
    const controller = new AbortController();
    await engine.query(mdx, { signal: controller.signal });
    controller.abort();
    for (let round = 0; round < 4; round++) expect(await cellsOf(engine, mdx)).toEqual([12]);
  });

  test('may run beside itself', async () => {
    const engine = await open({ cacheCells: false });
    const ask = () => cellsOf(engine, showing('Sum([Shop].[Town].Members, [Amount])'));
    await ask();
    expect(await Promise.all([ask(), ask(), ask()])).toEqual([[12], [12], [12]]);
  });
});
