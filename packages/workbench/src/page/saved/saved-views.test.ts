import { describe, test } from 'vitest';
import { STAR, temporaryFolder } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually } from '../../../test/workbench-page.ts';

const BY_REGION = { measures: ['[Measures].[Units]'], rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }] };
const NAME = '<b>Units</b> by region';

describe.skipIf(hasNoBrowser)('saved views', { timeout: 120_000 }, () => {
  const { open, serve, sql } = useWorkbench();

  test("are saved, replaced, shared under the opener's role, renamed and deleted", async () => {
    const at = serve({ savedViews: { folder: temporaryFolder() } });
    const context = { permissions: ['clipboard-read', 'clipboard-write'] };
    const { page, button, row } = await open(BY_REGION, { at, context });
    const title = (name) => page.getByRole('heading', { level: 1, name, exact: true }).waitFor();
    const listed = () => eventually(() => page.locator('.saved-name > .text').allTextContents());
    async function choose(name, item) {
      await button(`Change ${name}`).click();
      await page.getByRole('menu').getByText(item).click();
    }

    await button('Saved views').click();
    await page.getByLabel('Save this view as').fill(NAME);
    await button('Save').click();
    await title(NAME);
    await row('Europe').click();
    await page.reload();
    await page.getByText('Edited').waitFor();

    await button('Saved views').click();
    await page.getByLabel('Who may open it').selectOption('Anyone with the link');
    await button('Replace').click();
    await page.getByText('Edited').waitFor({ state: 'detached' });
    await listed().toEqual([NAME]);
    await button(`Copy the link to ${NAME}`).click();
    await page.getByText('The link is copied.').waitFor({ state: 'attached' });
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

    const other = await open(hash, { at, role: 'Europe Manager' });
    const [[units]] = await sql(`SELECT format('{:,}', sum(quantity)::int) FROM ${STAR} WHERE region = 'Europe'`);
    await eventually(other.rows).toContainEqual(['Total', units]);
    await other.row('UK').waitFor();
    await other.page.getByRole('heading', { name: NAME }).waitFor();

    await choose(NAME, 'Rename');
    await page.getByLabel('New name').fill('Regions');
    await page.keyboard.press('Enter');
    await listed().toEqual(['Regions']);
    await button('Close').click();
    await title('Regions');

    await button('Remove Store').click();
    await button('Saved views').click();
    await page.locator('.saved-name').click();
    await row('UK').waitFor();

    await button('Saved views').click();
    await choose('Regions', 'Delete');
    await button('Delete').click();
    await listed().toEqual([]);
    await button('Close').click();
    await title('Sales');
    await other.page.evaluate((link) => location.assign(link), hash);
    await other.page.getByRole('alert').getByText('no such saved view').waitFor();
    await other.row('UK').waitFor();
  });
});
