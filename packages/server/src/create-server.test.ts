import { expect, test } from 'vitest';
import { serveShops, TOTAL } from '../test/shop.ts';
import { createServer } from './index.ts';

const shop = { schema: '', database: 'duckdb::memory:' };

test.each([
  { rule: 'a misspelt option', options: { user: {} }, code: 'CONFIG_INVALID' },
  { rule: 'an empty list of roles', options: { anonymous: { roles: [] } }, code: 'CONFIG_INVALID' },
  { rule: 'a password for its hash', options: { users: { ada: { passwordHash: 'a' } } }, code: 'CONFIG_INVALID' },
  {
    rule: 'a catalog’s role for its roles',
    options: { catalogs: { A: { ...shop, role: 'A' } } },
    code: 'CONFIG_INVALID',
  },
  { rule: 'an open server beyond loopback', options: { host: '0.0.0.0' }, code: 'CONFIG_EXPOSED' },
])('$rule is refused', async ({ options, code }) => {
  await expect(createServer({ catalogs: { A: shop }, ...options })).rejects.toMatchObject({ code });
});

test('it leaves the globals of its host alone', async () => {
  const before = [Request, Response];
  expect(await (await serveShops()).total()).toBe(21);
  expect([Request, Response]).toEqual(before);
});

test.each([
  { path: '/api/v1/query', body: { mdx: TOTAL }, padding: 0, status: 200 },
  { path: '/api/v1/query', body: { mdx: TOTAL }, padding: 200_000, status: 413 },
  { path: '/admin/flush', body: {}, padding: 0, status: 200 },
  { path: '/admin/flush', body: {}, padding: 200_000, status: 413 },
])('a body of unknown length to $path gives $status', async ({ path, body, padding, status }) => {
  const { url } = await serveShops({ maxRequestBytes: 100_000 });
  const response = await fetch(url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: new Blob([JSON.stringify(body), ' '.repeat(padding)]).stream(),
    duplex: 'half',
  });
  expect(response.status).toBe(status);
});
