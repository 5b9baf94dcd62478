import { copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'tsup';
import { expect, onTestFinished, test } from 'vitest';
import config from '../../tsup.config.ts';

const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

test('a program that only formats values bundles without the evaluator', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-format-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const shared = { config: false, silent: true, format: 'esm', outExtension: () => ({ js: '.js' }) };

  const external = [/^@cubewright\//, 're2js'];
  await build({ ...config, ...shared, entry: config.entry.map(inPackage), outDir: join(folder, 'dist'), external });
  copyFileSync(inPackage('package.json'), join(folder, 'package.json'));
  writeFileSync(join(folder, 'program.js'), "export { compileFormat, splitStyled } from './dist/index.js';");
  await build({ ...shared, entry: [join(folder, 'program.js')], outDir: join(folder, 'out'), external });

  const bundle = join(folder, 'out/program.js');
  expect(statSync(bundle).size).toBeLessThan(32_000);
  // No other package can be found from there, so it has loaded none.
  const { compileFormat } = await import(pathToFileURL(bundle).href);
  expect(compileFormat('#,##0.00').format(1234.5)).toBe('1,234.50');
});
