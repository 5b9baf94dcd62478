// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the configuration has references of that form
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { theatre, total, townsSchema, useFolders } from '../../test/server.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import { loadProject } from './load-project.ts';

const folderOf = useFolders();
const plain = { schema: 'theatre.xml', database: 'duckdb:tickets.csv' };

describe('a command', () => {
  test('needs no flag in a project’s folder, and takes secrets from the environment', async () => {
    const cwd = folderOf({
      ...theatre,
      'cubewright.config.yaml': `
        catalogs:
          Theatre: { schema: theatre.xml, database: "duckdb:\${DATA}", roles: ["\${TOWN:-Rome}"] }
        users:
          ada: { passwordHash: "\${ONLY_A_SERVER_NEEDS_THIS}" }`,
    });
    const answer = await cubewright(['query', '--format', 'csv', total], [], { cwd, env: { DATA: 'tickets.csv' } });
    expect(answer).toEqual({ stdout: 'Seats\n20\n', stderr: '', status: 0 });
  });

  test.each([
    {
      module: "export default { schemes: ['acme'], open() { throw new Error('Acme is asked.'); } }",
      says: /Acme is asked/,
    },
    { module: 'export default {}', says: /Entry 1 of dialects is no dialect package/ },
    { module: "throw new Error('Broken.')", says: /The dialect .\/acme.mjs of .* cannot be loaded: Broken/ },
  ])('loads the dialects that it names: $says', async ({ module, says }) => {
    const config = { dialects: ['./acme.mjs'], catalogs: { Theatre: { ...plain, database: 'acme://host/db' } } };
    const cwd = folderOf({ ...theatre, 'acme.mjs': module, 'cubewright.config.json': JSON.stringify(config) });
    expect((await cubewright(['query', total], [], { cwd })).stderr).toMatch(says);
  });

  test('runs a TypeScript configuration from another folder, with no packages beside it', async () => {
    const folder = folderOf({
      ...theatre,
      'cubewright.config.ts': `import { type Config, defineConfig } from 'cubewright';
        const database: string = 'Provider=mondrian; Jdbc=jdbc:duckdb:tickets.csv; Catalog=file:theatre.xml; Role=Oslo,Bern';
        export default defineConfig({ catalogs: { Theatre: { database } } } satisfies Config);`,
    });
    const answer = await cubewright([
      'query',
      '--config',
      join(folder, 'cubewright.config.ts'),
      '--format',
      'csv',
      total,
    ]);
    expect(answer).toEqual({ stdout: 'Seats\n301\n', stderr: '', status: 0 });
  });

  test('does not choose between two configurations', async () => {
    const cwd = folderOf({ 'cubewright.config.json': {}, 'cubewright.config.yaml': '' });
    expect(await cubewright(['query', total], [], { cwd })).toMatchObject({
      stderr: expect.stringContaining('cubewright.config.json and cubewright.config.yaml'),
      status: 1,
    });
  });
});

/** The first file is the configuration. */
async function load(files, options = {}, forServer = true) {
  const folder = folderOf(files);
  const warnings = [];
  const config = join(folder, Object.keys(files)[0]);
  const shown = (text) => text.replaceAll(folder, '~');
  try {
    const { catalogs } = await loadProject(
      { config, ...options },
      { warn: (text) => warnings.push(text) },
      { forServer },
    );
    return { catalogs: JSON.parse(shown(JSON.stringify(catalogs))), warnings };
  } catch (error) {
    return { failure: shown(describeFailure(error)) };
  }
}

const withDatabase = (database, rest = {}) => ({ 'c.json': { catalogs: { A: { database } }, ...rest } });

