import { beforeAll, describe, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { eventually, theatre, total, useFolders, useServers } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();
const password = 'sésame: ouvre';
const as = (name) => ({ user: `${name}:${password}` });

let passwordHash;
let server;

beforeAll(async () => {
  passwordHash = (await cubewright(['hash-password'], [], { input: `${password}\r\n` })).stdout.trim();
  const catalog = { schema: 'theatre.xml', database: 'duckdb:tickets.csv' };
  const cwd = folderOf({
    ...theatre,
    'hook.mjs': `export default (request) => ({
      good: { name: 'token', roles: ['Bern'] },
      misspelt: { name: 'token', role: ['Bern'] },
      unmapped: { name: 'token', roles: undefined },
      provided: { name: 'token', attributes: { town: 'Rome' } },
      spent: new Response('', { status: 402 }),
    })[request.headers.get('x-token')];`,
    'plugin.mjs': `export default {
      name: 'tenants',
      spiVersion: 1,
      roleProviders: [{ name: 'towns', rolesOf: ({ attributes }) => (attributes ? [attributes.town] : []) }],
      schemaProcessors: [{ name: 'com.acme.Recount', process: (text, { properties }) => text.replace('"sum"', properties.by) }],
    };`,
    'cubewright.config.json': {
      catalogs: {
        Open: catalog,
        Narrow: { ...catalog, roles: ['Rome'] },
        Tenants: { ...catalog, plugins: ['./plugin.mjs'] },
        Counted: {
          plugins: ['./plugin.mjs'],
          database: `Jdbc=duckdb:tickets.csv;Catalog=theatre.xml;DynamicSchemaProcessor=com.acme.Recount;By='"count"'`,
        },
      },
      users: {
        root: { passwordHash, permissions: ['flush', 'metrics'] },
        pair: { passwordHash, roles: ['Oslo', 'Bern'] },
        guest: { passwordHash, roles: ['Bern'], catalogs: { Narrow: { roles: ['Oslo'] } } },
      },
      server: {
        authenticate: './hook.mjs',
        allowedHosts: ['olap.example'],
        publicUrl: 'https://proxy.example/olap',
        cors: { origins: ['https://app.example'] },
        logLevel: 'debug',
      },
    },
  });
  server = await serve(['serve'], { cwd });
});

describe('roles', () => {
  test.each([
    { rule: 'a user with none sees everything', options: as('root'), value: 321 },
    { rule: 'a user with none has the catalog’s', options: { ...as('root'), catalog: 'Narrow' }, value: 20 },
    { rule: 'several act as their union', options: as('pair'), value: 301 },
    { rule: 'a client may narrow them', options: { ...as('pair'), roles: 'Oslo' }, value: 1 },
    {
      rule: 'a client may not widen them',
      options: { ...as('pair'), roles: 'Rome' },
      value: expect.stringContaining('ACCESS_'),
    },
    { rule: 'those for a catalog replace the user’s', options: { ...as('guest'), catalog: 'Narrow' }, value: 1 },
    {
      rule: 'other catalogs are closed',
      options: { ...as('guest'), catalog: 'Open' },
      value: expect.stringContaining('Fault'),
    },
    {
      rule: 'a role provider gives them',
      options: { catalog: 'Tenants', headers: { 'x-token': 'provided' } },
      value: 20,
    },
    {
      rule: 'whom it gives none is kept out',
      options: { ...as('root'), catalog: 'Tenants' },
      value: expect.stringContaining('Fault'),
    },
    {
      rule: 'configured ones come first, here in a processed schema',
      options: { ...as('pair'), catalog: 'Counted' },
      value: 2,
    },
    { rule: 'the hook gives them', options: { headers: { 'x-token': 'good' } }, value: 300 },
    { rule: 'the hook may refuse', options: { ...as('root'), headers: { 'x-token': 'spent' } }, value: 'HTTP 402' },
    {
      rule: 'roles that the hook failed to find let nobody in',
      options: { headers: { 'x-token': 'unmapped' } },
      value: 'HTTP 500',
    },
    { rule: 'a slip in the hook lets nobody in', options: { headers: { 'x-token': 'misspelt' } }, value: 'HTTP 500' },
  ])('$rule', async ({ options, value }) => {
    expect(await server.value(total, options)).toEqual(value);
  });

  test('the workbench has the same', async () => {
    const ask = (catalog) => server.send('/api/v1/query', { ...as('guest'), body: { catalog, mdx: total } });
    expect(JSON.parse((await ask('Narrow')).text)).toMatchObject({ cells: [{ value: 1 }] });
    expect((await ask('Open')).status).toBe(404);
  });
});

describe('signing in', () => {
  test.each(['/', '/xmla', '/api/v1/catalogs', '/metrics', '/admin/flush', '/nowhere'])(
    '%s asks for it',
    async (path) => {
      expect(await server.send(path)).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': expect.stringMatching(/^Basic /) },
      });
    },
  );

  const latin1 = `Basic ${Buffer.from(`root:${password}`, 'latin1').toString('base64')}`;
  test.each([
    { rule: 'health needs none', path: '/healthz', options: {}, status: 200 },
    { rule: 'readiness needs none', path: '/readyz', options: {}, status: 200 },
    { rule: 'Latin-1 is understood', options: { headers: { authorization: latin1 } }, status: 200 },
    { rule: 'a wrong password fails after a right one', options: { user: 'root:hunter2' }, status: 401 },
    { rule: 'an unknown user fails', options: as('constructor'), status: 401 },
    { rule: 'another scheme fails', options: { headers: { authorization: 'Bearer hunter2' } }, status: 401 },
    { rule: 'metrics need their permission', options: as('pair'), status: 403 },
    { rule: 'a flush needs its permission', path: '/admin/flush', options: { ...as('pair'), body: {} }, status: 403 },
  ])('$rule', async ({ path = '/metrics', options, status }) => {
    expect((await server.send(path, options)).status).toBe(status);
  });

  test('the log names users, and has no password or hash', async () => {
    await server.value(total, { user: 'hunter2:hunter2' });
    await server.send('/last?password=hunter2', as('root'));
    await eventually(() => server.log.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ path: '/last', user: 'root' }),
    );
    for (const secret of ['hunter2', password, passwordHash, Buffer.from(as('root').user).toString('base64')]) {
      expect(server.log.join()).not.toContain(secret);
    }
  });

  test('an empty password is not hashed', async () => {
    expect(await cubewright(['hash-password'], [], { input: '\n' })).toMatchObject({ stdout: '', status: 1 });
  });
});

