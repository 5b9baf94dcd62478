// Takes the picture in the README and the manual, from the built page.
import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { createWorkbenchHandler } from '../src/index.ts';
import { launchChromium } from './chromium.ts';
import { listen } from './server.ts';

const database = await openSample();
const engine = await createEngine({ schema: sampleSchema, database });
const now = new Date();
const server = await listen(
  createWorkbenchHandler({
    catalogs: { engine },
    identify: () => ({ maySeeSql: true }),
    // Nothing is saved, so the folder is never made.
    savedViews: { folder: 'views' },
    statusOf: () => ({ schemaLoadedAt: now, dataLoadedAt: now, changedAt: now }),
  }),
);
const browser = await launchChromium();

try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  await page.goto(server.origin);
  await named('treeitem', 'Margin').click();
  await named('rowheader', 'Guitars').click();
  await named('treeitem', 'Store').dragTo(named('region', 'Filters'));
  await named('treeitem', 'Europe').click();
  await named('button', 'Apply').click();
  await named('button', 'MDX').click();
  await named('separator', 'Height of MDX').press('ArrowDown');
  await named('separator', 'Height of MDX').blur();
  await page.locator('.result[aria-busy=false]').waitFor();
  await page.locator('pre').first().waitFor();
  await page.screenshot({ path: '../../docs/images/workbench.png', animations: 'disabled' });
} finally {
  await browser.close();
  await server.close();
  await engine.close();
  await database.close();
}
