// Compiles and runs what users made with earlier releases, on the packages that are installed in a folder.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { record: { type: 'string' } }, allowPositionals: true });
const installed = resolve(positionals[0]);
const releases = readdirSync(import.meta.dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());

for (const release of values.record ? [values.record] : releases.map(({ name }) => name)) {
  const recorded = join(import.meta.dirname, release, 'answers.json');
  const answers = answersOf(release);
  if (values.record) writeFileSync(recorded, `${JSON.stringify(answers, null, 2)}\n`);
  const expected = JSON.parse(readFileSync(recorded, 'utf8'));
  deepStrictEqual(withFieldsOf(expected, answers), expected);
  console.log(`What was made with ${release} still works: ${Object.keys(expected).join(', ')}.`);
}

function answersOf(release) {
  const folder = join(installed, release);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(import.meta.dirname, release), folder, { recursive: true });
  const options = { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], timeout: 300_000 };
  execFileSync(join(installed, 'node_modules/.bin/tsc'), [], { ...options, stdio: 'inherit' });
  return JSON.parse(execFileSync(process.execPath, ['dist/main.js'], options));
}

/** An answer without the fields that it has gained since. */
function withFieldsOf(expected, actual) {
  if ([expected, actual].some((value) => typeof value !== 'object' || value === null)) return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => withFieldsOf(expected[index], item));
  return Object.fromEntries(Object.keys(expected).map((key) => [key, withFieldsOf(expected[key], actual[key])]));
}
