import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { createWorkbenchHandler } from './index.ts';

// These read the built page.
function get(path, { headers = {}, method = 'GET', ...options } = {}) {
  const handler = createWorkbenchHandler({ catalogs: {}, basePath: '/olap', ...options });
  return handler(new Request(`http://localhost${path}`, { headers, method }));
}

async function scriptPath() {
  return `/olap/${/src="\.\/(assets\/[^"]+\.js)"/.exec(await (await get('/olap/')).text())[1]}`;
}

test('the page has a policy that allows only its own scripts, and no other origin', async () => {
  const { headers } = await get('/olap/');
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|http|\*/);
  expect(headers.get('cache-control')).toContain('no-cache');
});

test('an asset is cached for good, and compressed for those who accept it', async () => {
  const path = await scriptPath();
  const plain = await get(path, { headers: { 'accept-encoding': 'gzip;q=0' } });
  const packed = await get(path, { headers: { 'accept-encoding': 'br, gzip' } });
  expect(plain.headers.get('cache-control')).toContain('immutable');
  expect([plain, packed].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip']);
  expect(gunzipSync(await packed.arrayBuffer()).toString()).toBe(await plain.text());
});

test('the base path without its slash leads to the page', async () => {
  const response = await get('/olap');
  expect(new URL(response.headers.get('location'), 'http://proxy/moved/olap').pathname).toBe('/moved/olap/');
});

test.each([
  { path: '/', status: 404 },
  { path: '/olapx/', status: 404 },
  { path: '/olap/assets/..%2f..%2findex.js', status: 404 },
  { path: '/olap/', method: 'POST', status: 405 },
  { path: '/olap/', method: 'HEAD', status: 200 },
  { path: '/olap/api/v1/catalogs', status: 200 },
  { path: '/olap/api/v1/query', method: 'POST', headers: { 'content-type': 'text/plain' }, status: 415 },
])('$method $path gives $status', async ({ path, status, ...options }) => {
  expect((await get(path, options)).status).toBe(status);
});

test('a refusal covers the page, its assets and the API', async () => {
  const identify = () => new Response(null, { status: 401 });
  for (const path of ['/olap/', await scriptPath(), '/olap/api/v1/catalogs']) {
    expect((await get(path, { identify })).status).toBe(401);
  }
});

test('only the origins that are named may frame the page', async () => {
  const policyWith = async (embedOrigins) =>
    (await get('/olap/', { embedOrigins })).headers.get('content-security-policy');
  expect(await policyWith(undefined)).toMatch(/frame-ancestors 'self'$/);
  expect(await policyWith(['https://app.test'])).toMatch(/frame-ancestors 'self' https:\/\/app.test$/);
  expect((await (await get('/olap/', { embedOrigins: ['*'] })).json()).error.code).toBe('CONFIG_INVALID');
});

test('the page is read from the folder that is given', async () => {
  const pageFolder = mkdtempSync(join(tmpdir(), 'cubewright-page-'));
  onTestFinished(() => rmSync(pageFolder, { recursive: true }));
  mkdirSync(join(pageFolder, 'assets'));
  writeFileSync(join(pageFolder, 'index.html'), '<title>A copy</title>');
  writeFileSync(join(pageFolder, 'assets/a.js'), 'its script');
  expect(await (await get('/olap/', { pageFolder })).text()).toContain('A copy');
  expect(await (await get('/olap/assets/a.js', { pageFolder })).text()).toBe('its script');
});

test('a folder without the page is named as the cause', async () => {
  const { error } = await (await get('/olap/', { pageFolder: new URL('.', import.meta.url) })).json();
  expect(error).toMatchObject({ code: 'CONFIG_PAGE_MISSING', message: expect.stringContaining('pageFolder') });
});