describe('a catalog', () => {
  test.each([
    {
      rule: 'has its files relative to the configuration',
      files: { 'etc/c.json': { catalogs: { A: { schema: '../a.xml', database: 'duckdb:a.duckdb?threads=2' } } } },
      catalog: { name: 'A', schema: { path: '~/a.xml' }, database: { url: 'duckdb:~/etc/a.duckdb?threads=2' } },
    },
    {
      rule: 'may name a database, whose password needs no encoding',
      files: {
        'c.json': {
          databases: { shop: { url: 'postgres://db/shop', user: 'ada', password: 'a&b/$${c}', maxConnections: '3' } },
          catalogs: { A: { schema: 'a.xml', database: 'shop' } },
        },
      },
      catalog: { database: { url: 'postgres://db/shop?user=ada&password=a%26b%2F%24%7Bc%7D', maxConnections: 3 } },
    },
    {
      rule: 'may be a connect string, in any case and with quoted values',
      files: withDatabase(
        `provider=Mondrian;JDBC="jdbc:mysql://db/shop?a=1";JdbcUser=ada; JdbcPassword = 'it''s;x' ;Catalog=file:a.xml;Role=A,,B,C;Locale=de_DE;`,
      ),
      catalog: {
        schema: { path: '~/a.xml' },
        database: { url: "jdbc:mysql://db/shop?a=1&user=ada&password=it's%3Bx" },
        roles: ['A,B', 'C'],
        locale: 'de-DE',
      },
    },
    {
      rule: 'finds a JNDI name among the databases, and may hold its schema',
      files: withDatabase(`jdbc:mondrian:DataSource=java:comp/env/jdbc/Shop;CatalogContent='${townsSchema}'`, {
        databases: { Shop: 'duckdb::memory:' },
      }),
      catalog: { schema: { text: townsSchema }, database: { url: 'duckdb::memory:' } },
    },
    {
      rule: 'has its own settings over the shared ones, and typed ones over properties',
      files: {
        'c.json': {
          properties: 'm.properties',
          settings: { queryTimeout: 7, drillthrough: true },
          catalogs: { A: { ...plain, settings: { drillthrough: 'false' } } },
        },
        'm.properties':
          '# limits\r\nmondrian.rolap.queryTimeout=30\r\nmondrian.rolap.nonempty : \\\r\n  true\r\nmondrian.x=1',
      },
      catalog: { settings: { queryTimeout: 7, nonEmptyAxes: true, drillthrough: false } },
      warnings: [expect.stringContaining('no effect: mondrian.x.')],
    },
    {
      rule: 'loads plug-ins from files and packages, with their options',
      files: {
        'c.json': {
          plugins: ['./one.ts'],
          catalogs: { A: { ...plain, plugins: [{ module: 'two', options: 'Two' }] } },
        },
        'one.ts': "const name: string = 'One'; export default { name };",
        'node_modules/two/package.json': { type: 'module', exports: { import: './main.js' } },
        'node_modules/two/main.js': 'export default async (name) => [{ name }];',
      },
      catalog: { plugins: [{ name: 'One' }, { name: 'Two' }] },
    },
    {
      rule: 'may be written in UTF-16',
      files: { 'c.json': Buffer.from(`\ufeff${JSON.stringify({ catalogs: { Åsa: plain } }, null, '\t')}`, 'utf16le') },
      catalog: { name: 'Åsa' },
    },
    {
      rule: 'may come from CommonJS',
      files: { 'c.cjs': `module.exports = ${JSON.stringify({ catalogs: { A: plain } })};` },
      catalog: { name: 'A' },
    },
  ])('$rule', async ({ files, catalog, warnings = [] }) => {
    expect(await load(files)).toMatchObject({ catalogs: [catalog], warnings });
  });

  test('may come from datasources.xml, where its own connect string wins', async () => {
    const { catalogs } = await load({
      'c.yaml': 'dataSources: WEB-INF/datasources.xml',
      'WEB-INF/queries/a.xml': '',
      'WEB-INF/datasources.xml': `<?xml version="1.0"?><DataSources><DataSource>
        <DataSourceInfo>Provider=mondrian;Jdbc=jdbc:postgresql://db/a?x=1&amp;y=2</DataSourceInfo>
        <Catalogs>
          <Catalog name="A"><Definition>/WEB-INF/queries/a.xml</Definition></Catalog>
          <Catalog name="B"><DataSourceInfo><![CDATA[Jdbc=jdbc:duckdb:b.csv;Catalog=b.xml]]></DataSourceInfo></Catalog>
        </Catalogs></DataSource></DataSources>`,
    });
    expect(catalogs).toMatchObject([
      { name: 'A', schema: { path: '~/WEB-INF/queries/a.xml' }, database: { url: 'jdbc:postgresql://db/a?x=1&y=2' } },
      { name: 'B', schema: { path: '~/WEB-INF/b.xml' }, database: { url: 'jdbc:duckdb:~/WEB-INF/b.csv' } },
    ]);
  });
});

