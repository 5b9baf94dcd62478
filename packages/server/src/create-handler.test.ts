import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DATA_SOURCES, eventually, shopCatalog } from '../test/shop.ts';
import { createHandler } from './index.ts';

const OPTIONS = { catalogs: { Shop: shopCatalog }, logLevel: 'silent' };
const JSON_TYPE = { 'content-type': 'application/json' };
const UNITS = JSON.stringify({ cube: 'Sales', measures: ['Units'] });

describe('in Express, after its body parsers', () => {
  let handler;
  let server;
  let root;

  beforeAll(async () => {
    handler = await createHandler({ ...OPTIONS, authenticate: (_, incoming) => incoming.user });
    const app = express();
    app.use(express.json({ limit: '1mb' }), express.text({ type: 'text/xml' }), express.urlencoded());
    app.use((request, _, next) => {
      request.user = request.headers['x-town'] && { name: 'ada', roles: [request.headers['x-town']] };
      next();
    });
    app.use('/reports', express.Router().use('/olap', handler.node));
    server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    root = `http://127.0.0.1:${server.address().port}/reports/olap`;
  });
  afterAll(async () => {
    await handler.close();
    server.close();
  });

  const post = (path, body, headers) =>
    fetch(root + path, { method: 'POST', body, headers: { 'x-town': 'Rome', ...headers } });

  test.each([
    ['a body that was parsed', UNITS, JSON_TYPE],
    ['a long one', UNITS.replace('{', `{"filters":[{"field":"[Town]","notIn":["${'x'.repeat(20_000)}"]}],`), JSON_TYPE],
    ['a compressed one', gzipSync(UNITS), { ...JSON_TYPE, 'content-encoding': 'gzip' }],
  ])('%s is answered as the user that the app found', async (_, body, headers) => {
    expect((await (await post('/api/v1/select', body, headers)).json()).rows).toEqual([{ Units: 20 }]);
  });

  test.each(['text/xml', 'application/xml'])('XMLA sent as %s is told the whole address', async (type) => {
    expect(await (await post('/xmla', DATA_SOURCES, { 'content-type': type })).text()).toContain(
      `<URL>${root}/xmla</URL>`,
    );
  });

  test('a body that a parser has spoilt is refused by name', async () => {
    const response = await post('/xmla', DATA_SOURCES, { 'content-type': 'application/x-www-form-urlencoded' });
    expect((await response.json()).error.code).toBe('CONFIG_BODY_READ');
  });

  test('one whom the app does not know, and another site, are refused', async () => {
    expect((await fetch(`${root}/api/v1/catalogs`)).status).toBe(401);
    expect((await post('/api/v1/select', UNITS, { ...JSON_TYPE, origin: 'https://other.test' })).status).toBe(403);
  });
});

describe('as a function of a Request', () => {
  async function open(options) {
    const handler = await createHandler({ ...OPTIONS, basePath: '/olap/', allowAnonymous: true, ...options });
    onTestFinished(handler.close);
    const send = (path, body, init) =>
      handler.fetch(
        new Request(`http://localhost${path}`, { method: body ? 'POST' : 'GET', headers: JSON_TYPE, body, ...init }),
      );
    return { send, close: handler.close };
  }

  test('it keeps to its path, which it adds to a public address that has none, and gives no permissions', async () => {
    const { send } = await open({ publicUrl: 'https://bi.test', workbench: false });
    expect(await (await send('/olap/xmla', DATA_SOURCES)).text()).toContain('<URL>https://bi.test/olap/xmla</URL>');
    const statuses = [];
    for (const path of ['/olap/healthz', '/healthz', '/olapx/healthz', '/olap/metrics', '/olap/mcp']) {
      const response = await send(path);
      await response.text();
      statuses.push(response.status);
    }
    expect(statuses).toEqual([200, 404, 404, 403, 404]);
  });

  test('an answer that is not read is cut off, and one whose client hangs up is stopped', async () => {
    const { send } = await open({ stallSeconds: 0.2, anonymous: { permissions: ['metrics'] } });
    const running = async () =>
      /^cubewright_http_requests_running\S* (\d+)/m.exec(await (await send('/olap/metrics')).text())[1];
    const unread = await send('/olap/api/v1/select', UNITS);
    await eventually(running).toBe('1');
    await expect(unread.text()).rejects.toThrow('cut off');

    const endless = JSON.stringify({ cube: 'Endless', measures: ['N'] });
    await send('/olap/api/v1/select', endless, { signal: AbortSignal.timeout(100) });
    await eventually(running).toBe('1');
  });

  test('closing waits for an answer to be read, and refuses new requests', async () => {
    const { send, close } = await open();
    const response = await send('/olap/api/v1/select', UNITS);
    const closing = close();
    expect((await send('/olap/healthz')).status).toBe(503);
    expect((await response.json()).rows).toEqual([{ Units: 321 }]);
    await closing;
  });

  test.each([
    [{}, 'CONFIG_EXPOSED'],
    [{ allowAnonymous: true, port: 80 }, 'CONFIG_INVALID'],
    [{ allowAnonymous: true, basePath: 'olap' }, 'CONFIG_INVALID'],
    [{ allowAnonymous: true, embed: { origins: ['https://*.test'] } }, 'CONFIG_INVALID'],
  ])('the options %j are refused', async (options, code) => {
    await expect(createHandler({ ...OPTIONS, ...options })).rejects.toMatchObject({ code });
  });
});
