// The main paths once more, in Firefox as Debian ships it. Playwright drives only a build of its own, so this uses
// Puppeteer, over WebDriver BiDi.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { STAR, temporaryFolder, useCatalogs } from '../../test/fixture.ts';
import { programNamed } from '../../test/program-named.ts';
import { listen } from '../../test/server.ts';
import { eventually, linkOf, ROW, textsOfRows } from '../../test/workbench-page.ts';

/** Where CUBEWRIGHT_TEST_FIREFOX is set the test runs, and fails if it names no browser. */
const executablePath = process.env.CUBEWRIGHT_TEST_FIREFOX ?? programNamed(['firefox-esr', 'firefox']);

const BY_REGION = {
  measures: ['[Measures].[Units]'],
  rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }],
  totals: false,
};

const { handlerWith, sql } = useCatalogs();

async function openInFirefox(downloads: string) {
  const server = await listen(handlerWith({ savedViews: { folder: temporaryFolder() } }));
  const extraPrefsFirefox = { 'browser.download.folderList': 2, 'browser.download.dir': downloads };
  const browser = await launch({ browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 120_000 });
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await browser.close();
    await server.close();
    expect(faults).toEqual([]);
  });
  await page.setViewport({ width: 1366, height: 768 });
  await page.goto(`${server.origin}/${linkOf(BY_REGION)}`);
  return page;
}

test.skipIf(executablePath === undefined)('the main paths in Firefox', { timeout: 300_000 }, async () => {
  const downloads = temporaryFolder();
  const page = await openInFirefox(downloads);
  const texts = (selector) => page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));
  async function click(selector, name, options = {}) {
    const named = await page.waitForFunction(
      (selector, name) =>
        [...document.querySelectorAll(selector)].findLast((each) =>
          (each.ariaLabel ?? each.textContent).startsWith(name),
        ),
      {},
      selector,
      name,
    );
    await named.click(options);
  }
  async function withControl(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }
  async function expectUnits(by, where = 'true', order = '1') {
    const rows = await sql(
      `SELECT ${by}, format('{:,}', sum(quantity)::int) FROM ${STAR} WHERE ${where} GROUP BY 1 ORDER BY ${order}`,
    );
    await eventually(() => page.$$eval(ROW, textsOfRows)).toEqual(rows);
  }
  const ONLINE = `channel = 'Online'`;

  // Expand, go back, sort and undo.
  await expectUnits('region');
  await click('[role=rowheader]', 'Europe');
  await eventually(() => texts('[role=rowheader]')).toContain('UK');
  await page.evaluate(() => history.back());
  await expectUnits('region');
  await click('[role=columnheader]', 'Units');
  await expectUnits('region', 'true', 'sum(quantity) DESC');
  await withControl('z');
  await expectUnits('region');

  // Add a field, and filter by it.
  await click('button', 'Remove Store');
  await click('[role=treeitem]', 'Channel', { offset: { x: 70, y: 12 } });
  await expectUnits('channel');
  await page.keyboard.press('f');
  await click('dialog [role=treeitem]', 'Online');
  await click('button', 'Apply');
  await expectUnits('channel', ONLINE);

  // The rows behind a cell, and a file.
  await click('[role=gridcell]', '', { count: 2 });
  await eventually(() => texts('dialog td')).toContain('Online');
  await page.keyboard.press('Escape');
  await click('.header button', 'Export');
  await click('[role=menuitem]', 'Plain values');
  const [[units]] = await sql(`SELECT sum(quantity)::int FROM ${STAR} WHERE ${ONLINE}`);
  const downloaded = () => readdirSync(downloads).map((name) => readFileSync(join(downloads, name), 'utf8'));
  await eventually(() => downloaded().join()).toContain(`\nOnline,${units},`);

  // Save, and reload.
  await click('button', 'Saved views');
  await eventually(() => texts('.saved-list')).toEqual(['None yet.']);
  await page.type('.save-form input', 'Online');
  await page.keyboard.press('Enter');
  await eventually(() => texts('h1')).toEqual(['Online']);
  await page.reload();
  await expectUnits('channel', ONLINE);

  // A statement of one's own, as a table and as a chart.
  await click('.toolbar button', 'MDX');
  await (await page.waitForSelector('.editor >>> .cm-content')).click();
  await withControl('a');
  await page.keyboard.type('SELECT [Measures].[Units] ON 0, [Product].Children ON 1 FROM [Sales] ');
  await withControl('Enter');
  await expectUnits('department');
  await click('button', 'Bars');
  await page.waitForSelector('[role=img] :is(canvas, svg)');
  expect(await texts('[role=alert]')).toEqual([]);
});
