import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { hashPassword } from '@cubewright/server/basics/internal';
import { beforeAll, describe, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { eventually, theatre, total, townsSchema, useFolders, useServers, write } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();
const flags = ['serve', '--schema', 'theatre.xml', '--database', 'duckdb:tickets.csv'];
const logged = (server, text) => server.log.filter((line) => line.includes(text));

/** Holds a request that has an `x-hold` header for that many milliseconds past SIGTERM. */
const holdingHook = `export default async (request) => {
  const hold = request.headers.get('x-hold');
  if (hold) {
    console.error('holding');
    await new Promise((resolve) => process.once('SIGTERM', () => setTimeout(resolve, Number(hold))));
  }
  return { name: 'anyone' };
};`;

test('demo serves the sample, open on loopback and closed to other sites', async () => {
  const server = await serve(['demo', '--size', '500'], { cwd: folderOf({ 'cubewright.config.json': 'not read' }) });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await server.value('SELECT [Measures].[Lines] ON 0 FROM [Sales]')).toBe(500);
  expect((await server.send('/api/v1/catalogs')).text).toContain('Larkspur');
  expect((await server.send('/', { headers: { origin: 'https://other.example' } })).status).toBe(403);

  const second = await cubewright([...flags, '--port', new URL(server.url).port], [], { cwd: folderOf(theatre) });
  expect(second).toMatchObject({ stderr: expect.stringMatching(/^CONFIG_LISTEN: .*in use/), status: 1 });

  server.child.kill('SIGINT');
  expect(await server.exited).toEqual([0, null]);
});

test('doubts about a data file reach the status, and saved views can be turned off', async () => {
  const tickets = 'town,seats\nOslo,1\nRome,20\nBern,300\nTotal,7\n';
  const catalog = { schema: 'theatre.xml', database: { files: { tickets: 'tickets.csv' } } };
  const config = { catalogs: { Theatre: catalog }, server: { savedViews: false } };
  const server = await serve(['serve'], {
    cwd: folderOf({ ...theatre, 'tickets.csv': tickets, 'cubewright.config.json': config }),
  });
  const { catalogs, savedViews } = JSON.parse((await server.send('/api/v1/catalogs')).text);
  expect(catalogs[0].status.doubts).toEqual({ count: 1, texts: [expect.stringContaining('Kept as data: line 5')] });
  expect(savedViews).toBeUndefined();
});

