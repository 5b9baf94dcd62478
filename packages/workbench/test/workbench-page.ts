import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export function linkOf(view: object): string {
  return `#v1.${Buffer.from(JSON.stringify({ catalog: 'Larkspur', cube: 'Sales', ...view })).toString('base64url')}`;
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

  /** The texts of the rendered rows: the headings that start in each, and its cells. */
  const rows = () =>
    page.locator('[aria-busy=false] [role=row][aria-owns]').evaluateAll((elements) =>
      elements.map((row) => {
        const headings = row.getAttribute('aria-owns').split(' ').filter(Boolean);
        return [...headings.map((id) => document.getElementById(id)), ...row.children].map(
          ({ textContent }) => textContent,
        );
      }),
    );

  return {
    page,
    button,
    field: named('treeitem'),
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