// These names are only ever the text of a header: every request goes to loopback.
describe('other sites', () => {
  test.each([
    { headers: { host: 'localhost:1234' }, status: 200 },
    { headers: { host: '[::1]' }, status: 200 },
    { headers: { host: 'olap.example', origin: 'https://olap.example' }, status: 200 },
    { headers: { origin: 'https://proxy.example' }, status: 200 },
    { headers: { origin: 'https://app.example' }, status: 200, cors: 'https://app.example' },
    { headers: { host: 'other.example' }, status: 403 },
    { headers: { host: '127.0.0.1.other.example' }, status: 403 },
    { headers: { origin: 'https://other.example' }, status: 403 },
    { headers: { origin: 'http://127.0.0.1:1' }, status: 403 },
    { headers: { origin: 'null' }, status: 403 },
  ])('$headers gives $status', async ({ headers, status, cors }) => {
    const answer = await server.execute(total, { ...as('root'), headers });
    expect([answer.status, answer.headers['access-control-allow-origin']]).toEqual([status, cors]);
  });

  test('a preflight needs no password', async () => {
    const headers = { origin: 'https://app.example', 'access-control-request-headers': 'authorization' };
    expect(await server.send('/xmla', { method: 'OPTIONS', headers })).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-headers': 'authorization', 'access-control-allow-credentials': 'true' },
    });
  });
});

// The schema is missing, so a server that passes the guard stops at that, and never opens a socket.
describe('listening beyond loopback', () => {
  test.each([
    { rule: 'is refused with no authentication', config: {}, code: 'CONFIG_EXPOSED' },
    {
      rule: 'is refused with anonymous rights',
      config: { users: {}, server: { anonymous: {} } },
      code: 'CONFIG_EXPOSED',
    },
    { rule: 'is allowed with users', config: { users: {} }, code: 'CONFIG_SCHEMA_FILE' },
    { rule: 'is allowed by the flag', config: {}, flags: ['--allow-anonymous'], code: 'CONFIG_SCHEMA_FILE' },
  ])('$rule', async ({ config, flags = [], code }) => {
    const cwd = folderOf({ 'cubewright.config.json': config });
    const args = ['serve', '--schema', 'missing.xml', '--database', 'duckdb::memory:', '--host', '0.0.0.0', ...flags];
    expect(await cubewright(args, [], { cwd })).toEqual({
      stdout: '',
      stderr: expect.stringContaining(code),
      status: 1,
    });
  });
});
