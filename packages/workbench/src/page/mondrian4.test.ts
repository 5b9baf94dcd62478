import { sampleSchema4 } from '@cubewright/sample';
import { expect, test } from 'vitest';
import { hasNoBrowser, useWorkbench } from '../../test/use-workbench.ts';
import { eventually } from '../../test/workbench-page.ts';

const { open, serve, engineOf, sql } = useWorkbench();

test.skipIf(hasNoBrowser)('the page pivots a Mondrian 4 cube', { timeout: 120_000 }, async () => {
  const at = serve({ catalogs: { Larkspur: await engineOf(sampleSchema4) } });
  const first = await open(undefined, { at });
  await eventually(async () => (await first.rows()).length).toBeGreaterThan(1);
  expect(await first.page.getByText('$Time').count()).toBe(0);

  const field = (hierarchy, level) => ({ hierarchy, levels: [`${hierarchy}.[${level}]`] });
  const view = {
    cube: 'Business',
    measures: ['[Measures].[Lines]'],
    rows: [field('[Time].[Weekday]', 'Weekday')],
    columns: [field('[Time].[Calendar]', 'Year')],
    totals: false,
  };
  const { expectRows } = await open(view, { at });
  const years = [2023, 2024, 2025].map((year) => `count(*) FILTER (year_number = ${year})`);
  await expectRows(
    await sql(`SELECT weekday_name, ${years} FROM sales JOIN calendar ON order_day = day_key
      GROUP BY weekday_name, weekday_number ORDER BY weekday_number`),
  );
});
