// Runs the files of docs/mounting.md, with the built packages and the frameworks of .ci/frameworks.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../workbench/test/chromium.ts';
import { startNode } from '../test/processes.ts';
import { freePort, startProvider, Visit } from '../test/provider.ts';
import { DATA_SOURCES, shopSchema } from '../test/shop.ts';

const run = promisify(execFile);
const inWorkspace = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const FRAMEWORKS = inWorkspace('.ci/frameworks');
const NEXT = join(FRAMEWORKS, 'node_modules/next/dist/bin/next');

let cwd;
let env;
let provider;
let browser;

function write(name, text) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text);
}

beforeAll(async () => {
  if (!existsSync(NEXT)) await run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: FRAMEWORKS });
  cwd = mkdtempSync(join(FRAMEWORKS, 'app-'));
  const manual = readFileSync(inWorkspace('docs/mounting.md'), 'utf8');
  for (const [, name, code] of manual.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```$/gms)) write(name, code);
  write('package.json', '{ "type": "module" }');
  write('shop.xml', shopSchema.replace('Role name="Rome"', 'Role name="Analyst"'));
  write('sales.csv', 'town,units\nOslo,1\nRome,20\n');

  // Next.js leaves a package out of its bundle only if that really lies in node_modules.
  const installed = join(cwd, 'node_modules/@cubewright/server');
  for (const name of ['package.json', 'dist'])
    cpSync(inWorkspace(`packages/server/${name}`), join(installed, name), { recursive: true });
  symlinkSync(inWorkspace('packages/server/node_modules'), join(installed, 'node_modules'));

  [provider, browser] = await Promise.all([startProvider([]), launchChromium()]);
  const quiet = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1', NODE_ENV: 'production' };
  env = { ...process.env, ...quiet, DATABASE_URL: 'duckdb:sales.csv', ISSUER: provider.issuer };
}, 300_000);

afterAll(async () => {
  await browser?.close();
  provider?.close();
  if (cwd) rmSync(cwd, { recursive: true });
});

test.each([
  { framework: 'Express', args: ['express.js'] },
  { framework: 'Fastify', args: ['fastify.js'] },
  { framework: 'Next.js', build: [NEXT, 'build'], args: [NEXT, 'start', '--hostname', '127.0.0.1'] },
])('$framework serves it all under /olap', { timeout: 300_000 }, async ({ build, args }) => {
  if (build) await run(process.execPath, build, { cwd, env });
  const port = await freePort();
  const root = `http://127.0.0.1:${port}/olap`;
  await startNode(args, { cwd, env: { ...env, PORT: port } }, root);
  const headers = { authorization: `Bearer ${await provider.token()}` };

  expect([await new Visit().total(root), await new Visit().total(root, headers)]).toEqual([
    'ACCESS_UNAUTHENTICATED',
    20,
  ]);

  const sources = await fetch(`${root}/xmla`, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'text/xml' },
    body: DATA_SOURCES,
  });
  expect(await sources.text()).toContain(`<URL>${root}/xmla</URL>`);

  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StreamableHTTPClientTransport(new URL(`${root}/mcp`), { requestInit: { headers } }));
  expect((await client.callTool({ name: 'list_cubes' })).content[0].text).toContain('Sales');
  await client.close();

  const page = await browser.newPage({ extraHTTPHeaders: headers });
  for (const address of [root, `${root}/`]) {
    await page.goto('about:blank');
    await page.goto(address);
    await page.getByText('Units').first().waitFor();
  }
  await page.close();
});
