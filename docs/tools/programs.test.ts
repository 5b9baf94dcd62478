import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { blocksOf, ROOT, readPages } from './pages.ts';

const programs = readPages().flatMap((page) => blocksOf(page, 'ts'));

let folder;

beforeAll(() => {
  // Inside the docs package, which depends on everything that a program may import.
  folder = mkdtempSync(join(ROOT, 'docs/.programs-'));
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each(programs.map((program) => [`${program.path}:${program.line}`, program]))(
  '%s runs',
  async (name, { code }) => {
    const file = join(folder, `${name.replace(/\W/g, '-')}.ts`);
    writeFileSync(file, code);
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());

    const exported = await import(file);

    const didSomething = log.mock.calls.length > 0 || Object.keys(exported).length > 0;
    expect(didSomething, 'a program prints or exports something').toBe(true);
    // A cell that fails is a value, so a broken query would otherwise pass.
    expect(log.mock.calls.flat().filter((value) => typeof value === 'string' && value.startsWith('#ERR'))).toEqual([]);
  },
);
