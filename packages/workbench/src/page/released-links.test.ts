import { readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { hasNoBrowser, useWorkbench } from '../../test/use-workbench.ts';
import { eventually, ROW } from '../../test/workbench-page.ts';

const links = JSON.parse(
  readFileSync(new URL('../../../../tools/promises/cd49a0d/links.json', import.meta.url), 'utf8'),
);

describe.skipIf(hasNoBrowser)('a link that was copied in the first release', () => {
  const { open } = useWorkbench();

  test.each(links)('shows the same cells: $shows', async ({ link, rows }) => {
    const { page } = await open(link);
    const cellsOf = (shown) => shown.map((row) => Array.from(row.children, (cell) => cell.textContent).join(' | '));
    await eventually(() => page.locator(ROW).evaluateAll(cellsOf)).toEqual(rows);
  });
});
