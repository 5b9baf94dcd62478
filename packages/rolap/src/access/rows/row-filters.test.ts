import { openDatabase } from '@cubewright/dialects';
import { definePlugin } from '@cubewright/udf-sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../../test/fixture.ts';
import { inDatabaseUnderTest } from '../../../test/other-database.ts';
import { ACME_ROWS, loadTenants, roleOf, TENANT_FILTERS, tenantSchema, ZENITH_ROWS } from '../../../test/tenants.ts';
import { createEngine } from '../../index.ts';

const QUOTED = "o'; --";
const LOOKALIKES = {
  orders: [QUOTED, 'ACME', 'acme '].map((tenant, n) => [21 + n, tenant, 1, 1, '2024-01-01', 'web', 1000]),
};
const open = async () => loadTenants(await openDatabase('duckdb::memory:'), [ACME_ROWS, ZENITH_ROWS, LOOKALIKES]);
const database = useDatabase(open);

const as = (tenant) => ({ role: 'Tenant', attributes: { tenant } });
const ACME = as('acme');
const TOTAL = 'SELECT FROM [Orders]';
const AGGREGATES = { settings: { useAggregates: true, readAggregates: true } };

const totalOf = async (engine, options, mdx = TOTAL) => (await engine.query(mdx, options)).cell(0).value;

async function cellsOf(engine, set, options, from = '[Orders]') {
  const result = await engine.query(`SELECT ${set} ON 0 FROM ${from}`, options);
  return Object.fromEntries(result.axes[0].tuples.map(([{ name }], index) => [name, result.cell(index).value]));
}

function roleObject(values, more = {}) {
  const rowFilters = ['orders', 'customer', 'staff'].map((table) => ({ table, column: 'tenant', values }));
  const sharedTables = ['region', { name: 'product' }, 'of_no_cube'];
  return { name: 'Built', schemaGrants: [{ access: 'all' }], rowFilters, sharedTables, ...more };
}

describe('a tenant is answered as from a database of its own rows', () => {
  test.each([
    { rule: 'members', set: '[Customer].[Name].Members', cells: { Ann: 1, Bob: 2 } },
    {
      rule: 'a total counts a fact whose customer only another tenant has',
      set: '[Customer].[All Customers]',
      cells: { 'All Customers': 7 },
    },
    { rule: 'a dimension in the facts', set: '[Channel].[Channel].Members', cells: { shop: 4, web: 3 } },
    { rule: 'the years of a calendar', set: '[Date].[Year].Members', cells: { 2024: 7 } },
    { rule: 'a parent-child level', set: '[Staff].[Person].Members', cells: { Cy: 7, Di: 6 } },
    {
      rule: 'a distinct count and a closing value',
      set: '{[Measures].[Buyers], [Measures].[Closing]}',
      cells: { Buyers: 3, Closing: 4 },
    },
    { rule: 'a ranking', set: 'TopCount([Customer].[Name].Members, 1, [Measures].[Amount])', cells: { Bob: 2 } },
    { rule: 'a table that refers to a filtered one', set: '[Measures].[Units]', from: '[Lines]', cells: { Units: 3 } },
    {
      rule: 'a table that a filtered one refers to',
      set: '[Product].[Product].Members',
      from: '[Lines]',
      cells: { Anvil: 1, Bell: 2 },
    },
    { rule: "another's member is empty in a formula", set: '[Measures].[Of Zoe]', cells: { 'Of Zoe': null } },
    { rule: "another's member is left out of a set", set: '[Favourites]', cells: { Ann: 1 } },
    {
      rule: "a calculated member under another's does not exist",
      set: '[Staff].AllMembers',
      cells: { 'All Staffs': 7, Cy: 7, Di: 6 },
    },
    {
      rule: "another's member is no default",
      set: '[Customer].DefaultMember',
      from: '[Defaults]',
      cells: { 'All Customers': 4 },
    },
  ])('$rule', async ({ set, from, cells }) => {
    const { engine } = await watch(database(), tenantSchema());
    await cellsOf(engine, set, {}, from);
    await cellsOf(engine, set, as('zenith'), from);
    expect(await cellsOf(engine, set, ACME, from)).toEqual(cells);
  });

  test('the tenant that has those members keeps them', async () => {
    const { engine } = await watch(database(), tenantSchema());
    expect(await cellsOf(engine, '[Measures].[Of Zoe]', as('zenith'))).toEqual({ 'Of Zoe': 100 });
    expect(await cellsOf(engine, '[Staff].[Yan].[Twice]', as('zenith'))).toEqual({ Twice: 600 });
    expect(await cellsOf(engine, '[Customer].DefaultMember', as('zenith'), '[Defaults]')).toEqual({ Zoe: 100 });
  });

  test("no hint, search, formula or fact names another's member", async () => {
    const { engine } = await watch(database(), tenantSchema());
    await expect(cellsOf(engine, '[Customer].[North].[Zoey]', {})).rejects.toMatchObject({ suggestions: ['[Zoe]'] });
    await expect(cellsOf(engine, '[Customer].[North].[Zoey]', ACME)).rejects.toMatchObject({ suggestions: [] });
    const browse = async (browser) => ({
      found: (await browser.search(browser.cube.hierarchies[1], 'o', { limit: 9 })).map(({ name }) => name).sort(),
      formulas: [...(await browser.measures()), ...(await browser.namedSets())].flatMap(({ formula }) => formula ?? []),
    });
    const found = ['All Customers', 'Bob', 'North', 'South'];
    expect(await engine.browse('Orders', browse, ACME)).toEqual({ found, formulas: [] });
    const { rows } = await engine.drillthrough(
      `DRILLTHROUGH ${TOTAL} RETURN [Customer].[Name], [Measures].[Amount]`,
      ACME,
    );
    expect(rows.toSorted((a, b) => a[1] - b[1])).toEqual([
      ['Ann', 1],
      ['Bob', 2],
    ]);
  });
});

