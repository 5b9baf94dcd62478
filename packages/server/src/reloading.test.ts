import { beforeAll, describe, expect, test } from 'vitest';
import { eventually, serveShops, shopSchema, TOTAL } from '../test/shop.ts';
import { hashPassword } from './index.ts';

const broken = shopSchema.replace('"sum"', '"summ"');

let passwordHash;
beforeAll(async () => {
  passwordHash = await hashPassword('secret');
});
const usersOf = (rights) => ({
  users: Object.fromEntries(Object.entries(rights).map(([name, own]) => [name, { passwordHash, ...own }])),
});

describe('while a schema is broken', () => {
  test('users come and go, their roles change, and the other catalog reloads', async () => {
    const { write, total } = await serveShops(usersOf({ ada: {}, ben: {} }));
    expect(await total({ user: 'ada' })).toBe(21);
    write({
      'A.xml': broken,
      'B.sql': "('Oslo', 5), ('Rome', 0)",
      'options.json': usersOf({ ben: { roles: ['Oslo'] }, cy: {} }),
    });
    await eventually(() => total({ user: 'ben', catalog: 'B' })).toBe(5);
    const totals = await Promise.all(['ada', 'ben', 'cy'].map((user) => total({ user })));
    expect(totals).toEqual(['ACCESS_UNAUTHENTICATED', 1, 21]);
  });

  test('a user whose roles gave way to its defaultRole does not see all of the old one', async () => {
    const { write, total } = await serveShops(usersOf({ ada: { roles: ['Oslo'] } }));
    const withDefault = (schema) => schema.replace('name="Shop"', 'name="Shop" defaultRole="Rome"');
    write({ 'A.xml': withDefault(broken), 'options.json': usersOf({ ada: {} }) });
    await eventually(() => total({ user: 'ada', catalog: 'B' })).toBe(21);
    expect(await total({ user: 'ada' })).toBe('REQUEST_UNKNOWN_CATALOG');
    write({ 'A.xml': withDefault(shopSchema) });
    await eventually(() => total({ user: 'ada' })).toBe(20);
  });
});

describe('the JSON API', () => {
  test.each([
    { what: 'schema', files: { 'A.xml': broken }, says: 'summ' },
    { what: 'data file', files: { 'A.sql': '(oops)' }, says: 'oops' },
  ])('tells of a broken $what, and why to those who may see SQL', async ({ files, says }) => {
    const { write, call } = await serveShops(usersOf({ ada: { permissions: ['sql'] }, ben: {} }));
    const ask = (user, catalog = 'A') => call('/api/v1/query', { user, body: { catalog, mdx: TOTAL } });
    const { status } = await ask('ada');
    expect(status.failure).toBeUndefined();

    write(files);
    await eventually(async () => (await ask('ada')).status.failure?.reason).toContain(says);
    const answer = await ask('ben');
    expect(answer).toMatchObject({ cells: [{ value: 21 }], status: { dataLoadedAt: status.dataLoadedAt } });
    expect(answer.status.failure).toEqual({ since: expect.any(String) });
    expect((await ask('ben', 'B')).status.failure).toBeUndefined();

    write({ 'A.xml': shopSchema, 'A.sql': "('Oslo', 2), ('Rome', 0)" });
    await eventually(async () => (await ask('ben')).status.failure).toBeUndefined();
  });

  test('tells that the data, the schema or the cache has changed since an answer', async () => {
    const { write, call } = await serveShops();
    async function after(change) {
      const before = (await call('/api/v1/query', { body: { mdx: TOTAL } })).status;
      const ask = () => call(`/api/v1/status?since=${before.asOf}`);
      expect((await ask()).hasChanged).toBe(false);
      await change();
      await eventually(async () => (await ask()).hasChanged).toBe(true);
      const { status } = await ask();
      return ['schemaLoadedAt', 'dataLoadedAt', 'flushedAt'].filter((key) => status[key] !== before[key]);
    }
    await call('/api/v1/catalogs');
    expect(await after(() => write({ 'A.sql': "('Oslo', 2), ('Rome', 0)" }))).toEqual(['dataLoadedAt']);
    const edited = shopSchema.replace('"sum"', '"max"');
    expect(await after(() => write({ 'A.xml': edited }))).toEqual(['schemaLoadedAt', 'dataLoadedAt']);
    expect(await after(() => call('/admin/flush', { body: {} }))).toEqual(['flushedAt']);
  });

  test('Refresh takes its permission, and only a flush of a whole cube counts as one', async () => {
    const { call } = await serveShops(usersOf({ ada: { permissions: ['refresh', 'flush'] }, ben: {} }));
    const post = (path, body, user = 'ada') => call(path, { body, user });
    const refreshedAt = async () => (await post('/api/v1/query', { mdx: TOTAL })).status.refreshedAt;
    expect((await post('/api/v1/refresh', { cube: 'Sales' }, 'ben')).error.code).toBe('ACCESS_REFRESH_DENIED');
    expect((await post('/api/v1/refresh', { cube: 'Sale' })).error.code).toBe('MDX_UNKNOWN_CUBE');
    await post('/api/v1/refresh', { cube: 'Long' });
    await post('/admin/flush', { catalog: 'A', cube: 'Sales', cells: '[Town].[Oslo]' });
    expect(await refreshedAt()).toBeUndefined();

    await post('/api/v1/refresh', { cube: 'sales' });
    const first = await refreshedAt();
    expect(first).toEqual(expect.any(String));
    await post('/admin/flush', {});
    expect(Date.parse(await refreshedAt())).toBeGreaterThan(Date.parse(first));
  });
});

describe('drill-through by members', () => {
  const select = (rows) => `SELECT [Measures].[Units] ON 0, ${rows} ON 1 FROM [Sales]`;
  const drill = async ({ call }, rows, members, cell) => {
    const body = { mdx: select(rows), members, cell, returns: ['[Town].[Town]', '[Measures].[Units]'] };
    const answer = await call('/api/v1/drillthrough', { body });
    return answer.error?.code ?? answer.rows.map(String).sort().join(' ');
  };
  const of = (town) => ['[Measures].[Units]', `[Town].[${town}]`];

  test('follows a cell that new data has moved or dropped', async () => {
    const shops = await serveShops();
    shops.write({ 'A.sql': "('Bern', 300), ('Oslo', 1), ('Rome', 20)" });
    await eventually(shops.total).toBe(321);
    expect(await drill(shops, '[Town].Children', of('Oslo'), 0)).toBe('Oslo,1');
    expect(await drill(shops, 'TopCount([Town].Children, 1, [Measures].[Units])', of('Rome'), 0)).toBe('Rome,20');
    expect(await drill(shops, 'Filter([Town].Children, 1 = 0)', of('Rome').reverse())).toBe('Rome,20');
    expect(await drill(shops, 'VisualTotals({[Town].[All Towns], [Town].[Rome]})', of('All Towns'))).toBe('Rome,20');
  });

  test('refuses members that are gone, hidden or not those of a cell', async () => {
    const shops = await serveShops({ anonymous: { roles: ['Oslo'] } });
    const lists = [of('Bern'), of('Rome'), of('Oslo').slice(1), [...of('Oslo'), '[Town].[All Towns]']];
    expect(await Promise.all(lists.map((members) => drill(shops, '[Town].Children', members)))).toEqual([
      'MDX_UNKNOWN_MEMBER',
      'MDX_UNKNOWN_MEMBER',
      'MDX_CELL_MEMBERS',
      'MDX_CELL_MEMBERS',
    ]);
  });
});
