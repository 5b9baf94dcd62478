import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, ROOT, readPackage } from './workspace.ts';

const packages = publishedPackages();

test('the root package, which an install from git gets, depends on the libraries that the packages do', () => {
  const libraries = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([, version]) => !version.startsWith('workspace:'));
  const listed = Object.entries(readPackage('.').manifest.dependencies);
  expect(new Set(listed.map(String))).toEqual(new Set(libraries.map(String)));
});

test('every package has a README', () => {
  expect(packages.map(({ folder }) => join(folder, 'README.md')).filter((path) => !existsSync(path))).toEqual([]);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: /);
});
