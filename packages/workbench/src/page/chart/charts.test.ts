import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { ODD_NAMES, STAR } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually, linkOf } from '../../../test/workbench-page.ts';

const UNITS = '[Measures].[Units]';
const field = (hierarchy, level, rest = {}) => ({
  hierarchy: `[${hierarchy}]`,
  levels: [`[${hierarchy}].[${level}]`],
  ...rest,
});
const [MONTH, CHANNEL] = [field('Time', 'Month'), field('Channel', 'Channel')];
const viewport = { width: 1280, height: 800 };

async function picture(page, format) {
  await page.getByLabel('Save as a picture').first().click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: format }).click(),
  ]);
  return readFile(await download.path());
}

const textsIn = (svg) => [...String(svg).matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);

/** From now on, notes each text that is painted on the page's chart, with the middle of its place and its size. */
const watchPainting = (page) =>
  page.evaluate(() => {
    const prototype = CanvasRenderingContext2D.prototype;
    const { fillText, clearRect } = prototype;
    window.painted = [];
    prototype.clearRect = function (...box) {
      window.painted = [];
      clearRect.apply(this, box);
    };
    prototype.fillText = function (text, x, y) {
      const point = this.getTransform().transformPoint({ x, y });
      window.painted.push({ text, x: point.x, y: point.y, width: this.measureText(text).width });
      fillText.call(this, text, x, y);
    };
  });

describe.skipIf(hasNoBrowser)('charts', { timeout: 240_000 }, () => {
  const { open, sql } = useWorkbench();
  const titles = (page) => eventually(() => page.locator('figcaption h2').allTextContents());

  test('run along time whatever the shelves and the sort, with labels that fit, and are saved as pictures', async () => {
    const sorted = { ...MONTH, sort: { measure: UNITS, descending: true } };
    const choices = [{ member: '[Store].[Europe]', caption: 'Europe' }];
    const view = { measures: [UNITS], rows: [sorted, CHANNEL], filters: [{ hierarchy: '[Store]', choices }] };
    const { page, button } = await open(view, { viewport });
    const months = (
      await sql(
        `SELECT strftime(min(day_date), '%b %Y') FROM ${STAR} WHERE region = 'Europe' GROUP BY year_number, month_number ORDER BY min(day_date)`,
      )
    ).flat();
    const painted = (pattern) =>
      page.evaluate(() => window.painted).then((all) => all.filter(({ text }) => pattern.test(text)));
    const monthsPainted = async () =>
      (await painted(/ 202\d$/)).sort((a, b) => a.x - b.x || a.y - b.y).map(({ text }) => text);
    await watchPainting(page);

    await button('Lines').click();
    await titles(page).toEqual(['Units by Month and Channel']);
    const texts = textsIn(await picture(page, 'svg'));
    expect(texts).toEqual(expect.arrayContaining(['Online', 'Phone', 'Shop', 'Store: Europe', 'Totals are left out.']));
    const named = texts.filter((text) => months.includes(text));
    expect([named.length > 5, named]).toEqual([true, months.filter((month) => named.includes(month))]);
    const png = await picture(page, 'png');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.length > 50_000]).toEqual(['PNG', 2200, true]);

    await button('Table').click();
    await button('Swap axes').click();
    await page.getByRole('columnheader', { name: 'Online' }).first().waitFor();
    await button('Bars').click();
    await eventually(monthsPainted).toEqual(months);

    await button('Heat map').click();
    await eventually(async () => (await painted(/^\d+$/)).length).toBeGreaterThan(50);
    const values = await painted(/^\d+$/);
    const overlaps = (a, b) => a !== b && Math.abs(a.y - b.y) < 12 && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
    expect(values.filter((a) => values.some((b) => overlaps(a, b)))).toEqual([]);
    const isWhole = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (each) => each.charCodeAt(0))]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        // The last cell, above its value.
        return context.getImageData(image.width - 50, image.height - 160, 1, 1).data[0] < 255;
      },
      (await picture(page, 'png')).toString('base64'),
    );
    expect(isWhole).toBe(true);

    // Where values have no room they are left to the tooltip, and bars lie down to keep their names.
    await page.setViewportSize({ width: 390, height: 800 });
    await eventually(async () => (await painted(/^\d+$/)).length).toBe(2);
    await button('Bars').click();
    await eventually(monthsPainted).toEqual(months);
  });

  test('keep levels apart, stack only what adds up, and show points and figures in the locale', async () => {
    const year = field('Time', 'Year', { expanded: ['[Time].[2023]', '[Time].[2025]'] });
    const view = { measures: [UNITS], rows: [year], display: 'line' };
    const { page, button } = await open(view, { viewport, context: { locale: 'de-DE' } });
    await titles(page).toEqual(['Units by Year', 'Units by Quarter']);
    await page.getByText('4 periods that the table lacks are left blank.').waitFor();
    await button('Scatter').click();
    await page.getByText('needs two measures').waitFor();

    const measures = [UNITS, '[Measures].[Margin]'];
    await page.evaluate(
      (hash) => (location.hash = hash),
      linkOf({ measures, rows: [field('Time', 'Year'), CHANNEL], display: 'stacked' }),
    );
    await page.getByRole('img', { name: 'Stacked bars of Units by Year and Channel' }).waitFor();
    await page.getByRole('img', { name: 'Bar chart of Margin' }).waitFor();
    await page.getByText('Not stacked: Margin').waitFor();
    await button('Scatter').click();
    await titles(page).toEqual(['Margin against Units, by Channel and Year']);
    expect(textsIn(await picture(page, 'svg'))).toContainEqual(expect.stringMatching(/^\d+(,\d+)?\s%$/));

    await button('Figures').click();
    const [[units]] = await sql('SELECT sum(quantity)::int FROM sales');
    await eventually(() => page.locator('.headline dd').first().textContent()).toBe(units.toLocaleString('de-DE'));
    expect(textsIn(await picture(page, 'svg'))).toContain(units.toLocaleString('de-DE'));

    const odd = {
      catalog: 'Odd',
      cube: 'Names',
      measures: ['[Measures].[Amount]'],
      rows: [field('Name', 'Name')],
      display: 'bar',
    };
    await page.evaluate((hash) => (location.hash = hash), linkOf(odd));
    await titles(page).toEqual(['Amount by Name']);
    const drawn = await page.evaluate(
      (svg) =>
        [
          ...new DOMParser()
            .parseFromString(svg.replace(/<style.*<\/style>| style="[^"]*"/gs, ''), 'image/svg+xml')
            .querySelectorAll('text, img, parsererror'),
        ].map((each) => each.tagName === 'text' && each.textContent),
      String(await picture(page, 'svg')),
    );
    expect(drawn).not.toContain(false);
    expect(drawn.join(' ')).toContain(ODD_NAMES[0]);
  });
});
