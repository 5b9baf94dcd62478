import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './chart.ts';
import { compare } from './compare.ts';
import { comparisonReport, scalingReport } from './report.ts';
import { checkScaling } from './scaling.ts';
import { WORKLOAD } from './workload.ts';

const { values } = parseArgs({
  options: {
    part: { type: 'string', multiple: true, default: ['scaling', 'comparison'] },
    size: { type: 'string', default: '1000000' },
    'scaling-size': { type: 'string', default: '10000000' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    postgres: { type: 'string' },
    write: { type: 'boolean', default: false },
  },
});
const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const runs = wholeNumber('runs');

if (values.part.includes('scaling')) {
  const size = wholeNumber('scaling-size');
  await publish('scaling', scalingReport(await checkScaling(size, runs), size));
}
if (values.part.includes('comparison')) {
  const size = wholeNumber('size');
  const questions = WORKLOAD.filter(({ name }) => new RegExp(values.only, 'i').test(name));
  if (questions.length === 0) throw new Error(`No query's name matches --only ${values.only}.`);
  const outcome = await compare(questions, { server: values.postgres ?? startServer(), size, runs });
  await publish('comparison', comparisonReport(outcome, size));
  if (values.write) await writeFile(inRepository('docs/performance.svg'), chart(outcome.comparisons));
}

function wholeNumber(name: 'runs' | 'size' | 'scaling-size'): number {
  if (/^[1-9]\d*$/.test(values[name])) return Number(values[name]);
  throw new Error(`--${name} takes a whole number above zero, not "${values[name]}".`);
}

/** Starts a throwaway PostgreSQL that lasts as long as this process, and gives its URL. */
function startServer(): string {
  const env = { ...process.env, CUBEWRIGHT_POSTGRES_HOME: join(tmpdir(), `cubewright-bench-${process.pid}`) };
  const control = (verb: string): string =>
    execFileSync(inRepository('.ci/postgres'), [verb], { env, encoding: 'utf8' });
  process.once('exit', () => control('stop'));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  return control('start').trim();
}

/** Prints a report, and with --write puts it between its markers in the manual. */
async function publish(part: string, report: string): Promise<void> {
  console.log(`${report}\n`);
  if (!values.write) return;
  const page = inRepository('docs/performance.md');
  const section = new RegExp(`(?<=<!-- ${part} -->\\n).*?(?=<!-- /${part} -->)`, 's');
  await writeFile(
    page,
    (await readFile(page, 'utf8')).replace(section, () => `${report}\n`),
  );
}
