import { describe, expect, test } from 'vitest';
import { STAR } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually } from '../../../test/workbench-page.ts';

const field = (hierarchy, level) => ({ hierarchy: `[${hierarchy}]`, levels: [`[${hierarchy}].[${level}]`] });
const VIEW = { measures: ['[Measures].[Units]'], rows: [field('Store', 'Region')], columns: [field('Time', 'Year')] };

/** The chips and buttons whose words are cut, or which reach beyond the window. */
function cutOff(page) {
  return page.locator('.chip .text, .header .button, .toolbar .button, .status .button').evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        return width === 0 || left < 0 || right > innerWidth || element.scrollWidth > element.clientWidth + 1;
      })
      .map(({ textContent, ariaLabel }) => ariaLabel ?? textContent),
  );
}

describe.skipIf(hasNoBrowser)('narrow windows', { timeout: 120_000 }, () => {
  const { open, sql } = useWorkbench();

  test("a click anywhere on a field's name is the field's, and chips keep their words at every width", async () => {
    const { page, row } = await open(VIEW, { viewport: { width: 800, height: 900 } });
    await row('Europe').waitFor();
    const names = await page.locator('.tree-row.dimension > .text').all();
    const longest = names[(await Promise.all(names.map((name) => name.textContent()))).reduce(indexOfLongest, 0)];
    const { x, y, width, height } = await longest.boundingBox();
    const end = { x: x + width - 2, y: y + height / 2 };
    await page.mouse.move(end.x, end.y);
    expect(await page.evaluate(({ x, y }) => document.elementFromPoint(x, y).className, end)).toBe('text');

    for (const width of [1100, 800, 720, 500, 390, 320]) {
      await page.setViewportSize({ width, height: 800 });
      expect([width, await cutOff(page)]).toEqual([width, []]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });

  test('a view is built, filtered and drilled on a phone, by touch', async () => {
    const phone = { viewport: { width: 390, height: 844 }, context: { hasTouch: true, isMobile: true } };
    const { page, field, row, button, rows } = await open({ measures: VIEW.measures, totals: false }, phone);
    await button('Fields').tap();
    await field('Store').getByTitle('Add to rows').tap();
    await field('Channel').getByTitle('Add to filters').tap();
    await page.getByRole('dialog').getByRole('treeitem', { name: 'Online' }).tap();
    await button('Apply').tap();
    await button('Fields').tap();
    await row('Europe').tap();
    const [[units]] = await sql(`SELECT sum(quantity)::int FROM ${STAR} WHERE channel = 'Online' AND country = 'UK'`);
    await eventually(rows).toContainEqual(['UK', String(units)]);
    expect(await cutOff(page)).toEqual([]);

    await page.getByRole('gridcell').first().tap();
    await button('Show rows').tap();
    await page.getByRole('dialog').getByRole('table').waitFor();
    await button('Close').tap();

    await button('Store Region').tap();
    await page.getByRole('menuitem', { name: 'Move to columns' }).tap();
    await page.getByRole('columnheader', { name: 'Americas' }).waitFor();
  });
});

function indexOfLongest(longest, text, index, texts) {
  return text.length > texts[longest].length ? index : longest;
}
