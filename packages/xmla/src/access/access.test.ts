import { createEngine } from '@cubewright/rolap';
import { sampleSchema } from '@cubewright/sample';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { executeXml, useSample } from '../../test/client.ts';
import type { XmlaUser } from '../index.ts';

const sample = useSample();
const as = (user: XmlaUser) => sample.client({ identify: () => user });
const LINES = 'SELECT FROM Sales WHERE Measures.Lines';
const choosing = (Roles: string) => ({ properties: { Roles } });

describe('the Roles property', () => {
  const inEurope = () => sample.sql("select count(*) from sales join store using (store_id) where region = 'Europe'");

  test.each([
    { rule: "without it the user's role applies", user: { role: 'Europe Manager' }, roles: '' },
    { rule: "it picks among the user's roles", user: { role: ['Analyst', 'Europe Manager'] }, roles: 'Europe Manager' },
    { rule: 'a user who sees everything may pick any', user: {}, roles: 'Europe Manager' },
    {
      rule: "a catalog's role wins",
      user: { role: 'Analyst', catalogs: { Shop: { role: 'Europe Manager' } } },
      roles: '',
    },
  ])('$rule', async ({ user, roles }) => {
    expect((await as(user).execute(LINES, choosing(roles))).numbers).toEqual([await inEurope()]);
  });

  test.each(['Analyst', 'Europe Manager,Analyst', 'No Such Role', ',', '__proto__'])(
    '%s does not widen',
    async (roles) => {
      const client = as({ role: 'Europe Manager' });
      expect((await client.execute(LINES, choosing(roles))).fault).toBe('ACCESS_ROLE_NOT_HELD');
      expect((await client.discover('MDSCHEMA_CUBES', {}, choosing(roles))).fault).toBe('ACCESS_ROLE_NOT_HELD');
    },
  );

  test("it is no way out of the schema's default role", async () => {
    const schema = sampleSchema.replace('<Schema ', '<Schema defaultRole="Europe Manager" ');
    const engine = await createEngine({ schema, database: sample.database });
    onTestFinished(() => engine.close());
    const client = sample.client({ catalogs: { Shop: engine } });
    expect((await client.execute(LINES)).numbers).toEqual([await inEurope()]);
    expect((await client.execute(LINES, choosing('Analyst'))).fault).toBe('ACCESS_ROLE_NOT_HELD');
  });
});

describe('metadata under a role', () => {
  // biome-ignore format: a table
  test.each([
    { role: 'Europe Manager', rowset: 'DBSCHEMA_CATALOGS', given: {}, column: 'ROLES', values: ['Europe Manager'] },
    { role: 'Europe Manager', rowset: 'DBSCHEMA_TABLES', given: {}, column: 'TABLE_NAME', values: ['Sales'] },
    { role: 'Europe Manager', rowset: 'MDSCHEMA_DIMENSIONS', given: { CUBE_NAME: '' }, column: 'DIMENSION_NAME', values: [] },
    { role: 'Europe Manager', rowset: 'MDSCHEMA_MEMBERS', given: { LEVEL_UNIQUE_NAME: '[Store].[Region]' }, column: 'MEMBER_NAME', values: ['Europe'] },
    { role: 'Europe Manager', rowset: 'MDSCHEMA_MEMBERS', given: { MEMBER_UNIQUE_NAME: '[Store].[Americas]', TREE_OP: 63 }, column: 'MEMBER_NAME', values: [] },
    { role: 'Guitar Supplier', rowset: 'MDSCHEMA_MEASURES', given: {}, column: 'MEASURE_NAME', values: ['Revenue', 'Units'] },
    { role: 'Guitar Supplier', rowset: 'MDSCHEMA_PROPERTIES', given: { DIMENSION_UNIQUE_NAME: '[Customer]' }, column: 'PROPERTY_NAME', values: [] },
    { role: 'USA Manager', rowset: 'MDSCHEMA_LEVELS', given: { HIERARCHY_UNIQUE_NAME: '[Store]' }, column: 'LEVEL_NUMBER', values: ['0', '1'] },
    { role: 'USA Manager', rowset: 'MDSCHEMA_HIERARCHIES', given: { HIERARCHY_NAME: 'Store' }, column: 'ALL_MEMBER', values: [undefined] },
    { role: 'USA Manager', rowset: 'MDSCHEMA_MEMBERS', given: { MEMBER_UNIQUE_NAME: '[Store].[Americas].[USA]', TREE_OP: 46 }, column: 'MEMBER_NAME', values: ['USA'] },
  ])('$role: $rowset $given', async ({ role, rowset, given, column, values }) => {
    expect((await as({ role }).discover(rowset, given)).column(column)).toEqual(values);
  });

  test('an axis numbers levels as the metadata does', async () => {
    const answer = await as({ role: 'USA Manager' }).execute('SELECT [Store].[Americas].[USA] ON 0 FROM Sales');
    expect(answer.members('Axis0')).toMatchObject([{ LNum: '0' }]);
  });

  test.each(['SELECT FROM Orders', 'REFRESH CUBE Orders', 'DRILLTHROUGH SELECT FROM Orders'])(
    'a hidden cube does not exist for %s',
    async (mdx) => {
      expect((await as({ role: 'Europe Manager' }).execute(mdx)).fault).toBe('MDX_UNKNOWN_CUBE');
    },
  );
});

describe('who gets in', () => {
  test("a catalog that is not the user's does not exist", async () => {
    const catalogs = { Secret: sample.engine, Shop: sample.engine };
    const client = sample.client({ catalogs, identify: () => ({ catalogs: { Shop: {} } }) });
    expect((await client.discover('DBSCHEMA_CATALOGS')).column('CATALOG_NAME')).toEqual(['Shop']);
    expect((await client.discover('MDSCHEMA_CUBES', { CATALOG_NAME: 'Secret' })).rows).toEqual([]);
    expect((await client.execute(LINES, { properties: { Catalog: 'Secret' } })).fault).toBe('XMLA_UNKNOWN_CATALOG');
    expect((await client.execute(LINES, { properties: { Catalog: 'Secre' } })).text).not.toContain('Secret');
  });

  test('a refusal is passed on', async () => {
    const client = sample.client({ identify: () => new Response('No', { status: 401 }) });
    expect((await client.post(executeXml(LINES))).status).toBe(401);
  });

  test('a refusal is known where the server has replaced the global Response', async () => {
    const refusal = new Response('No', { status: 401 });
    vi.stubGlobal('Response', class extends Response {});
    onTestFinished(() => vi.unstubAllGlobals());
    expect((await sample.client({ identify: () => refusal }).post(executeXml(LINES))).status).toBe(401);
  });

  test.each([
    { rule: 'an empty list of roles', identify: () => ({ role: [] }), fault: 'XMLA_UNKNOWN_CATALOG' },
    { rule: 'no user', identify: () => undefined, fault: 'INTERNAL_ERROR' },
    { rule: 'a failure', identify: () => Promise.reject(new Error('down')), fault: 'INTERNAL_ERROR' },
  ])('$rule lets nobody in', async ({ identify, fault }) => {
    expect((await sample.client({ identify }).execute(LINES)).fault).toBe(fault);
  });
});
