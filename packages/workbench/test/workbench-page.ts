import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export function linkOf(view: object): string {
  return `#v1.${Buffer.from(JSON.stringify({ catalog: 'Larkspur', cube: 'Sales', ...view })).toString('base64url')}`;
}

/** Selects the rendered rows of a table that has loaded. */
export const ROW = '[aria-busy=false] [role=row][aria-owns]';

/** Runs in the page. It gives the headings that start in each row, and its cells. */
export function textsOfRows(rows: Element[]) {
  return rows.map((row) => {
    const headings = row.getAttribute('aria-owns').split(' ').filter(Boolean);
    return [...headings.map((id) => document.getElementById(id)), ...row.children].map(
      ({ textContent }) => textContent,
    );
  });
}

/** Opens the page for one test, which fails on a script error, a breach of the policy, or a request to elsewhere. */
export async function openWorkbench(page: Page, url: string) {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().includes(new URL(url).origin) || faults.push(request.url()));
  onTestFinished(async () => {
    // The next test has the same storage.
    await page.evaluate(() => localStorage.clear()).catch(() => {});
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);

  const named = (role) => (name: string) => page.getByRole(role, { name, exact: true });
  const button = named('button');

  // The name of a member that a search found goes on with its path.
  const field = (name: string) =>
    named('treeitem')(name).or(page.locator(`dialog [role=treeitem]:has(> .text:text-is(${JSON.stringify(name)}))`));

  const rows = () => page.locator(ROW).evaluateAll(textsOfRows);

  return {
    page,
    button,
    field,
    shelf: named('region'),
    row: named('rowheader'),
    column: named('columnheader'),
    rows,
    expectRows: (expected) => eventually(rows).toEqual(expected.map((row) => row.map((value) => String(value ?? '')))),
    async exported(item: RegExp, from: Locator = page.getByRole('banner')) {
      await from.getByRole('button', { name: 'Export' }).click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('menuitem', { name: item }).click(),
      ]);
      return readFile(await download.path());
    },
  };
}

export function eventually<T>(read: () => T) {
  return expect.poll(read, { timeout: 20_000 });
}
