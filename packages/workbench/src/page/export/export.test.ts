import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { STAR } from '../../../test/fixture.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { linkOf } from '../../../test/workbench-page.ts';

describe.skipIf(hasNoBrowser)('a file', { timeout: 120_000 }, () => {
  const { open, sql } = useWorkbench();

  test('tells levels apart, and says what it was filtered by and what it measures', async () => {
    const { page, row, column, exported } = await open({
      measures: ['[Measures].[Units]'],
      rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'], expanded: ['[Store].[Europe]'] }],
      filters: [{ hierarchy: '[Channel]', choices: [{ member: '[Channel].[Shop]', caption: 'Shop' }] }],
    });
    const csv = async () =>
      String(await exported(/csv/))
        .trim()
        .split('\n');
    const units = async (where) =>
      (await sql(`SELECT sum(quantity)::int FROM ${STAR} WHERE channel = 'Shop' AND ${where}`))[0][0];
    await row('UK').waitFor();
    const [names, ...lines] = await csv();
    expect(names).toBe('Store,Units,Store level,Row type,Filter: Channel');
    expect(lines).toEqual(
      expect.arrayContaining([
        `Americas,${await units(`region = 'Americas'`)},Region,Detail,Shop`,
        `Europe,${await units(`region = 'Europe'`)},Region,Subtotal,Shop`,
        `UK,${await units(`country = 'UK'`)},Country,Detail,Shop`,
        `Total,${await units('true')},All,Total,Shop`,
      ]),
    );
    expect(await readSheet(await exported(/xlsx/), 'About')).toContainEqual(['Filter: Channel', 'Shop']);

    for (const [cube, mdx, heading, expected] of [
      [
        'Sales',
        'SELECT [Time].[2024] ON 0 FROM (SELECT [Channel].[Shop] ON 0 FROM [Sales]) WHERE [Measures].[Units]',
        '2024',
        ['2024,Measure,Filter: Subselect', `${await units('year_number = 2024')},Units,[Channel].[Shop]`],
      ],
      [
        'Returns',
        'SELECT [Time].[2025] ON 0 FROM [Returns]',
        '2025',
        ['2025,Measure', expect.stringMatching(/,Refunds$/)],
      ],
    ]) {
      await page.evaluate((hash) => (location.hash = hash), linkOf({ cube, mdx }));
      await column(heading).waitFor();
      expect(await csv()).toEqual(expected);
    }
  });
});
