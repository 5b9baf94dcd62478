// Every screen of the page, checked by axe in both themes. With CUBEWRIGHT_TEST_PICTURES set to a folder, it also
// takes pictures of them, at the widths of a laptop, a tablet and a phone, for someone to look through.
import { join } from 'node:path';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../test/use-workbench.ts';
import { linkOf } from '../../test/workbench-page.ts';

const { CUBEWRIGHT_TEST_PICTURES: pictures, CUBEWRIGHT_TEST_SCREENS: only = '' } = process.env;

/** `checked` matches the screens that axe looks at. Most are the same at every width. */
const DEVICES = [
  { viewport: { width: 1280, height: 800 }, checked: /./ },
  { viewport: { width: 390, height: 844 }, context: { hasTouch: true, isMobile: true }, checked: /^(table|fields)$/ },
  { viewport: { width: 800, height: 900 }, checked: /^table$/ },
];

const field = (hierarchy, level) => ({ hierarchy: `[${hierarchy}]`, levels: [`[${hierarchy}].[${level}]`] });
const PIVOT = {
  measures: ['[Measures].[Revenue]', '[Measures].[Margin]'],
  rows: [{ ...field('Product', 'Department'), expanded: ['[Product].[Guitars]'] }],
  columns: [field('Time', 'Year')],
};
const WARNED = `WITH MEMBER [Measures].[Growth] AS [Measures].[Units] - ([Measures].[Units], [Time].PrevMember)
SELECT [Measures].[Growth] ON 0, [Store].Children ON 1 FROM [Sales] WHERE {[Time].[2024], [Time].[2025]}`;

const DRAWN = '.result :is(canvas, .figures)';
const menuItem = (text) => `[role=menu] >> text=${text}`;
const chip = (text) => `.chip >> text="${text}"`;
const button = (name) => `role=button[name="${name}"]`;
const FILTER = [chip('Time'), menuItem('Filter…')];

/** Each is a view, what to click and type in it, and what then shows that the screen is there. */
const SCREENS = {
  table: { clicks: ['.cell >> nth=0'], shows: '.selection' },
  'measure-menu': { clicks: [chip('Revenue')], shows: '[role=menu]' },
  'field-menu': { clicks: [chip('Product')], shows: '[role=menu]' },
  'show-as': { clicks: [chip('Revenue'), menuItem('Show as')], shows: 'dialog form' },
  top: { clicks: [chip('Product'), menuItem('Top or bottom')], shows: 'dialog form' },
  formula: { clicks: [button('New measure from a formula')], shows: 'dialog form' },
  'filter-members': { clicks: [...FILTER, 'dialog >> text="2024"'], shows: 'dialog [aria-checked=true]' },
  'filter-search': { clicks: FILTER, types: 'Oct', shows: 'dialog [role=treeitem] >> text=Oct' },
  'filter-dates': { clicks: [...FILTER, button('Dates')], shows: 'dialog form' },
  'filter-text': { clicks: [...FILTER, button('Text')], shows: 'dialog form' },
  'filter-value': { clicks: [...FILTER, button('Value')], shows: 'dialog form' },
  rows: { clicks: ['.cell >> nth=0', button('Show rows')], shows: 'dialog table' },
  export: { clicks: [button('Export')], shows: '[role=menu]' },
  'saved-views': { clicks: [button('Saved views')], shows: '.saved-name' },
  delete: { clicks: [button('Saved views'), button('Change Guitars'), menuItem('Delete')], shows: '.question' },
  account: { clicks: [button('Ada')], shows: '[role=menu]' },
  bars: { view: { display: 'bar' }, shows: DRAWN },
  lines: { view: { display: 'line' }, shows: DRAWN },
  'heat-map': { view: { display: 'heatmap' }, shows: DRAWN },
  stacked: { view: { display: 'stacked' }, shows: DRAWN },
  scatter: { view: { display: 'scatter' }, shows: DRAWN },
  figures: { view: { display: 'figures' }, shows: DRAWN },
  colours: { clicks: [chip('Margin'), menuItem('Colour scale')], shows: '.cell[style*=background]' },
  empty: { view: { measures: [] }, shows: 'text=Choose a measure' },
  notes: { view: { rows: [...PIVOT.rows, field('Gone', 'Gone')] }, shows: '.view-notes' },
  failure: { view: { mdx: 'SELECT [Measures].[Unit] ON 0 FROM [Sales]' }, shows: '.failure' },
  mdx: { view: { mdx: WARNED }, clicks: [button('MDX')], shows: '.cm-content' },
  plan: { view: { mdx: WARNED }, clicks: [button('Plan')], shows: '.plan' },
  timings: { view: { mdx: WARNED }, clicks: [button('Timings')], shows: '.timings' },
  notices: { view: { catalog: 'Troubled' }, clicks: [button('MDX')], shows: 'text=doubt' },
};