test('with TLS, running requests finish at shutdown, and those past the grace are cut off', async () => {
  const server = { authenticate: './hook.mjs', graceSeconds: 2, tls: { cert: 'cert.pem', key: 'key.pem' } };
  const cwd = folderOf({ ...theatre, 'hook.mjs': holdingHook, 'cubewright.config.json': { server } });
  const certify = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem
    -subj /CN=test -addext subjectAltName=IP:127.0.0.1`;
  execFileSync('openssl', certify.split(/\s+/), { cwd, stdio: 'ignore' });
  const ca = readFileSync(join(cwd, 'cert.pem'));

  const running = await serve(flags, { cwd });
  expect(running.url).toMatch(/^https:/);
  expect(await running.value(total, { ca, catalog: 'Theatre' })).toBe(321);
  const short = running.value(total, { ca, headers: { 'x-hold': '50' } });
  const endless = running.value(total, { ca, headers: { 'x-hold': '600000' } }).catch(({ code }) => code);
  await eventually(() => logged(running, 'holding')).toHaveLength(2);

  running.child.kill('SIGTERM');
  expect(await short).toBe(321);
  await expect(running.send('/readyz', { ca })).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  expect([await endless, await running.exited]).toEqual(['ECONNRESET', [0, null]]);
});

describe('reloading', () => {
  const dataSources = (...names) =>
    `<DataSources><DataSource><DataSourceInfo>Jdbc=jdbc:duckdb:tickets.csv</DataSourceInfo><Catalogs>
      ${names.map((name) => `<Catalog name="${name}"><Definition>${name}.xml</Definition></Catalog>`).join('')}
    </Catalogs></DataSource></DataSources>`;
  const user = 'ada:secret';
  let cwd;
  let server;
  let ada;
  const configOf = (users) => ({
    'cubewright.config.json': { dataSources: 'datasources.xml', users, server: { logLevel: 'debug' } },
  });

  beforeAll(async () => {
    ada = { passwordHash: await hashPassword('secret') };
    cwd = folderOf({ ...theatre, 'A.xml': townsSchema, 'datasources.xml': dataSources('A'), ...configOf({ ada }) });
    server = await serve(['serve'], { cwd });
  });

  test('a catalog is added once it loads, and the others keep their caches', async () => {
    write(cwd, { 'datasources.xml': dataSources('A', 'B') });
    await eventually(() => logged(server, 'B.xml cannot be read')).not.toEqual([]);
    expect(await server.value(total, { user })).toBe(321);

    write(cwd, { 'B.xml': townsSchema });
    await eventually(() => server.value(total, { user, catalog: 'B' })).toBe(321);
    expect(await server.value(total, { user, catalog: 'A' })).toBe(321);
    // Once the query after it is in the log, so is any SQL of its own.
    await server.value(`WITH MEMBER [Measures].[Last] AS 1 ${total}`, { user, catalog: 'B' });
    await eventually(() => logged(server, '[Last]')).not.toEqual([]);
    expect(logged(server, 'sum(')).toHaveLength(2);
  });

  test('a bad schema leaves the old one serving, and a good one replaces it', async () => {
    write(cwd, { 'A.xml': townsSchema.replace('"sum"', '"maxx"') });
    await eventually(() => logged(server, 'maxx')).not.toEqual([]);
    expect(await server.value(total, { user })).toBe(321);

    write(cwd, { 'A.xml': townsSchema.replace('"sum"', '"max"') });
    await eventually(() => server.value(total, { user })).toBe(300);
  });

  test('a data file that changes is read again', async () => {
    write(cwd, { 'tickets.csv': 'town,seats\nOslo,4\nRome,5\nBern,6\n' });
    await eventually(() => server.value(total, { user })).toBe(6);
  });

  test('authentication cannot vanish, but a user can', async () => {
    write(cwd, configOf(undefined));
    await eventually(() => logged(server, 'CONFIG_EXPOSED')).not.toEqual([]);
    expect(await server.value()).toBe('HTTP 401');

    write(cwd, configOf({}));
    await eventually(() => server.value(total, { user })).toBe('HTTP 401');
  });
});

const viewOf = (sql) => `<View alias="tickets"><SQL dialect="generic">${sql}</SQL></View>`;
/** Its tickets are read from the file at each statement, and its other cube never ends. */
const liveSchema = townsSchema
  .replace('<Table name="tickets"/>', viewOf("SELECT * FROM read_csv('tickets.csv')"))
  .replace(
    '</Cube>',
    `</Cube><Cube name="Endless">${viewOf('SELECT range AS n FROM range(1000000000000000)')}<Measure name="N" column="n" aggregator="sum"/></Cube>`,
  );
const liveFlags = ['serve', '--schema', 'theatre.xml', '--database', 'duckdb::memory:'];

const redis = process.env.CUBEWRIGHT_TEST_REDIS_URL;
test.runIf(redis)('two servers hear each other’s flushes through Redis', async () => {
  const cwd = folderOf({
    ...theatre,
    'theatre.xml': liveSchema,
    'cubewright.config.json': { cache: { redis, prefix: randomUUID() } },
  });
  const [first, second] = await Promise.all([serve(liveFlags, { cwd }), serve(liveFlags, { cwd })]);
  expect([await first.value(), await second.value()]).toEqual([321, 321]);
  write(cwd, { 'tickets.csv': 'town,seats\nOslo,4\nRome,5\nBern,6\n' });
  expect(await second.value()).toBe(321);
  await first.send('/admin/flush', { body: {} });
  await eventually(() => second.value()).toBe(15);
});

describe('two workers', () => {
  const sessionHeader = (name, id) =>
    `<${name} xmlns="urn:schemas-microsoft-com:xml-analysis"${id ? ` SessionId="${id}"` : ''}/>`;
  let cwd;
  let server;

  beforeAll(async () => {
    cwd = folderOf({ ...theatre, 'theatre.xml': liveSchema });
    server = await serve([...liveFlags, '--workers', '2'], {
      cwd,
    });
  });

  const flush = (body) => server.send('/admin/flush', { body });
  const setSeats = (oslo, rome) => write(cwd, { 'tickets.csv': `town,seats\nOslo,${oslo}\nRome,${rome}\nBern,300\n` });

  test('both answer, and the metrics count them both', async () => {
    expect(await server.values()).toEqual([321]);
    const counts = async () => {
      const pattern = /^cubewright_xmla_request_seconds_count\{operation="SELECT",outcome="ok",worker="\d"\} (\d+)/gm;
      return Array.from((await server.send('/metrics')).text.matchAll(pattern), ([, count]) => Number(count));
    };
    await eventually(counts).toSatisfy(([first, second]) => first + second === 6);
  });

  test('a flush reaches both', async () => {
    setSeats(2, 20);
    expect(await server.values()).toEqual([321]);
    expect(JSON.parse((await flush({})).text)).toEqual({ flushed: ['Theatre'], delivered: true });
    expect(await server.values()).toEqual([322]);
  });

  test('a flush of a region keeps the rest', async () => {
    const [oslo, rome] = ['Oslo', 'Rome'].map((town) => `${total} WHERE [Town].[${town}]`);
    expect([await server.values(oslo), await server.values(rome)]).toEqual([[2], [20]]);
    setSeats(3, 30);
    await flush({ catalog: 'Theatre', cube: 'Tickets', cells: { union: ['[Town].[Oslo]'] } });
    expect([await server.values(rome), await server.values(oslo)]).toEqual([[20], [3]]);
  });

  test('REFRESH CUBE reaches both', async () => {
    await server.values();
    setSeats(4, 40);
    await server.execute('REFRESH CUBE [Tickets]');
    expect(await server.values()).toEqual([344]);
  });

  test("the workbench's Refresh reaches both", async () => {
    setSeats(5, 50);
    await server.send('/api/v1/refresh', { body: { cube: 'Tickets' } });
    expect(await server.values()).toEqual([355]);
  });

  test('both keep saved views in one folder', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const view = { catalog: 'Theatre', cube: 'Tickets' };
    await Promise.all(names.map((name) => server.send('/api/v1/views/add', { body: { name, view } })));
    for (const _ of ['one', 'the other']) {
      const { views } = JSON.parse((await server.send('/api/v1/views')).text);
      expect(views.map(({ name }) => name).sort()).toEqual(names);
    }
    expect(readdirSync(join(cwd, 'cubewright-views'))).toHaveLength(6);
  });

  test.each([
    { body: '', status: 400, says: 'JSON object' },
    { body: { cub: 'Tickets' }, status: 400, says: '"suggestions":["cube"]' },
    { body: { cube: 'Ticket' }, status: 400, says: 'MDX_UNKNOWN_CUBE' },
    { body: { catalog: 'Opera' }, status: 404, says: 'Opera' },
  ])('a flush of $body is refused', async ({ body, status, says }) => {
    expect(await flush(body)).toMatchObject({ status, text: expect.stringContaining(says) });
  });

  async function beginSession() {
    const { text } = await server.execute('', { header: sessionHeader('BeginSession') });
    return { header: sessionHeader('Session', /SessionId="([^"]+)"/.exec(text)[1]) };
  }

  test('a Cancel that reaches one stops a statement in the other', async () => {
    const session = await beginSession();
    // Workers take connections in turn, and each agent keeps its own.
    const agents = [new Agent({ keepAlive: true }), new Agent({ keepAlive: true })];
    for (const agent of agents) await server.send('/healthz', { agent });

    let outcome;
    const statement = server.value('SELECT FROM [Endless]', { ...session, agent: agents[0] }).then((answer) => {
      outcome = answer;
    });
    await eventually(async () => {
      await server.execute('<Cancel xmlns="http://schemas.microsoft.com/analysisservices/2003/engine"/>', {
        ...session,
        agent: agents[1],
      });
      return outcome;
    }).toContain('LIMIT_CANCELLED');
    await statement;
  });

  test('a session is known to both, and outlives a worker, which is replaced', async () => {
    const options = await beginSession();
    await server.execute('CREATE MEMBER [Tickets].[Measures].[Answer] AS 6 * 7', options);
    const answer = 'SELECT [Measures].[Answer] ON 0 FROM [Tickets]';
    expect(await server.values(answer, options)).toEqual([42]);

    process.kill(JSON.parse(logged(server, '"Listening"')[0]).pid, 'SIGKILL');
    await eventually(() => logged(server, '"Listening"')).toHaveLength(3);
    expect(await server.values(answer, options)).toEqual([42]);
  });

  test('both end with the primary', async () => {
    server.child.kill('SIGTERM');
    expect(await server.exited).toEqual([0, null]);
    expect(logged(server, '"Stopping"')).toHaveLength(2);
  });

  test('a failure to start is told once', async () => {
    expect(await cubewright([...flags, '--workers', '2', '--port', '0'], [], { cwd: folderOf({}) })).toEqual({
      stdout: '',
      stderr: 'CONFIG_SCHEMA_FILE: The schema theatre.xml cannot be read: there is no such file.\n',
      status: 1,
    });
  });
});
