import { checkSchema } from '@cubewright/rolap';
import { tellDoubts } from '../config/data-files.ts';
import { resolveCatalog } from '../config/load-project.ts';
import { openCatalogDatabase, readCatalogSchema } from '../config/open-catalog.ts';
import { describeProblems } from '../config/schema-file.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { heapGauge } from '../heap-gauge.ts';
import { counted } from '../output/counts.ts';
import { printableLines } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';

export async function runValidate(options: SourceOptions, terminal: Terminal): Promise<ExitCode> {
  const catalog = await resolveCatalog(options, terminal, { forSchemaAlone: true });
  const file = await readCatalogSchema(catalog);
  // A file that is named is checked against a database only if one is named too.
  const usesDatabase = options.schema === undefined ? catalog.database !== undefined : options.database !== undefined;
  const opened = usesDatabase ? await openCatalogDatabase(catalog) : undefined;
  if (opened) tellDoubts(opened, terminal);
  const database = opened?.database;

  const { plugins, settings } = catalog;
  const problems = await terminal
    .interruptible((signal) => checkSchema({ schema: file.bytes, database, plugins, settings, heapGauge, signal }))
    .finally(() => database?.close());
  if (problems === undefined) return exitCodes.interrupted;

  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const scope = usesDatabase ? '' : ' It was not checked against a database.';
  const summary = `${file.path}: ${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}.${scope}`;
  await terminal.print([...describeProblems(problems, file), summary].map(printableLines));
  return errors > 0 ? exitCodes.failure : exitCodes.success;
}
