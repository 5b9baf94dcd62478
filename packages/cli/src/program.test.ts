import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cubewright } from '../test/cubewright.ts';

test('--version gives the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(await cubewright(['--version'])).toEqual({ stdout: `${version}\n`, stderr: '', status: 0 });
});

test('--help has examples, and loads no engine, driver or server', async () => {
  const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const refusing = moduleOf(`export function resolve(name, context, next) {
    if (/rolap|dialects|duckdb|^pg$|hono|pino|xmla|workbench|prom-client|jiti|zod|node:(http|cluster)/.test(name)) throw new Error('Loaded ' + name);
    return next(name, context);
  }`);
  const register = moduleOf(`import { register } from 'node:module'; register(${JSON.stringify(refusing)});`);

  const help = await cubewright(['query', '--help'], ['--import', register]);
  expect(help).toEqual({ stdout: expect.stringContaining('Examples:'), stderr: '', status: 0 });
});

test.each([
  { rule: 'no command', args: [], says: 'Usage:' },
  { rule: 'a misspelt command', args: ['qeury'], says: 'Did you mean query?' },
  { rule: 'a missing option', args: ['query', '--schema', 'a.xml', 'x'], says: '--database' },
  { rule: 'an unknown format', args: ['query', '--format', 'pdf'], says: 'table, json, csv' },
])('$rule is a usage error', async ({ args, says }) => {
  expect(await cubewright(args)).toEqual({ stdout: '', stderr: expect.stringContaining(says), status: 2 });
});
