import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { ODD_NAMES, STAR } from '../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../test/use-workbench.ts';
import { eventually, linkOf } from '../../test/workbench-page.ts';

const UNITS = '[Measures].[Units]';
const field = (hierarchy, level) => ({ hierarchy: `[${hierarchy}]`, levels: [`[${hierarchy}].[${level}]`] });
const BY_REGION = { measures: [UNITS], rows: [field('Store', 'Region')] };
const BY_REGION_AND_YEAR = { ...BY_REGION, columns: [field('Time', 'Year')], totals: false };

/** SQL for the units as the page writes them. */
const units = (where = 'true') => `format('{:,}', sum(quantity) FILTER (${where})::int)`;
const unitsByYear = [2023, 2024, 2025].map((year) => units(`year_number = ${year}`));
const byRegion = (where = 'true') =>
  `SELECT coalesce(region, 'Total'), ${units()} FROM ${STAR} WHERE ${where} GROUP BY ROLLUP (region) ORDER BY region NULLS LAST`;

describe.skipIf(hasNoBrowser)('the page in Chromium', { timeout: 120_000 }, () => {
  const { open, address, sql, events } = useWorkbench();

  test('shows the warnings of a result, and of the rows behind a cell', async () => {
    const mdx = `WITH MEMBER [Measures].[Growth] AS ${UNITS} - (${UNITS}, [Time].PrevMember)
      SELECT [Measures].[Growth] ON 0, [Store].Children ON 1 FROM [Sales] WHERE {[Time].[2024], [Time].[2025]}`;
    const { page } = await open({ mdx });
    await page.getByRole('status', { name: 'Warnings' }).getByText('MDX_COMPOUND_CURRENT_MEMBER').waitFor();
    await page.getByRole('gridcell').first().dblclick();
    await page.getByRole('dialog').getByText('MDX_ROWS_NOT_THE_CELL').waitFor();
  });

  test('opens on a first view, and builds a pivot by dragging', async () => {
    const { page, field, shelf, button, expectRows } = await open();
    const revenue = ['year_number = 2023', 'year_number = 2024', 'year_number = 2025', 'true'].map(
      (where) => `format('\${:,}', round(sum(revenue) FILTER (${where}))::int)`,
    );
    await expectRows(
      await sql(
        `SELECT coalesce(department, 'Total'), ${revenue} FROM ${STAR} GROUP BY ROLLUP (department) ORDER BY department NULLS LAST`,
      ),
    );

    await button('Remove Revenue').click();
    await page.getByText('Choose a measure').waitFor();
    await button('Remove Product').click();
    await button('Remove Time').click();
    await field('Units').dragTo(shelf('Measures'));
    await field('Store').dragTo(shelf('Rows'));
    await field('Channel').dragTo(shelf('Columns'));
    const channels = ['Online', 'Phone', 'Shop'].map((name) => units(`channel = '${name}'`));
    await expectRows(
      await sql(
        `SELECT coalesce(region, 'Total'), ${channels}, ${units()} FROM ${STAR} GROUP BY ROLLUP (region) ORDER BY region NULLS LAST`,
      ),
    );

    await page.getByLabel('Totals').uncheck();
    await button('Channel').dragTo(shelf('Rows'), { targetPosition: { x: 40, y: 16 } });
    const nested = await sql(`SELECT channel, region, ${units()} FROM ${STAR} GROUP BY 1, 2 ORDER BY 1, 2`);
    await expectRows(nested.map((row, at) => (row[0] === nested[at - 1]?.[0] ? row.slice(1) : row)));
  });

  test('expands, sorts, ranks and swaps; undoes, redoes and reloads', async () => {
    const { page, row, column, button, expectRows } = await open(BY_REGION_AND_YEAR);
    const quarters = ['Q1', 'Q2', 'Q3', 'Q4'].map((name) => units(`year_number = 2025 AND quarter_name = '${name}'`));
    await row('Europe').click();
    await column('2025').click();
    const expanded =
      await sql(`SELECT coalesce(country, region), ${unitsByYear}, ${quarters} FROM ${STAR} GROUP BY region, ROLLUP (country)
      HAVING country IS NULL OR region = 'Europe' ORDER BY region, country NULLS FIRST`);
    await expectRows(expanded);
    await page.reload();
    await expectRows(expanded);

    await row('Europe').click();
    await column('2025').click();
    const regions = (order) => sql(`SELECT region, ${unitsByYear} FROM ${STAR} GROUP BY 1 ORDER BY ${order}`);
    await expectRows(await regions('1'));
    await column('Units').nth(1).click();
    const sorted = await regions('sum(quantity) FILTER (year_number = 2024) DESC');
    await expectRows(sorted);

    await button('Store Region, sorted by Units in 2024').click();
    await page.getByRole('menuitem', { name: 'Top or bottom' }).click();
    await button('Bottom').click();
    await page.getByLabel('How many').fill('1');
    await button('Apply').click();
    const [least] = await regions('sum(quantity)');
    await expectRows([least]);
    await button('Swap axes').click();
    await expectRows([2023, 2024, 2025].map((year, at) => [year, 'Units', least[at + 1]]));

    await button('Undo').click();
    await page.keyboard.press('Control+z');
    await expectRows(sorted);
    await button('Redo').click();
    await expectRows([least]);
  });

  test('filters from the tree and by search, and says when nothing is left', async () => {
    const { page, field, shelf, button, expectRows } = await open(BY_REGION);
    await field('Store').dragTo(shelf('Filters'));
    await field('Europe').locator('.twisty').click();
    await field('UK').click();
    await page.getByLabel('Search Store').fill('wicker');
    await field('Wicker Park').click();
    await button('Apply').click();
    await expectRows(await sql(byRegion(`country = 'UK' OR store_name = 'Wicker Park'`)));

    await button('Store UK, Wicker Park').click();
    await button('Leave out').click();
    await button('Apply').click();
    await expectRows(await sql(byRegion(`country <> 'UK' AND store_name <> 'Wicker Park'`)));

    await field('Channel').dragTo(shelf('Filters'));
    for (const name of ['Online', 'Phone', 'Shop']) await field(name).click();
    await button('Leave out').click();
    await button('Apply').click();
    await page.getByText('Nothing to show').waitFor();
  });

  test('charts the same result', async () => {
    const { page, button } = await open(BY_REGION_AND_YEAR);
    const of2023 = await sql(`SELECT ${unitsByYear[0]} FROM ${STAR} GROUP BY region ORDER BY region`);
    for (const [display, name, expected] of [
      ['Bars', 'Bar chart', ['2023', ...of2023.flat()]],
      ['Lines', 'Line chart', ['2023', ...of2023.flat()]],
      ['Heat map', 'Heat map', ['Americas', of2023[0][0]]],
    ]) {
      await button(display).click();
      await page
        .getByRole('img', { name })
        .locator('canvas')
        .last()
        .hover({ position: { x: 200, y: 50 } });
      await eventually(() => page.locator('.chart-tooltip :is(h3, b)').allTextContents()).toEqual(expected);
    }
  });

  test('drills through, and exports the pivot and the rows', async () => {
    const { page, button, exported } = await open(BY_REGION_AND_YEAR);
    const facts = `FROM ${STAR} WHERE region = 'Asia Pacific' AND year_number = 2023`;
    const quantities = (await sql(`SELECT quantity ${facts}`)).flat().sort();
    await page.getByRole('gridcell').nth(3).dblclick();
    await eventually(async () =>
      (await page.locator('dialog td:last-child').allTextContents()).map(Number).sort(),
    ).toEqual(quantities);
    const rows = await readSheet(await exported(/xlsx/, page.getByRole('dialog')));
    expect(
      rows
        .slice(1)
        .map((row) => row.at(-1))
        .sort(),
    ).toEqual(quantities);
    await button('Close').click();

    const sums = [2023, 2024, 2025].map((year) => `sum(quantity) FILTER (year_number = ${year})::int`);
    const table = [
      ['Store', '2023 / Units', '2024 / Units', '2025 / Units'],
      ...(await sql(`SELECT region, ${sums} FROM ${STAR} GROUP BY 1 ORDER BY 1`)),
    ];
    expect(await readSheet(await exported(/xlsx/))).toEqual(table);
    expect(String(await exported(/csv/))).toBe(`\ufeff${table.join('\n')}\n`);
  });

  test('edits MDX with completion, help, errors in place, colours and the SQL', async () => {
    const { page, button, expectRows } = await open(BY_REGION);
    await button('MDX').click();
    const editor = page.getByLabel('MDX statement');
    const rewrite = async (text) => {
      await editor.press('Control+a');
      await editor.press('Delete');
      await page.keyboard.insertText(text);
    };
    await eventually(() => editor.locator('.mdx-name').allTextContents()).toContain('[Region]');

    await rewrite('SELECT [Measures].[Unit] ON 0 FROM [Sales]');
    // Closing the pane keeps the draft.
    await button('MDX').dblclick();
    await button('Run').click();
    await page.getByRole('alert').getByText('Did you mean [Units]?').waitFor();
    await eventually(() => editor.locator('.cm-lintRange-error').allTextContents()).toEqual(['[Unit]']);

    await rewrite(
      'WITH MEMBER [Measures].[X] AS [Measures].[Units Returned], FORMAT_STRING = "|0|style=red" SELECT [Measures].[X] ON 0, Head(',
    );
    await page.getByLabel('Function help').getByText('Head(<set>').waitFor();
    await page.keyboard.type('[Store].[Europe].[Ir');
    await page.getByRole('option', { name: '[Ireland]' }).click();
    await page.keyboard.insertText(') ON 1 FROM [Returns]');
    await page.keyboard.press('Control+Enter');
    await expectRows(
      await sql(
        `SELECT country, sum(quantity) FROM ${STAR} WHERE country = 'Ireland' AND outcome = 'Returned' GROUP BY 1`,
      ),
    );
    const [red, green] = await page
      .getByRole('gridcell')
      .evaluate((cell) => getComputedStyle(cell).color.match(/\d+/g).map(Number));
    expect(red).toBeGreaterThan(2 * green);
    await page.getByRole('heading', { name: 'Returns' }).waitFor();
    await page.locator('pre', { hasText: 'Returned' }).first().waitFor();
    await button('Plan').click();
    await page.locator('.plan').getByText('Head', { exact: true }).waitFor();
    await button('Timings').click();
    await page.getByText('Pass 1: evaluating').waitFor();
  });

  test('shows a role only its own', async () => {
    const { page, field, shelf, button, expectRows } = await open(BY_REGION, { role: 'Europe Manager' });
    await expectRows(await sql(byRegion(`region = 'Europe'`)));
    expect(await page.locator('[role=treeitem][aria-level="1"]').allTextContents()).toEqual(['Sales']);
    await field('Store').dragTo(shelf('Filters'));
    await eventually(() => page.getByRole('dialog').getByRole('treeitem').allTextContents()).toEqual(['Europe']);
    await button('Cancel').click();
    await button('MDX').click();
    await page.getByLabel('MDX statement').waitFor();
    expect(await button('SQL').count()).toBe(0);

    await page.goto(address() + linkOf({ cube: 'Orders' }));
    await page.getByText('There is no cube [Orders].').waitFor();
  });

  test('is used by keyboard alone, in either theme', async () => {
    const { page, expectRows } = await open({ measures: [UNITS] });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByRole('gridcell').waitFor();
    await page.getByLabel('Search fields').fill('region');
    await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'r');
    await expectRows(await sql(byRegion()));

    await page.getByRole('grid').focus();
    await press('ArrowLeft', 'Enter');
    const [[country]] = await sql(`SELECT min(country) FROM store WHERE region = 'Americas'`);
    await page.getByRole('rowheader', { name: country }).waitFor();
    await press('ArrowDown', 'ArrowRight', 'Enter');
    await page.getByRole('dialog').getByText(`${country} / Units`).waitFor();
    await press('Escape');
    await eventually(() => page.evaluate(() => document.activeElement.role)).toBe('grid');

    const lightness = () =>
      page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(lightness).toBeLessThan(50);
    await page.getByLabel('Light theme').press('Enter');
    await page.reload();
    await eventually(lightness).toBeGreaterThan(200);
  });

  test('keeps names as text in the grid, a chart and a file', async () => {
    const view = { catalog: 'Odd', cube: 'Names', measures: ['[Measures].[Amount]'], totals: false };
    const sort = { measure: view.measures[0], descending: false };
    const { page, button, expectRows, exported } = await open({ ...view, rows: [{ ...field('Name', 'Name'), sort }] });
    const table = ODD_NAMES.map((name, index) => [name, index + 1]);
    await expectRows(table);
    expect(String(await exported(/csv/))).toContain(`\n'=1+1,2\n'@SUM(A1),3\n`);
    expect((await readSheet(await exported(/xlsx/))).slice(1)).toEqual(table);
    await button('Heat map').click();
    await page
      .locator('canvas')
      .last()
      .hover({ position: { x: 600, y: 60 } });
    await eventually(() => page.locator('.chart-tooltip h3').allTextContents()).toEqual([ODD_NAMES[0]]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('renders a window of 100,000 cells, under headings that stay', async () => {
    const view = { catalog: 'Odd', cube: 'Large', measures: ['[Measures].[N]'], totals: false };
    const { page, rows, row, column, exported } = await open({
      ...view,
      rows: [field('R', 'R')],
      columns: [field('C', 'C')],
    });
    await page.getByText('1,000 rows × 100 columns').waitFor();
    const corner = [(await column('0').boundingBox()).y, (await row('0').boundingBox()).x];
    await page.getByRole('grid').press('Control+End');
    await eventually(async () => (await rows()).at(-1).at(-1)).toBe('99999');
    expect([(await column('99').boundingBox()).y, (await row('999').boundingBox()).x]).toEqual(corner);
    expect(await page.getByRole('gridcell').count()).toBeLessThan(1000);
    // A file of this size is compressed in a worker, which the policy must allow.
    expect((await exported(/xlsx/)).length).toBeGreaterThan(100_000);
  });

  test('cancels a query in the engine', async () => {
    const { page, button } = await open({ catalog: 'Odd', cube: 'Endless', measures: ['[Measures].[N]'] });
    await eventually(() => events.starts.some(({ mdx }) => mdx?.includes('[Endless]'))).toBe(true);
    await button('Cancel').click();
    await page.getByText('The query was cancelled').waitFor();
    await eventually(() => events.ends.find(({ query }) => query.mdx?.includes('[Endless]'))?.error.code).toBe(
      'LIMIT_CANCELLED',
    );
  });

  test('says that a link is damaged, and opens the first view', async () => {
    const { page, row } = await open({ rows: 'none' });
    await page.getByRole('alert').getByText('damaged').waitFor();
    await row('Guitars').waitFor();
  });
});
