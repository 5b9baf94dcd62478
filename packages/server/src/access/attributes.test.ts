import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { loadTenants, tenantSchema } from '../../../rolap/test/tenants.ts';
import { createServer, hashPassword } from '../index.ts';

test("row filters read the attributes of a configured user, of the hook's, and of the anonymous", async () => {
  const database = await loadTenants(await openDatabase('duckdb::memory:'));
  onTestFinished(() => database.close());
  const roles = ['Tenant'];
  const server = await createServer({
    catalogs: { Shop: { schema: tenantSchema(), database } },
    users: { ada: { passwordHash: await hashPassword('secret'), roles, attributes: { tenant: 'acme' } } },
    anonymous: { roles, attributes: { tenant: [] } },
    authenticate({ headers }) {
      const claims = headers.get('x-claims');
      return claims === null ? undefined : { name: 'hooked', roles, attributes: JSON.parse(claims) };
    },
    port: 0,
    graceSeconds: 0,
    logLevel: 'silent',
  });
  const url = await server.listen();
  onTestFinished(() => server.close());

  async function totalFor(headers) {
    const response = await fetch(`${url}/api/v1/query`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ mdx: 'SELECT FROM [Orders]' }),
    });
    const { cells, error } = await response.json();
    return error ? `${response.status} ${error.code}` : (cells[0]?.value ?? null);
  }

  expect(await totalFor({ authorization: `Basic ${btoa('ada:secret')}` })).toBe(7);
  expect(await totalFor({ 'x-claims': '{"tenant": "zenith"}' })).toBe(300);
  expect(await totalFor({ 'x-claims': '{}' })).toBe('403 ACCESS_MISSING_ATTRIBUTE');
  expect(await totalFor({})).toBe(null);
});
