import { describe, expect, test } from 'vitest';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually, linkOf } from '../../../test/workbench-page.ts';

const BY_REGION = { measures: ['[Measures].[Units]'], rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }] };

describe.skipIf(hasNoBrowser)('going back', { timeout: 120_000 }, () => {
  const { open } = useWorkbench();

  test('Back and Forward walk the views, after a reload too, and Ctrl+Z works after a checkbox', async () => {
    const { page, row, button } = await open(BY_REGION);
    const headings = () => eventually(() => page.locator('[aria-busy=false] [role=rowheader]').allTextContents());
    const regions = ['Americas', 'Asia Pacific', 'Europe'];
    await page.getByLabel('Totals').uncheck();
    await headings().toEqual(regions);
    await page.keyboard.press('Control+z');
    await headings().toEqual([...regions, 'Total']);
    await page.keyboard.press('Control+Shift+z');
    await row('Europe').click();
    await headings().toContain('UK');

    await page.goBack();
    await headings().toEqual(regions);
    expect(await button('Redo').isEnabled()).toBe(true);
    await page.goForward();
    await headings().toContain('UK');

    await page.reload();
    await headings().toContain('UK');
    await page.goBack();
    await headings().toEqual(regions);

    // A link that is not written as the page writes it must not be a trap for Back.
    await page.evaluate((link) => location.assign(link), linkOf({ ...BY_REGION, hideEmpty: true }));
    await headings().toContain('Total');
    await page.goBack();
    await headings().toEqual(regions);
  });

  test("another cube's tree opens beside the view, which stays until something in it is chosen", async () => {
    const { page, field, row } = await open(BY_REGION);
    await row('Europe').waitFor();
    const address = page.url();
    await field('Returns Larkspur').click();
    await field('Refunds').waitFor();
    expect([page.url(), await page.getByRole('heading', { level: 1 }).textContent()]).toEqual([address, 'Sales']);

    await field('New view of Returns').click();
    await page.getByRole('heading', { name: 'Returns' }).waitFor();
    await page.goBack();
    await row('Europe').waitFor();
  });

  test('after a damaged link, the address and Copy link hold the view, and the banner leaves with it', async () => {
    const { page, row, button } = await open(BY_REGION, {
      context: { permissions: ['clipboard-read', 'clipboard-write'] },
    });
    await row('Europe').waitFor();
    const address = page.url();
    await page.evaluate((link) => location.assign(link), address.slice(0, -9));
    await page.getByRole('alert').getByText('damaged').waitFor();
    expect(page.url()).toBe(address);
    await button('Copy link').click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(address);
    await row('Europe').click();
    await page.getByRole('alert').waitFor({ state: 'detached' });

    // As on a page that is served without TLS.
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await button('Copy link').click();
    expect(await page.getByRole('dialog').getByRole('textbox').inputValue()).toBe(page.url());
  });
});