describe('values', () => {
  test.each([
    { rule: 'a list keeps the rows of each', tenant: ['zenith', 'acme'], total: 307 },
    { rule: 'an empty list keeps none', tenant: [], total: null },
    { rule: 'an unknown value keeps none', tenant: 7, total: null },
    { rule: 'case and spaces count', tenant: 'ACME', total: 1000 },
    { rule: 'SQL is only text', tenant: QUOTED, total: 1000 },
    { rule: 'a pattern is only text', tenant: '%', total: null },
  ])('$rule', async ({ tenant, total }) => {
    const { engine, sent } = await watch(database(), tenantSchema());
    expect(await totalOf(engine, as(tenant))).toBe(total);
    expect(await totalOf(engine, { role: roleObject([tenant].flat()) })).toBe(total);
    expect(sent.filter(({ sql }) => /acme|zenith|o'|%/i.test(sql))).toEqual([]);
  });

  test('a value that a column of numbers cannot hold keeps nothing', async () => {
    const { engine } = await watch(database(), tenantSchema());
    const { rowFilters } = roleObject(['acme']);
    const role = (values) => roleObject([], { rowFilters: [...rowFilters, { table: 'orders', column: 'id', values }] });
    expect(await totalOf(engine, { role: role(['1 or 1=1', '2', 3, 11]) })).toBe(6);
  });

  test('a tenant without rows has empty cubes', async () => {
    const { engine } = await watch(database(), tenantSchema());
    for (const { name } of await engine.cubes(as('new'))) {
      expect(await totalOf(engine, as('new'), `SELECT FROM [${name}]`)).toBe(null);
    }
    expect(await cellsOf(engine, '[Date].[Year].Members', as('new'))).toEqual({});
  });

  test.each([
    [undefined],
    [{}],
    [{ Tenant: 'acme' }],
    [{ tenant: null }],
    [{ tenant: { id: 'acme' } }],
    [{ tenant: ['acme', null] }],
    [{ tenant: 2 ** 53 + 2 }],
    [{ tenant: Number.NaN }],
    [Object.create({ tenant: 'acme' })],
  ])('the attributes %j are refused', async (attributes) => {
    const { engine, sent } = await watch(database(), tenantSchema());
    const refusal = { code: 'ACCESS_MISSING_ATTRIBUTE' };
    await expect(engine.query(TOTAL, { role: 'Tenant', attributes })).rejects.toMatchObject(refusal);
    await expect(engine.cubes({ role: 'Tenant', attributes })).rejects.toMatchObject(refusal);
    expect(sent).toEqual([]);
  });
});

describe('in a union a row shows if any role shows it', () => {
  const only = (cube) => ({ name: cube, schemaGrants: [{ access: 'none', cubeGrants: [{ cube, access: 'all' }] }] });
  test.each([
    { rule: 'two tenants', other: roleObject(['zenith']), total: 307, units: 103 },
    { rule: 'a role without filters', other: only('Orders'), total: 3307, units: 3 },
    { rule: 'and not in a cube that it is denied', other: only('Lines'), total: 7, units: 103 },
  ])('$rule', async ({ other, total, units }) => {
    const { engine } = await watch(database(), tenantSchema());
    const options = { ...ACME, role: ['Tenant', other] };
    expect([await totalOf(engine, options), await totalOf(engine, options, 'SELECT FROM [Lines]')]).toEqual([
      total,
      units,
    ]);
    expect(await totalOf(engine, ACME)).toBe(7);
  });
});

describe('a role that may leave rows open is refused', () => {
  const without = (text) => TENANT_FILTERS.replace(new RegExp(`<[^<]*${text}[^>]*>`), '');
  test.each([
    [without('table="customer"'), /"Orders" reads "customer", which it neither filters nor shares/],
    [without('name="region"'), /reads "region"/],
    [without('table="orders"'), /no filter on the table "orders", which has a column "tenant" too/],
    [TENANT_FILTERS.replace('"staff"', '"staf"'), /no cube has a table "staf"/],
    [TENANT_FILTERS.replace('column="tenant"', 'column="tenants"'), /"orders" has no column "tenants"/],
    [`${TENANT_FILTERS}<SharedTable name="o"/>`, /both filters and shares the table "orders"/],
    [`${TENANT_FILTERS}<SharedTable name="order_line"/>`, /through "order_line", which no values filter/],
    [`${TENANT_FILTERS}<SharedTable name="order_lines"/>`, /no cube has a table "order_lines"/],
    [TENANT_FILTERS.replace('"order_line"', '"staff"'), /no cube links "product" to "staff"/],
  ])('in the schema, at its place: $1', async (filters, message) => {
    await expect(watch(database(), tenantSchema(roleOf('Tenant', filters)))).rejects.toMatchObject({
      code: 'SCHEMA_ROW_FILTER',
      message: expect.stringMatching(message),
      line: expect.any(Number),
    });
  });

  test.each([
    [{ rowFilters: [] }, /at rowFilters/],
    [{ rowFilters: undefined }, /has no row filter/],
    [{ rowfilters: [] }, /"rowfilters"/],
    [{ rowFilters: [{ table: 'orders', column: 'tenant', value: 'acme' }] }, /"value"/],
    [{ rowFilters: [{ table: 'orders', column: 'tenant', values: [undefined] }] }, /at rowFilters.0.values.0/],
    [{ rowFilters: roleObject(['acme']).rowFilters.slice(1) }, /has a column "tenant" too/],
    [{ sharedTables: [] }, /reads "region"/],
    [{ schemaGrants: [], union: [{ roleName: 'Tenant' }] }, /both a union and row filters/],
  ])('as an object: $1', async (change, message) => {
    const { engine, sent } = await watch(database(), tenantSchema());
    await expect(engine.query(TOTAL, { ...ACME, role: roleObject(['acme'], change) })).rejects.toMatchObject({
      code: 'ACCESS_INVALID_ROLE',
      message: expect.stringMatching(message),
    });
    expect(sent).toEqual([]);
  });

  test('where a column has a subquery on a filtered table', async () => {
    const measure = `<Measure name="All" aggregator="max">
      <MeasureExpression><SQL>(select sum(amount) from "orders")</SQL></MeasureExpression></Measure>`;
    const schema = tenantSchema().replace('<Measure name="Units"', `${measure}$&`);
    await expect(watch(database(), schema)).rejects.toThrow(/"Lines" has a subquery on "orders"/);
  });
});

describe('other kinds of table', () => {
  test('a view goes by its alias, and the rows of a member reader by their dimension', async () => {
    const schema = `<Schema name="S"><Cube name="C"><View alias="v"><SQL>select * from orders</SQL></View>
      <Dimension name="Buyer" foreignKey="customer_id"><Hierarchy hasAll="true" primaryKey="id" memberReaderClass="buyers">
        <Level name="Name" column="name"><Property name="tenant"/></Level></Hierarchy></Dimension>
      <Measure name="Amount" column="amount" aggregator="sum"/>
      <Measure name="Quota" aggregator="sum" cellReaderClass="quota"/></Cube>
      ${roleOf('Tenant', ['v', 'Buyer'].map((name) => `<RowFilter table="${name}" column="tenant" attribute="tenant"/>`).join(''))}
    </Schema>`;
    const rows = [...ACME_ROWS.customer, ZENITH_ROWS.customer[1]].map(([id, tenant, name]) => ({ id, tenant, name }));
    const plugin = definePlugin({
      name: 'readers',
      spiVersion: 1,
      memberReaders: [{ name: 'buyers', read: () => rows }],
      cellReaders: [{ name: 'quota', read: ({ cells }) => cells.map(() => 307) }],
    });
    const { engine } = await watch(database(), schema, { plugins: [plugin] });
    expect(await cellsOf(engine, '[Buyer].Members', ACME, '[C]')).toEqual({ 'All Buyers': 7, Ann: 1, Bob: 2 });
    expect(await cellsOf(engine, '[Measures].[Quota]', {}, '[C]')).toEqual({ Quota: 307 });
    await expect(cellsOf(engine, '[Measures].[Quota]', ACME, '[C]')).rejects.toMatchObject({
      code: 'ACCESS_UNFILTERED_MEASURE',
    });
  });

  test("under a loose collation, another tenant's spelling of a key changes nothing", async () => {
    const own = await openDatabase('duckdb::memory:');
    onTestFinished(() => own.close());
    for (const sql of [
      'create table shop (id text collate nocase, tenant text collate nocase)',
      "insert into shop values ('ayr', 'acme'), ('Ayr', 'ACME')",
      "create table fact as from (values ('AYR', 'acme', 1), ('Ayr', 'ACME', 10), ('ayr', 'acme', 100)) t(shop_id, tenant, amount)",
    ]) {
      await own.execute(sql);
    }
    const { engine } = await watch(own, cubeOf(dimensionOf('Shop', 'shop', '<Level name="Shop" column="id"/>')));
    const shops = { table: 'shop', column: 'tenant', values: ['acme'] };
    const cellsUnder = (facts) =>
      cellsOf(
        engine,
        '[Shop].Members',
        { role: roleObject([], { rowFilters: [shops, facts], sharedTables: [] }) },
        '[C]',
      );
    expect(await cellsUnder({ ...shops, table: 'fact' })).toEqual({ 'All Shops': 101, ayr: 101 });
    expect(await cellsUnder({ table: 'fact', through: 'shop' })).toEqual({ 'All Shops': 100, ayr: 100 });
  });

  test('Mondrian 4, with a link of two columns and a cube of a dimension', async () => {
    const dimension = (name, table) => `<Dimension name="${name}" table="${table}" key="Id"><Attributes>
      <Attribute name="Id" hasHierarchy="false"><Key>${table === 'c' ? '<Column name="tenant"/>' : ''}<Column name="id"/></Key><Name><Column name="id"/></Name></Attribute>
      <Attribute name="Name" keyColumn="name"/></Attributes></Dimension>`;
    const schema = `<Schema name="S" metamodelVersion="4.0">
      <PhysicalSchema><Table name="orders"/><Table name="customer" alias="c"/><Table name="staff"/></PhysicalSchema>
      ${dimension('Customer', 'c')}${dimension('Staff', 'staff')}
      <Cube name="Orders"><Dimensions><Dimension source="Customer"/></Dimensions><MeasureGroups>
        <MeasureGroup table="orders"><Measures><Measure name="Amount" column="amount" aggregator="sum"/></Measures>
          <DimensionLinks><ForeignKeyLink dimension="Customer">
            <ForeignKey><Column name="tenant"/><Column name="customer_id"/></ForeignKey>
          </ForeignKeyLink></DimensionLinks></MeasureGroup></MeasureGroups></Cube>
      ${roleOf('Tenant', '<RowFilter table="c" column="tenant"><Value>acme</Value></RowFilter>')}</Schema>`;
    const { engine } = await watch(database(), schema);
    const role = { role: 'Tenant' };
    expect(await totalOf(engine, role)).toBe(3);
    expect(await cellsOf(engine, '[Customer].[Name].[Name].Members', role)).toEqual({ Ann: 1, Bob: 2 });
    expect(await cellsOf(engine, '[Customer].[Name].[Name].Members', role, '[$Customer]')).toEqual({
      Ann: null,
      Bob: null,
    });
    await expect(engine.query('SELECT FROM [$Staff]', role)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE' });
  });
});

describe('aggregate tables', () => {
  test("only one that has the filter's column is read, and only for the tenant's rows", async () => {
    const { engine } = await watch(database(), tenantSchema(), AGGREGATES);
    const choiceFor = async (options) => {
      const { statements } = await engine.explain(TOTAL, options);
      return statements.find(({ purpose }) => purpose === 'cells').aggregate;
    };
    expect((await choiceFor({})).table).toBe('by_channel');
    expect(await choiceFor(ACME)).toEqual({
      table: 'by_tenant',
      rejected: [{ table: 'by_channel', reason: 'It has no column for tenant, by which the role filters the facts.' }],
    });
    expect(await totalOf(engine, ACME)).toBe(7);
    expect(await cellsOf(engine, '[Customer].[Name].Members', as('zenith'))).toEqual({ Zoe: 100, Zed: 200 });
  });
});

describe('the cache', () => {
  test('is shared by whoever has the same rows, and by nobody else', async () => {
    const { engine, sent } = await watch(database(), tenantSchema());
    await totalOf(engine, as(['acme', 'zenith']));
    sent.length = 0;
    expect(await totalOf(engine, { role: 'Tenant', attributes: { tenant: ['zenith', 'acme'], issued: 1 } })).toBe(307);
    expect(sent).toEqual([]);
    expect(await totalOf(engine, as('acme,zenith'))).toBe(null);
    expect(engine.cache.state().cubes).toMatchObject([{ name: 'Orders', rowSets: 2 }]);
  });

  test('stays within its bound, though the tenants load nothing', async () => {
    const maxCacheBytes = 200_000;
    const { engine } = await watch(database(), tenantSchema(), { settings: { maxCacheBytes } });
    for (let tenant = 0; tenant < 200; tenant++) await engine.cubes(as(tenant));
    const { bytes, cubes } = engine.cache.state();
    expect(bytes).toBeLessThanOrEqual(maxCacheBytes);
    expect(cubes[0].rowSets).toBeLessThan(20);
  });

  test.each([
    { flush: { cube: 'Lines', members: '[Order]' }, cube: 'Lines', totals: [1, 102] },
    { flush: { cube: 'Orders', cells: '[Channel].[web]' }, cube: 'Lines', totals: [1, 102] },
    { flush: { cube: 'Orders', cells: '[Channel].[web]' }, cube: 'Orders', totals: [5, 302] },
  ])('follows a row to its new tenant in $cube, after a flush of $flush', async ({ flush, cube, totals }) => {
    const own = await inDatabaseUnderTest(await open());
    onTestFinished(() => own.close());
    const engine = await createEngine({ schema: tenantSchema(), database: own });
    onTestFinished(() => engine.close());
    const read = () =>
      Promise.all(['acme', 'zenith'].map((each) => totalOf(engine, as(each), `SELECT FROM [${cube}]`)));
    await read();
    await own.execute("update orders set tenant = 'zenith' where id = 2");
    await engine.cache.flush(flush);
    expect(await read()).toEqual(totals);
  });
});
