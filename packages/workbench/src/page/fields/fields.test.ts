import { describe, expect, test } from 'vitest';
import { STAR } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually, linkOf } from '../../../test/workbench-page.ts';

const UNITS = '[Measures].[Units]';
const on = (hierarchy, level, rest = {}) => ({
  hierarchy: `[${hierarchy}]`,
  levels: [`[${hierarchy}].[${level}]`],
  ...rest,
});
const keeping = (hierarchy, ...members) => ({
  hierarchy,
  choices: members.map((member) => ({ member, caption: '?' })),
});
const BY_REGION = { measures: [UNITS], rows: [on('Store', 'Region')] };
const ORDERS = { cube: 'Orders', measures: ['[Measures].[Ratings]'] };

/** SQL for a number as the page writes it. */
const whole = (value) => `format('{:,}', (${value})::int)`;
const units = whole('sum(quantity)');
const byRegion = (where) =>
  `SELECT coalesce(region, 'Total'), ${units} FROM ${STAR} WHERE ${where} GROUP BY ROLLUP (region) ORDER BY region NULLS LAST`;

describe.skipIf(hasNoBrowser)('the shelves in a browser', { timeout: 240_000 }, () => {
  const { open: openPage, sql } = useWorkbench();

  async function open(view, options?) {
    const opened = await openPage(view, options);
    const { page } = opened;
    return {
      ...opened,
      /** Opens another view of version 1 in the same page. */
      show: (next) => page.evaluate((hash) => location.assign(hash), linkOf(next)),
      chip: (shelf, name) => opened.shelf(shelf).getByRole('button', { name: new RegExp(`^${name}\\b`) }),
      choose: (name) => page.getByRole('menu').getByText(name).click(),
      select: (name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label }),
      expectChips: (shelf, texts) =>
        eventually(async () =>
          (await opened.shelf(shelf).locator('.chip').allTextContents()).map((text) => text.trim().replace(/\s/g, ' ')),
        ).toEqual(texts),
    };
  }

  test('unticking a member of a kept parent keeps the rest: by search, in a long list, among employees', async () => {
    const { page, field, button, chip, show, expectRows, expectChips } = await open({
      ...BY_REGION,
      filters: [keeping('[Store]', '[Store].[Europe]')],
    });
    async function untick(hierarchy, search, name) {
      await chip('Filters', hierarchy).click();
      await page.getByLabel(`Search ${hierarchy}`).fill(search);
      await field(name).and(page.locator('[aria-checked=true]')).first().click();
      await button('Apply').click();
    }
    await untick('Store', 'germany', 'Germany');
    await expectRows(await sql(byRegion(`region = 'Europe' AND country <> 'Germany'`)));
    await expectChips('Filters', ['Store Europe without Germany']);

    await show({ catalog: 'Odd', cube: 'Large', measures: ['[Measures].[N]'], filters: [{ hierarchy: '[R]' }] });
    await chip('Filters', 'R').click();
    await button('Leave out').click();
    await page.getByLabel('Search R').fill('999');
    await field('999').click();
    await button('Apply').click();
    await expectRows(await sql('SELECT sum(range)::TEXT FROM range(99900)'));

    const [[head, manager]] = await sql(`SELECT boss.employee_name, e.employee_name FROM employee e
      JOIN employee boss ON boss.employee_id = e.manager_id WHERE boss.manager_id IS NULL ORDER BY e.employee_id`);
    await show({ ...ORDERS, filters: [keeping('[Employee]', `[Employee].[${head}]`)] });
    await untick('Employee', manager, manager);
    await expectRows(
      await sql(`SELECT ${whole('count(rating)')} FROM sales WHERE employee_id NOT IN (SELECT c.employee_id
        FROM employee_closure c JOIN employee m ON m.employee_id = c.manager_id WHERE m.employee_name = '${manager}')`),
    );
  });

  test('a union of roles lists USA beside Europe, and a link opens without what it hides', async () => {
    const { page, field, button, chip, choose, show, expectRows } = await open(
      { ...BY_REGION, totals: false },
      { role: 'Atlantic Manager' },
    );
    const rows = (where) =>
      sql(`SELECT if(country = 'USA', country, region), ${units} FROM ${STAR}
        WHERE (country = 'USA' OR region = 'Europe') AND ${where} GROUP BY 1 ORDER BY 1 DESC`);
    await expectRows(await rows('true'));
    await chip('Rows', 'Store').click();
    await choose('Filter');
    await field('USA').waitFor();
    await field('Europe').locator('.twisty').click();
    await field('UK').click();
    await button('Leave out').click();
    await button('Apply').click();
    await expectRows(await rows(`country <> 'UK'`));

    await show({
      measures: ['[Measures].[Gone]', UNITS],
      rows: [on('Store', 'Region', { expanded: ['[Store].[Asia Pacific]'] }), on('Weather', 'Sky')],
      filters: [
        keeping('[Store]', '[Store].[Europe].[UK]', '[Store].[Asia Pacific].[Japan]'),
        keeping('[Channel]', '[Channel].[Post]'),
      ],
      totals: false,
    });
    await expectRows(await rows(`country = 'UK'`));
    const notes = await page.getByRole('status', { name: 'Notes' }).textContent();
    expect(notes).toMatch(/gone, or hidden from you.*Gone, Asia Pacific, Weather.*Channel is no longer filtered/);
  });

  test('a top N ranks the level that is open, and a sort says what it goes by', async () => {
    const guitars = {
      ...on('Product', 'Department'),
      levels: ['Department', 'Category', 'Brand', 'Product'].map((name) => `[Product].[${name}]`),
    };
    const { page, row, column, button, chip, choose, show, expectRows, expectChips } = await open(
      { measures: [UNITS], rows: [guitars], filters: [keeping('[Product]', '[Product].[Guitars]')] },
      { viewport: { width: 1366, height: 1400 } },
    );
    await row('Guitars').waitFor();
    await chip('Rows', 'Product').click();
    await choose('Top or bottom');
    await page.getByLabel('How many').fill('5');
    await page.getByRole('combobox', { name: 'Measure' }).selectOption({ label: 'Revenue' });
    await button('Apply').click();
    await expectChips('Rows', ['Product Department – Product, top 5 Product by Revenue']);
    const best = await sql(
      `SELECT product_name FROM ${STAR} WHERE department = 'Guitars' GROUP BY 1 ORDER BY sum(revenue) DESC LIMIT 5`,
    );
    const products = page.locator('[aria-busy=false] [role=rowheader]:not([aria-expanded]) .text');
    await eventually(async () => (await products.allTextContents()).sort()).toEqual(
      [...best.flat(), 'Total with the rest'].sort(),
    );

    await show({ measures: [UNITS], rows: [on('Store', 'Country')], columns: [on('Time', 'Year')], totals: false });
    await column('2023').waitFor();
    await column('Units').first().click();
    await expectChips('Rows', ['Store Country, sorted by Units in 2023']);
    await chip('Columns', 'Time').click();
    await choose('Filter');
    await page.getByRole('treeitem', { name: '2025' }).click();
    await button('Apply').click();
    await expectChips('Rows', ['Store Country, sorted by Units']);
    await expectRows(
      await sql(
        `SELECT country, ${units} FROM ${STAR} WHERE year_number = 2025 GROUP BY 1 ORDER BY sum(quantity) DESC, min(region), 1`,
      ),
    );
    await button('Remove Units').click();
    await expectChips('Rows', ['Store Country']);
  });

  test('names ragged members, blanks, periods and defaults, and finds members without their accents', async () => {
    const { page, field, row, button, chip, show, expectRows, expectChips } = await open({
      ...ORDERS,
      rows: [on('Geography', 'City')],
    });
    await expectRows(
      await sql(`SELECT coalesce(city, 'Total'), ${whole('count(rating)')} FROM ${STAR} GROUP BY ROLLUP (city)
        ORDER BY city IS NULL, lower(min(country)), min(province), city`),
    );

    await show({
      ...ORDERS,
      rows: [on('Audience', 'Birth Decade')],
      filters: [keeping('[Audience]', '[Audience].[Student]')],
    });
    await row('(blank)').waitFor();

    await show({ cube: 'Targets', measures: ['[Measures].[Target]'], filters: [{ hierarchy: '[Scenario]' }] });
    await expectChips('Filters', ['Scenario Budget (default)']);
    await button('Remove Scenario').click();
    await expectChips('Filters', ['Scenario Budget (default)']);

    const filters = [keeping('[Time]', '[Time].[2024].[Q4].[Oct].[22]'), { hierarchy: '[Customer]' }];
    await show({ measures: [UNITS], rows: [on('Time', 'Day')], filters, hideEmpty: false });
    await expectChips('Filters', ['Time 22 Oct 2024', 'Customer All']);
    await row('22 Oct 2024').waitFor();
    const found = () => page.getByRole('dialog').getByRole('treeitem').locator('.text').allTextContents();
    await chip('Filters', 'Time').click();
    await page.getByLabel('Search Time').fill('Oct 2025');
    await eventually(found).toEqual(['Oct 2025']);
    await button('Cancel').click();
    await chip('Filters', 'Customer').click();
    await page.getByLabel('Search Customer').fill('zoe');
    const zoes = await sql(`SELECT customer_name FROM customer WHERE customer_name LIKE 'Zoë%'`);
    expect(zoes.length).toBeGreaterThan(0);
    await eventually(async () => (await found()).sort()).toEqual(zoes.flat().sort());
    await button('Cancel').click();

    await show({ cube: 'Trends', measures: ['[Measures].[Customers]'], rows: [on('Date', 'Year')], totals: false });
    await field('Period').locator('.twisty').click();
    await field('Year Ago').click();
    await expectRows(
      await sql(
        `SELECT year_number + 1, ${whole('count(DISTINCT customer_id)')} FROM ${STAR} WHERE year_number < 2025 GROUP BY 1 ORDER BY 1`,
      ),
    );
  });

  test('filters by dates, text and value, by touch on a phone', async () => {
    const filters = [{ hierarchy: '[Time]' }, { hierarchy: '[Store]' }];
    const context = { hasTouch: true, isMobile: true, timezoneId: 'Pacific/Auckland' };
    const { page, button, chip, select, expectRows, expectChips } = await open(
      { ...BY_REGION, filters },
      { viewport: { width: 390, height: 844 }, context },
    );
    async function filter(hierarchy, tab, fill) {
      await chip('Filters', hierarchy).tap();
      await button(tab).tap();
      await fill();
      const { x, width } = await page.getByRole('dialog').boundingBox();
      expect([x >= 0, x + width <= 390]).toEqual([true, true]);
      await button('Apply').tap();
    }

    await filter('Time', 'Dates', async () => {
      await page.getByLabel('From', { exact: true }).fill('2024-02-10');
      await page.getByLabel('To', { exact: true }).fill('2024-01-05');
      await page.getByText('The range ends before it begins.').waitFor();
      await page.getByLabel('To', { exact: true }).fill('2025-01-05');
    });
    await expectRows(await sql(byRegion(`day_date BETWEEN '2024-02-10' AND '2025-01-05'`)));

    // It is 15 May in Auckland.
    await page.clock.setFixedTime('2025-05-14T20:00:00Z');
    await filter('Time', 'Dates', () => select('Range', 'The last few…'));
    const recent = `day_date BETWEEN '2025-04-16' AND '2025-05-15'`;
    await expectRows(await sql(byRegion(recent)));

    await filter('Store', 'Text', async () => {
      await select('Keep each', 'Country');
      await page.getByRole('textbox', { name: 'Text' }).fill('A');
    });
    await filter('Store', 'Value', async () => {
      await select('Keep each', 'Store');
      await page.getByRole('spinbutton', { name: 'Value' }).fill('5');
    });
    await expectRows(
      await sql(
        byRegion(`${recent} AND country ILIKE '%a%' AND store_id IN
          (SELECT store_id FROM ${STAR} WHERE ${recent} GROUP BY 1 HAVING sum(quantity) > 5)`),
      ),
    );
    await expectChips('Filters', [
      'Time last 30 days (Apr 16 – May 15, 2025)',
      'Store Country contains “A”; Store with Units above 5',
    ]);
  });

  test('shows a measure as a share, adds a formula and colours, and keeps the focus', async () => {
    const { page, button, chip, choose, select, expectRows, expectChips } = await open({ ...BY_REGION, totals: false });
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
    await chip('Measures', 'Units').press('Enter');
    await page.keyboard.press('Enter');
    await select('Show as', '% of total');
    await page.getByLabel('Add it beside').check();
    await button('Apply').press('Enter');

    await button('New measure from a formula').press('Enter');
    await page.getByRole('textbox', { name: 'Name' }).fill('Basket');
    await page.getByRole('textbox', { name: 'Formula' }).fill('Units / [Ordrs]');
    await button('Apply').click();
    await page.getByRole('dialog').getByRole('alert').getByText('[Ordrs]').waitFor();
    await page.getByRole('textbox', { name: 'Formula' }).fill('Units / ');
    await page.getByRole('dialog').getByRole('button', { name: 'Orders' }).click();
    await select('Format', 'Two decimals');
    await button('Apply').click();
    await expectRows(
      await sql(`SELECT region, ${units}, format('{:.1f}%', 100 * sum(quantity) / sum(sum(quantity)) OVER ()),
        format('{:.2f}', sum(quantity) / count(DISTINCT order_id)) FROM ${STAR} GROUP BY 1 ORDER BY 1`),
    );

    await button('Units').click();
    await choose('Colour scale');
    const strengths = (column) =>
      page
        .locator(`[data-place$=" ${column}"]`)
        .evaluateAll((cells) => cells.map(({ style }) => Number(/(\d+)%/.exec(style.backgroundColor)?.[1] ?? -1)));
    const sums = (await sql(`SELECT sum(quantity)::int FROM ${STAR} GROUP BY region ORDER BY region`)).flat();
    const [least, most] = [Math.min(...sums), Math.max(...sums)];
    await eventually(() => strengths(0)).toEqual(sums.map((sum) => Math.round((40 * (sum - least)) / (most - least))));
    expect(await strengths(1)).toEqual([-1, -1, -1]);

    await button('Units').press('Enter');
    await choose('Move later');
    await expectChips('Measures', ['Units, % of total', 'Units', 'Basket']);
    expect(await focused()).toBe('Units');
    await page.keyboard.press('Delete');
    await eventually(focused).toBe('Basket');
    await chip('Rows', 'Store').press('Enter');
    await choose('Move to columns');
    await eventually(focused).toBe('Store Region');
    await page.keyboard.press('Delete');
    await eventually(focused).toBe('Columns');

    await page.getByLabel('Search fields').fill('quarter');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Shift+C']) await page.keyboard.press(key);
    await expectChips('Columns', ['Time Quarter']);
  });
});
