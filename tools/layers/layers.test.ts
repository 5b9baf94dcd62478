import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { describeCycle, findCycles } from './cycles.ts';

describe('cycles between layers', () => {
  test.each([
    { rule: 'layers in order have none', imports: ['a/x b/x', 'b/x c/x', 'a/y c/y'], cycles: [] },
    { rule: 'a folder may refer to itself', imports: ['a/x a/deep/y', 'a/deep/y a/x'], cycles: [] },
    { rule: 'different files make one', imports: ['a/x b/x', 'b/deep/y a/y'], cycles: ['a b'] },
    { rule: 'a file in src is a layer', imports: ['a/x errors.ts', 'errors.ts a/y'], cycles: ['a errors.ts'] },
    { rule: 'files in src are not one layer', imports: ['index.ts a/x', 'a/x errors.ts'], cycles: [] },
    { rule: 'a long one is shown once', imports: ['a/x b/x', 'b/y c/x', 'c/y a/y', 'c/y d/x'], cycles: ['a b c'] },
    {
      rule: 'the shortest comes first',
      imports: ['a/x b/x', 'b/y c/x', 'c/y a/y', 'c/z b/z'],
      cycles: ['b c', 'a b c'],
    },
  ])('$rule', ({ imports, cycles }) => {
    const found = findCycles(imports.map((pair) => ({ from: pair.split(' ')[0], to: pair.split(' ')[1] })));
    expect(found.map((cycle) => cycle.map((step) => step.from).join(' '))).toEqual(cycles);
  });

  test('a long list of imports is cut short', () => {
    const many = [1, 2, 3, 4, 5, 6, 7].map((n) => ({ from: `a/${n}`, to: 'b/x' }));
    const [cycle] = findCycles([...many, { from: 'b/y', to: 'a/y' }]);
    expect(describeCycle(cycle)).toContain('a/5 imports b/x\n    and 2 more\n  b → a');
  });
});

describe('the check', () => {
  const root = join(import.meta.dirname, '../..');

  function check(files) {
    const folder = mkdtempSync(join(tmpdir(), 'layers-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    copyFileSync(join(root, '.dependency-cruiser.cjs'), join(folder, '.dependency-cruiser.cjs'));
    for (const [path, text] of Object.entries(files)) {
      const file = join(folder, 'packages', path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    const tsx = join(root, 'node_modules/.bin/tsx');
    return spawnSync(tsx, [join(import.meta.dirname, 'main.ts')], { cwd: folder, encoding: 'utf8' });
  }

  test('fails on a cycle that a type closes, and shows its imports', () => {
    const { status, stdout } = check({
      'query/src/rows/flatten.ts': "import '../csv/quote.ts';",
      'query/src/rows/row.ts': 'export type Row = string[];',
      'query/src/csv/quote.ts': "import type { Row } from '../rows/row.ts';",
    });
    expect(stdout).toContain(`The layers of packages/query/src form a cycle: csv → rows → csv
  csv → rows
    csv/quote.ts imports rows/row.ts
  rows → csv
    rows/flatten.ts imports csv/quote.ts`);
    expect(status).toBe(1);
  });

  test('fails on a broken rule between packages', () => {
    const { status, stdout } = check({
      'query/src/index.ts': "import 'node:fs'; import '../../rolap/src/index.ts';",
      'rolap/src/index.ts': '',
    });
    expect(stdout).toContain('runs-in-a-browser');
    expect(stdout).toContain('arrows-of-query');
    expect(status).toBe(1);
  });
});
