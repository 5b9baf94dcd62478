// Writes api/*.md from the built declarations. With --check, it fails where a report differs and writes nothing.
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { apiReport } from './api-report.ts';
import { baseOptions } from './compiler.ts';
import { publishedPackages, ROOT } from './workspace.ts';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const packages = publishedPackages();
const entryFiles = packages.flatMap(({ entryPoints }) => entryPoints.map(({ types }) => types));
const program = ts.createProgram(entryFiles, baseOptions());

for (const published of packages) {
  const name = `api/${basename(published.folder)}.md`;
  const report = apiReport(published, program);
  if (!check) {
    ts.sys.writeFile(join(ROOT, name), report);
  } else if (ts.sys.readFile(join(ROOT, name))?.replaceAll('\r\n', '\n') !== report) {
    console.error(`The public API differs from ${name}. Run \`npm run api\`, review the change and commit it.`);
    process.exitCode = 1;
  }
}
