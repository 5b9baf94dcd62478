import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { blocksOf, ROOT, readPages } from './pages.ts';

test("the recipe for tenants prints what it says, and nothing of another tenant's", async () => {
  const [{ code }] = blocksOf(
    readPages().find(({ path }) => path.endsWith('roles.md')),
    'ts',
  );
  const folder = mkdtempSync(join(ROOT, 'docs/.programs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());

  writeFileSync(join(folder, 'tenants.ts'), code);
  await import(join(folder, 'tenants.ts'));

  const printed = ['All Customers: 10, Ann: 10', 'ACCESS_MISSING_ATTRIBUTE'];
  expect(log.mock.calls.flat()).toEqual(printed);
  for (const line of printed) expect(code).toContain(`\n// ${line}\n`);
});
