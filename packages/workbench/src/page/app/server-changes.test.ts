import { join } from 'node:path';
import { openLocalCopy } from '@cubewright/rolap/local-copy';
import { describe, expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually } from '../../../test/workbench-page.ts';

const BY_REGION = { measures: ['[Measures].[Units]'], rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }] };
const TAKINGS = { catalog: 'Till', cube: 'Till', measures: ['[Measures].[Takings]'] };

const tillSchema = (more = '') => `<Schema name="Till"><Cube name="Till"><Table name="till"/>
  <Measure name="Takings" column="amount" aggregator="sum" formatString="Currency"/>${more}</Cube></Schema>`;

/** Waits for something that a check of the server brings, and has the page check without its usual pause. */
function afterCheck(page, locator) {
  return eventually(async () => {
    await page.evaluate(() => dispatchEvent(new Event('online')));
    return locator.isVisible();
  }).toBe(true);
}

describe.skipIf(hasNoBrowser)('what changes behind the page', { timeout: 120_000 }, () => {
  const { open, serve, engineOf, sql, database } = useWorkbench();

  async function serveTill(user) {
    await sql('CREATE OR REPLACE TABLE till AS SELECT 1234.5 AS amount');
    const catalogs = { Till: await engineOf(tillSchema()) };
    const loadedAt = new Date('2025-03-04T07:15:00Z');
    const status = { schemaLoadedAt: loadedAt, dataLoadedAt: loadedAt, changedAt: loadedAt };
    const at = serve({ catalogs, identify: () => user, statusOf: () => status });
    return { at, catalogs, status };
  }

  test("writes numbers and dates in the browser's locale, and keeps the currency", async () => {
    const { at } = await serveTill({});
    const context = { locale: 'de-DE', timezoneId: 'Europe/Berlin' };
    const { page } = await open(TAKINGS, { at, context });
    expect(await page.getByRole('gridcell').textContent()).toBe('1.234,50\u00a0$');
    await page.getByText('Data loaded 04.03.2025, 08:15').waitFor();
  });

  test('refreshes, and tells of changed data, a changed schema, a failed reload and doubts', async () => {
    const user = { mayRefresh: true };
    const { at, catalogs, status } = await serveTill(user);
    const { page, button, field } = await open(TAKINGS, { at });
    const cell = (name) => page.getByRole('gridcell', { name }).waitFor();
    await cell('$1,234.50');
    await sql('UPDATE till SET amount = 20');
    await button('Refresh').click();
    await cell('$20.00');

    await sql('UPDATE till SET amount = 30');
    await catalogs.Till.cache.flush();
    status.changedAt = new Date();
    // This one comes by the page's own timer.
    await page.getByText('The data may have changed').waitFor();
    await cell('$20.00');
    await button('Update').click();
    await cell('$30.00');
    expect(await page.getByText('The data may have changed').count()).toBe(0);

    catalogs.Till = await engineOf(tillSchema('<Measure name="Sales" column="amount" aggregator="count"/>'));
    status.schemaLoadedAt = status.changedAt = new Date();
    await afterCheck(page, field('Sales'));
    await page.getByText('The schema has changed').waitFor();

    status.failure = { since: new Date(), reason: 'till.csv, line 8' };
    status.doubts = ['Kept as data: "Sum".'];
    await afterCheck(page, page.getByText('these numbers are from older ones'));
    await page.getByText('1 doubt about how it read').waitFor();
    expect(await page.locator('main').textContent()).not.toMatch(/till\.csv|Kept as data/);
    user.maySeeSql = true;
    await afterCheck(page, page.getByText('till.csv, line 8'));
    await page.getByText('Kept as data: "Sum".').waitFor();

    status.failure = undefined;
    status.localCopy = { isRefreshing: false, failure: { at: new Date().toISOString(), message: 'The disk is full.' } };
    await afterCheck(page, page.locator('.notices', { hasNotText: 'older ones', hasText: 'The disk is full.' }));
  });

  test('gives the time of the local copy that answered, after a refresh too', async () => {
    const { at, catalogs } = await serveTill({ mayRefresh: true });
    const path = join(temporaryFolder(), 'till.duckdb');
    const localCopy = await openLocalCopy({ schema: tillSchema(), database: database(), path });
    onTestFinished(() => localCopy.close());
    await localCopy.refresh();
    catalogs.Till = await engineOf(tillSchema(), { localCopy });
    const { page, button } = await open(TAKINGS, { at });
    await Promise.all([page.waitForResponse('**/refresh'), button('Refresh').click()]);
    const time = page.getByText('Local copy of').locator('time');
    expect(await time.getAttribute('datetime')).toBe(localCopy.state().asOf);
  });

  test('goes on without the permission to see SQL, follows a narrowed role, and signs out', async () => {
    let user = { name: 'ada', maySeeSql: true, signOutUrl: 'sign-out' };
    const at = serve({
      identify(request) {
        if (request.url.endsWith('/sign-out') && request.method === 'POST') return Response.json({ location: 'gone' });
        return request.url.endsWith('/gone') ? new Response('Signed out') : user;
      },
    });
    const { page, row, field, button } = await open(BY_REGION, { at });
    await field('Returns Larkspur').waitFor();
    await button('MDX').click();
    await button('SQL').waitFor();

    // The query comes before the page has learnt of the change.
    await page.route('**/status?*', () => {});
    user = { ...user, maySeeSql: false };
    await row('Europe').click();
    await row('UK').waitFor();
    await page.unrouteAll();

    user = { ...user, catalogs: { Larkspur: { role: 'Europe Manager' } } };
    await afterCheck(page, page.getByText('What you may see has changed'));
    await eventually(() => page.locator('[role=treeitem][aria-level="1"]').allTextContents()).toEqual(['Sales']);
    await row('Americas').waitFor({ state: 'detached' });
    await row('UK').waitFor();
    expect(await button('SQL').count()).toBe(0);

    const signedIn = user;
    user = new Response(null, { status: 401 });
    await afterCheck(page, button('Sign in again'));
    user = signedIn;
    await button('Sign in again').click();
    await row('UK').waitFor();

    await button('ada').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.getByText('Signed out').waitFor();
  });

  test('says that the server is down, and goes on by itself when it is back', async () => {
    const { page, row, button } = await open(BY_REGION);
    await row('Europe').waitFor();
    await page.route('**/*', (route) => route.abort('connectionrefused'));
    await button('Bars').click();
    await button('MDX').click();
    await eventually(() => page.getByText('The server cannot be reached.').count()).toBe(2);
    await page.getByText('The server does not answer').waitFor();
    await page.getByLabel('Totals').uncheck();
    await page.getByText('The query failed').waitFor();

    await page.unrouteAll();
    await afterCheck(page, page.getByRole('img', { name: 'Bar chart' }));
    await page.getByLabel('MDX statement').waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  });
});
