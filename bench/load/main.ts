import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Case, sampleCases } from './cases.ts';
import { runLoad, type Stretch } from './run-load.ts';
import { residentMegabytes, startServer, type Target } from './server-process.ts';
import { cellsOf, XmlaClient } from './xmla-client.ts';

const stretchCount = 6;

const { values: options, positionals: command } = parseArgs({
  allowPositionals: true,
  options: {
    clients: { type: 'string', default: '50' },
    seconds: { type: 'string', default: '60' },
    warmup: { type: 'string', default: '10' },
    cases: { type: 'string' },
    'expect-from': { type: 'string' },
    url: { type: 'string' },
    pid: { type: 'string' },
    property: { type: 'string', multiple: true, default: [] },
  },
});
const properties = Object.fromEntries(options.property.map((pair) => pair.split(/=(.*)/s)));

function numberOf(name: 'clients' | 'seconds' | 'warmup'): number {
  const value = Number(options[name]);
  if (Number.isInteger(value) && value >= 1 && value <= 3600) return value;
  throw new Error(`--${name} must be a whole number from 1 to 3600.`);
}

async function readCases(file: string): Promise<Case[]> {
  const written: (Partial<Case> & Pick<Case, 'mdx'>)[] = JSON.parse(readFileSync(file, 'utf8'));
  const judge = options['expect-from'] === undefined ? undefined : new XmlaClient(options['expect-from'], properties);
  const cases: Case[] = [];
  for (const { mdx, cells } of written) {
    if (cells) cases.push({ mdx, cells });
    else if (judge) cases.push({ mdx, cells: cellsOf(await judge.execute(mdx)) });
    else throw new Error(`Give --expect-from, or the cells of: ${mdx}`);
  }
  judge?.close();
  return cases;
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(cells.map((cell) => String(cell).padStart(12)).join(''));
}

async function printStretch(
  label: string,
  { seconds, milliseconds, failures }: Stretch,
  { pid }: Target,
): Promise<void> {
  const percentile = (share: number): string =>
    milliseconds[Math.floor(milliseconds.length * share)]?.toFixed(1) ?? '-';
  const failed = [...failures.values()].reduce((total, count) => total + count, 0);
  const memory = pid === undefined ? '-' : Math.round(await residentMegabytes(pid));
  printRow([label, Math.round(milliseconds.length / seconds), percentile(0.5), percentile(0.99), failed, memory]);
  for (const [message, count] of failures) console.error(`${count} × ${message}`);
  if (failed > 0) process.exitCode = 1;
}

const [clientCount, seconds, warmup] = [numberOf('clients'), numberOf('seconds'), numberOf('warmup')];
const cases = await (options.cases === undefined ? sampleCases() : readCases(options.cases));
const target: Target =
  options.url === undefined
    ? await startServer(command.length > 0 ? command : ['demo'])
    : { url: options.url, pid: options.pid === undefined ? undefined : Number(options.pid), stop: async () => {} };

try {
  const clients = Array.from({ length: clientCount }, () => new XmlaClient(target.url, properties));
  console.log(`${clientCount} clients, ${cases.length} queries, ${target.url}`);
  printRow(['until', 'requests/s', 'median ms', '99% ms', 'failures', 'memory MB']);
  await printStretch('warm', await runLoad(clients, cases, warmup), target);

  let [answers, elapsed] = [0, 0];
  for (let index = 0; index < stretchCount; index++) {
    const stretch = await runLoad(clients, cases, seconds / stretchCount);
    answers += stretch.milliseconds.length;
    elapsed += stretch.seconds;
    await printStretch(`${elapsed.toFixed(1)} s`, stretch, target);
  }
  console.log(`${answers} right answers, ${Math.round(answers / elapsed)} a second`);
  for (const client of clients) client.close();
} finally {
  await target.stop();
}
