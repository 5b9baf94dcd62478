import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { STAR } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually, linkOf } from '../../../test/workbench-page.ts';
import { checksOf } from './check.ts';

test.each([
  ['agrees, but for rounding', 0.1 + 0.2, 0.3, 'A', 'Sum for A: 0.3, as in the cell', true],
  ['differs, and says why', 7, -3, 'A', 'Sum for A: 7, but the cell is -3. Signs.', false],
  ['is not held against a ratio', 7, 0.5, 'B', 'Sum for A: 7', undefined],
  ['of no values agrees with an empty cell', null, null, 'A', 'Sum for A: none, as in the cell', true],
])('a total %s', (_, total, value, measure, text, agrees) => {
  const column = {
    measure: { uniqueName: 'A', caption: 'A', caveat: 'Signs.' },
    total: { function: 'sum', value: total },
  };
  expect(checksOf([column], { value, formatted: String(value), measure })).toEqual([{ text, agrees }]);
});

describe.skipIf(hasNoBrowser)('the rows behind a cell', { timeout: 120_000 }, () => {
  const { open, sql } = useWorkbench();

  test('have a count, a total and plain headings, for a ratio of two tables too', async () => {
    const rows = [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }];
    const { page, button, column, exported } = await open({ measures: ['[Measures].[Lines]'], rows });
    const dialog = page.getByRole('dialog');
    const checks = () => eventually(() => dialog.locator('.facts-check p').allTextContents());
    const factsOf = async (where) =>
      (
        await sql(`SELECT count(*)::int, sum(revenue)::double FROM ${STAR} WHERE region = 'Americas' AND ${where}`)
      )[0].map((each) => each.toLocaleString('en-US'));

    const [lines, revenue] = await factsOf('true');
    await page.getByRole('gridcell').first().dblclick();
    await checks().toEqual([
      `${lines} rows, of which the first 200 are shown`,
      `Count for Lines: ${lines}, as in the cell`,
    ]);
    const headings = await dialog.locator('th').allTextContents();
    expect(headings).toEqual(expect.arrayContaining(['Year (Time)', 'Country (Store)', 'Counted in Lines']));
    expect(headings.join()).not.toContain('_');
    await button('Close').click();

    await page.evaluate(
      (hash) => (location.hash = hash),
      linkOf({ cube: 'Business', measures: ['[Measures].[Return Rate]'], rows }),
    );
    await column('Return Rate').waitFor();
    await page.getByRole('gridcell').first().dblclick();
    const [returns, refunds] = await factsOf(`outcome = 'Returned'`);
    await checks().toEqual([`${returns} rows`, `Sum for Refunds: ${refunds}`]);
    await dialog.getByRole('button', { name: 'Revenue' }).click();
    await checks().toContain(`Sum for Revenue: ${revenue}`);
    const workbook = await exported(/xlsx/, dialog);
    expect(((await readSheet(workbook)).length - 1).toLocaleString('en-US')).toBe(lines);
    expect(await readSheet(workbook, 'About')).toContainEqual([
      'Cell',
      expect.stringContaining('Americas / Return Rate'),
    ]);
  });
});