/** Only a phone has it. */
const FIELDS = { clicks: [button('Fields')], shows: '.sidebar' };

describe.skipIf(hasNoBrowser)('every screen', { timeout: 900_000 }, () => {
  const { open, serve, catalogs, call } = useWorkbench();

  async function serveScreens() {
    const now = new Date();
    const status = { schemaLoadedAt: now, dataLoadedAt: now, changedAt: now };
    const trouble = {
      failure: { since: now, reason: 'CONFIG_DATA_FILE: sales.csv, line 812: a row has 9 columns, and the heading 8.' },
      doubts: ['sales.csv: Kept as data: line 5. If it is a total of other rows, they count twice.'],
    };
    const options = {
      catalogs: { Larkspur: catalogs.Larkspur, Troubled: catalogs.Larkspur },
      identify: () => ({ name: 'Ada', maySeeSql: true, mayPublish: true, signOutUrl: 'sign-out' }),
      statusOf: (catalog) => (catalog === 'Troubled' ? { ...status, ...trouble } : status),
      savedViews: { folder: temporaryFolder() },
    };
    const view = { version: 2, catalog: 'Larkspur', cube: 'Sales' };
    await call('views/add', { body: { name: 'Guitars', view }, options });
    await call('views/add', {
      body: { name: 'Margin by region and quarter, for the board', view, sharing: 'link' },
      options,
    });
    return serve(options);
  }

  test.each(DEVICES)('has no serious fault at $viewport.width pixels', async ({ checked, ...device }) => {
    const { width } = device.viewport;
    const { page } = await open(PIVOT, { ...device, at: await serveScreens() });
    await page.evaluate(axe.source);
    const screens = Object.entries(device.context ? { ...SCREENS, fields: FIELDS } : SCREENS).filter(
      ([name]) => new RegExp(only).test(name) && (pictures !== undefined || checked.test(name)),
    );

    const faults = [];
    for (const [name, screen] of screens) {
      await show(page, screen).catch((error) => faults.push(`${name} is not shown: ${error.message}`));
      if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width) faults.push(`${name} is too wide`);
      for (const theme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' });
        await page.locator(`html[data-theme=${theme}]`).waitFor();
        if (pictures)
          await page.screenshot({ path: join(pictures, `${width}-${name}-${theme}.png`), animations: 'disabled' });
        if (checked.test(name))
          faults.push(...(await seriousFaults(page, theme)).map((fault) => `${name}, ${theme}: ${fault}`));
      }
      while ((await page.locator('dialog').count()) > 0) await page.keyboard.press('Escape');
    }
    expect(faults).toEqual([]);
  });
});

async function show(page, { view, clicks = [], types, shows }) {
  await page.evaluate((link) => location.assign(link), linkOf({ ...PIVOT, ...view }));
  for (const selector of clicks) await page.locator(selector).last().click();
  if (types) await page.locator('dialog input').first().fill(types);
  await page.locator(shows).first().waitFor();
  await page.locator('.result[aria-busy=false]').waitFor();
}

async function seriousFaults(page, theme) {
  // The themes differ only in their colours.
  const options = { resultTypes: ['violations'], ...(theme === 'dark' && { runOnly: ['color-contrast'] }) };
  const { violations } = await page.evaluate((options) => window.axe.run(options), options);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes: [node] }) => `${id} at ${node.target}. ${node.any[0]?.message ?? ''}`);
}
