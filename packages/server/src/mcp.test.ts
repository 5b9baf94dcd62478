import { selectJsonSchema } from '@cubewright/query';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually, shopCatalog, shopSchema } from '../test/shop.ts';
import { createServer } from './index.ts';

const MORE_CUBES = `<Cube name="Notes">
    <View alias="notes"><SQL dialect="generic">SELECT range AS n, repeat('x', 300) || range AS note FROM range(1200)</SQL></View>
    <Dimension name="N"><Hierarchy hasAll="true"><Level name="N" column="n" type="Integer"/></Hierarchy></Dimension>
    <Dimension name="Note"><Hierarchy hasAll="true"><Level name="Note" column="note"/></Hierarchy></Dimension>
    <Measure name="Count" column="n" aggregator="count"/>
  </Cube>
  <Cube name="Broken"><Table name="secret_table"/><Measure name="N" column="n" aggregator="sum"/></Cube>`;
const RIGHTS = { olga: { roles: ['Oslo'] }, boss: {} };
const BY_TOWN = { cube: 'Sales', measures: ['Units'], by: ['[Town]'] };

let server;
let url;
const clients = [];
let runningQueries = 0;

beforeAll(async () => {
  server = await createServer({
    catalogs: {
      Shop: {
        ...shopCatalog,
        schema: shopSchema.replace('<Role', `${MORE_CUBES}<Role`),
        hooks: { onQueryStart: () => void runningQueries++, onQueryEnd: () => void runningQueries-- },
      },
    },
    authenticate({ headers }) {
      const name = headers.get('x-user');
      return name ? { name, ...RIGHTS[name] } : undefined;
    },
    port: 0,
    logLevel: 'silent',
  });
  url = new URL('/mcp', await server.listen());
});
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await server.close();
});

async function connect(user, mode = 'legacy') {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  await client.connect(
    new StreamableHTTPClientTransport(url, { requestInit: { headers: user ? { 'x-user': user } : {} } }),
  );
  clients.push(client);
  /** The answer, or the text of the mistake. */
  async function ask(name, input) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return isError ? content[0].text : JSON.parse(content[0].text);
  }
  return { client, ask };
}

describe.each(['legacy', 'auto'])('a client that negotiates as %s', (mode) => {
  test('finds four tools that only read, with the model of a query', async () => {
    const { tools } = await (await connect('boss', mode)).client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['list_cubes', 'describe_cube', 'search_members', 'select']);
    expect(tools.every(({ annotations }) => annotations.readOnlyHint)).toBe(true);
    expect(tools[3].inputSchema.properties.filters).toEqual(selectJsonSchema().properties.filters);
  });

  test('sees only what its role does, beside one who sees all', async () => {
    const [olga, boss] = [await connect('olga', mode), await connect('boss', mode)];
    expect(await olga.ask('list_cubes')).toEqual({ cubes: [{ catalog: 'Shop', cube: 'Sales' }] });
    expect(await olga.ask('describe_cube', { cube: 'Sales' })).toMatchObject({
      measures: [{ name: 'Units' }],
      hierarchies: [{ hierarchy: '[Town]', levels: [{ field: '[Town].[Town]' }] }],
    });
    const search = { cube: 'Sales', hierarchy: '[Town]', search: 'rom' };
    expect((await boss.ask('search_members', search)).members).toEqual([
      { uniqueName: '[Town].[Rome]', caption: 'Rome' },
    ]);
    expect((await olga.ask('search_members', search)).members).toEqual([]);
    const answers = await Promise.all([olga, boss].map(({ ask }) => ask('select', { ...BY_TOWN, totals: true })));
    expect(answers).toMatchObject([
      { rows: [{ Town: 'Oslo', Units: 1 }], total: { Units: 1 }, hasMore: false },
      { rowCount: 3, total: { Units: 321 } },
    ]);
  });

  test('stops its query by hanging up', async () => {
    const { client, ask } = await connect('boss', mode);
    const asked = ask('select', { cube: 'Endless', measures: ['N'] }).catch(() => 'closed');
    await eventually(() => runningQueries).toBe(1);
    await client.close();
    expect(await asked).toBe('closed');
    await eventually(() => runningQueries).toBe(0);
  });
});

test('nobody gets in without signing in', async () => {
  await expect(connect(undefined)).rejects.toThrow(/ACCESS_UNAUTHENTICATED/);
});

test.each([
  ['a misspelt field', { ...BY_TOWN, by: ['[Twon]'] }, /by\[0\].*Did you mean \[Town\]/],
  ['a role of its own choice', { ...BY_TOWN, role: 'Rome' }, /REQUEST_INVALID.*"role"/],
  ['too many rows', { ...BY_TOWN, limit: 1001 }, /LIMIT_ANSWER/],
  ['a database that fails', { cube: 'Broken', measures: ['N'] }, /^DATABASE_\w+: The database could not answer\.$/],
])('%s is a mistake that the model can read', async (_, input, text) => {
  expect(await (await connect('boss')).ask('select', input)).toMatch(text);
});

test('an answer is bounded, and says what it leaves out', async () => {
  const { ask } = await connect('boss');
  const usual = await ask('select', { cube: 'Notes', measures: ['Count'], by: ['[N]'] });
  expect([usual.rows.length, usual.rowCount, usual.hasMore, usual.cut]).toEqual([100, 1200, true, undefined]);

  const long = await ask('select', { cube: 'Notes', measures: ['Count'], by: ['[Note]'], limit: 1000, offset: 200 });
  expect([long.rows.length, long.hasMore, long.cut]).toEqual([125, true, ['rows has only the first 125 of 1000.']]);
  expect(JSON.stringify(long).length).toBeLessThan(50_000);
});