describe('among several catalogs', () => {
  const two = { catalogs: { A: plain, B: plain } };
  test.each([
    { rule: 'the flag chooses', config: { ...two, defaultCatalog: 'A' }, options: { catalog: 'B' }, names: ['B'] },
    { rule: 'else the default does', config: { ...two, defaultCatalog: 'B' }, names: ['B'] },
    {
      rule: 'a server takes all, the default first',
      config: { ...two, defaultCatalog: 'B' },
      server: true,
      names: ['B', 'A'],
    },
    { rule: 'a schema and a database make one apart', config: two, options: plain, names: [undefined] },
  ])('$rule', async ({ config, options, server = false, names }) => {
    const { catalogs } = await load({ 'c.json': config }, options, server);
    expect(catalogs.map(({ name }) => name)).toEqual(names);
  });

  test('none is guessed', async () => {
    expect((await load({ 'c.json': two }, {}, false)).failure).toMatch(/^CONFIG_USAGE: .*--catalog.*A, B/);
  });
});

describe('a mistake is told with its place', () => {
  test.each([
    {
      rule: 'a misspelt key',
      files: { 'c.yaml': 'server:\n  port: 1\n  alowedHosts: []' },
      says: 'CONFIG_INVALID: ~/c.yaml:3:3: server.alowedHosts is not a known key. Did you mean allowedHosts?',
    },
    {
      rule: 'a misspelt setting',
      files: { 'c.json': '{\n"settings": { "queryTimout": 1 } }' },
      says: 'c.json:2:15: settings.queryTimout is not a known key. Did you mean queryTimeout?',
    },
    {
      rule: 'a missing key',
      files: { 'c.yaml': 'catalogs:\n  A b: {}' },
      says: '2:3: catalogs["A b"].database is missing',
    },
    {
      rule: 'a misspelt condition, which would match everyone',
      files: { 'c.yaml': 'server: { bearer: { issuer: i, audience: a, grants: [{ wen: { g: x }, roles: [R] }] } }' },
      says: 'server.bearer.grants[0].wen is not a known key. Did you mean when?',
    },
    { rule: 'a number out of range', files: { 'c.yaml': 'server: { port: 70000 }' }, says: 'from 0 to 65535' },
    {
      rule: 'an empty list of roles',
      files: { 'c.yaml': 'server: { anonymous: { roles: [] } }' },
      says: 'at least one role',
    },
    {
      rule: 'roles left blank',
      files: { 'c.yaml': 'server: { anonymous: { roles: } }' },
      says: 'roles must be a list',
    },
    { rule: 'a plain password', files: { 'c.yaml': 'users: { a: { passwordHash: hunter2 } }' }, says: 'hash-password' },
    {
      rule: 'any origin',
      files: { 'c.yaml': 'server: { cors: { origins: ["*"] } }' },
      says: 'origins[0] must be an origin',
    },
    {
      rule: 'a code page',
      files: { 'c.yaml': Buffer.from('users:\n  Åsa: {}', 'latin1') },
      says: 'c.yaml:2 cannot be read as utf-8',
    },
    { rule: 'a later version', files: { 'c.yaml': 'version: 2' }, says: 'later Cubewright' },
    { rule: 'a repeated key', files: { 'c.yaml': 'users: {}\nusers: hunter2' }, says: 'CONFIG_SYNTAX: ~/c.yaml:2:1' },
    {
      rule: 'an unset variable',
      files: { 'c.yaml': 'dataSources: ${CUBEWRIGHT_UNSET}' },
      says: 'variable CUBEWRIGHT_UNSET',
    },
    { rule: 'code that throws', files: { 'c.mjs': 'throw new Error("no");' }, says: '~/c.mjs failed to load: no' },
    {
      rule: 'an unclosed quote',
      files: withDatabase("Jdbc=x:y;JdbcPassword='hunter2"),
      says: '"A": Entry 2 of the connect',
    },
    {
      rule: 'an unknown database',
      files: withDatabase('shp', { databases: { shop: 'x:y' } }),
      says: 'Did you mean shop?',
    },
    {
      rule: 'a database that names itself',
      files: withDatabase('a', { databases: { a: 'a' } }),
      says: 'neither a URL',
    },
    {
      rule: 'a schema on the web',
      files: withDatabase('Jdbc=x:y;Catalog=http://localhost/a'),
      says: 'read from a file',
    },
    {
      rule: 'a missing plug-in',
      files: withDatabase('x:y', { plugins: ['./no.js'] }),
      says: 'PLUGIN_LOAD: The plug-in ./no.js',
    },
    {
      rule: 'broken XML',
      files: { 'c.yaml': 'dataSources: d.xml', 'd.xml': '<DataSources>\n<DataSource></DataSources>' },
      says: 'CONFIG_DATA_SOURCES: ~/d.xml:2:',
    },
  ])('$rule', async ({ files, says }) => {
    const { failure } = await load(files);
    expect(failure).toContain(says);
    expect(failure).not.toContain('hunter2');
  });
});
