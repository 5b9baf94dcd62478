import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema4 } from '@cubewright/sample';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath, launchChromium } from '../../test/chromium.ts';
import { listen } from '../../test/server.ts';
import { eventually, linkOf, openWorkbench } from '../../test/workbench-page.ts';
import { createWorkbenchHandler } from '../index.ts';

test.skipIf(chromiumPath === undefined)('the page pivots a Mondrian 4 cube', { timeout: 120_000 }, async () => {
  const database = await openSample({ size: 1000 });
  const engine = await createEngine({ schema: sampleSchema4, database });
  const server = await listen(createWorkbenchHandler({ catalogs: { Larkspur: engine } }));
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    await server.close();
    await engine.close();
    await database.close();
  });

  const first = await openWorkbench(browser, server.origin);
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
  const { expectRows } = await openWorkbench(browser, server.origin + linkOf(view));
  const years = [2023, 2024, 2025].map((year) => `count(*) FILTER (year_number = ${year})`);
  const { rows } = await database.execute(`SELECT weekday_name, ${years} FROM sales JOIN calendar ON order_day = day_key
    GROUP BY weekday_name, weekday_number ORDER BY weekday_number`);
  await expectRows(rows);
});
