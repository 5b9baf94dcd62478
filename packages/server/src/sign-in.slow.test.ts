// What only a browser or several processes can show. They use the built packages.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../workbench/test/chromium.ts';
import { startNode } from '../test/processes.ts';
import { freePort, startProvider, Visit } from '../test/provider.ts';
import { shopCatalog, shopSchema } from '../test/shop.ts';
import { createHandler } from './index.ts';

let ports;
let provider;
let browser;
const originOf = (name) => `http://127.0.0.1:${ports[name]}`;

beforeAll(async () => {
  ports = { app: await freePort(), workers: await freePort(), friend: await freePort(), stranger: await freePort() };
  provider = await startProvider([`${originOf('app')}/olap`, originOf('workers')]);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser.close();
  provider.close();
});

async function listen(name, answer) {
  const server = createHttpServer(answer).listen(ports[name], '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
}

test('a browser signs in under a sub-path, keeps its link, is framed where allowed, and signs out', async () => {
  const root = `${originOf('app')}/olap`;
  const handler = await createHandler({
    catalogs: { Shop: shopCatalog },
    oidc: provider.oidc,
    publicUrl: root,
    embed: { origins: [originOf('friend')] },
    graceSeconds: 0,
    logLevel: 'silent',
  });
  onTestFinished(handler.close);
  await listen('app', express().use(express.json()).use('/olap', handler.node));
  const framing = (_, response) =>
    response.setHeader('content-type', 'text/html').end(`<iframe width="1000" height="700" src="${root}"></iframe>`);
  for (const name of ['friend', 'stranger']) await listen(name, framing);

  const page = await browser.newPage();
  async function signInAs(login) {
    await page.locator('[name=login]').fill(login);
    await page.keyboard.press('Enter');
  }
  const visited = [];
  page.on('framenavigated', (frame) => visited.push(frame.url()));

  await page.goto(`${root}#a-link`);
  await signInAs('cy');
  await page.getByRole('heading', { name: 'You do not have access' }).waitFor();
  await page.getByRole('link', { name: 'Sign in again' }).click();
  await signInAs('ada');
  await page.getByText('ada@shop.test').waitFor();
  expect(visited).toContain(`${root}/#a-link`);

  await page.goto(originOf('friend'));
  await page.frameLocator('iframe').getByText('ada@shop.test').waitFor();
  await page.goto(originOf('stranger'));
  expect(page.frames()[1].url()).toMatch(/^chrome-error:/);

  await page.goto(root);
  await page.getByText('ada@shop.test').click();
  await page.getByText('Sign out').click();
  await page.getByRole('button', { name: 'Leave' }).click();
  await page.getByRole('heading', { name: 'Signed out' }).waitFor();
  await page.goto(root);
  await page.locator('[name=login]').waitFor();
}, 240_000);

test('every worker knows a session, and that it has ended', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'cubewright-workers-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const root = originOf('workers');
  const catalogs = { Shop: { schema: shopSchema, database: 'duckdb:sales.csv' } };
  const options = { catalogs, oidc: provider.oidc, publicUrl: root, port: ports.workers, workers: 2 };
  writeFileSync(join(cwd, 'sales.csv'), 'town,units\nOslo,1\nRome,20\n');
  writeFileSync(
    join(cwd, 'main.mjs'),
    `import { createServer } from '${new URL('../dist/index.js', import.meta.url)}';
    const server = await createServer(${JSON.stringify(options)});
    process.on('SIGTERM', () => server.close());
    await server.listen();
    (await import('node:http')).createServer((_, response) => response.end()).listen(${ports.friend}, '127.0.0.1').unref();`,
  );
  // The second port answers once both workers listen.
  await startNode(['main.mjs'], { cwd }, originOf('friend'));

  const ada = new Visit();
  await ada.signIn(root, 'ada');
  const copy = Object.assign(new Visit(), { cookies: new Map(ada.cookies) });
  // Each has a connection of its own, and the workers take those in turn.
  const totals = () => Promise.all(Array.from({ length: 6 }, () => copy.total(root)));
  expect(await totals()).toEqual(Array(6).fill(1));
  await ada.send(`${root}/auth/sign-out`, { method: 'POST' });
  expect(await totals()).toEqual(Array(6).fill('ACCESS_UNAUTHENTICATED'));
});
