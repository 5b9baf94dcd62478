import { type CopyProgress, openLocalCopy } from '@cubewright/rolap/local-copy';
import { usageError } from '../config/config-error.ts';
import { resolveCatalog } from '../config/load-project.ts';
import { engineOptionsFor, openCatalogDatabase, readCatalogSchema } from '../config/open-catalog.ts';
import { placeInFile } from '../config/schema-file.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { copyStateLines } from '../output/copy-state.ts';
import { counted } from '../output/counts.ts';
import { printableJson } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';

/** How often a table that takes long is told of again. */
const PROGRESS_MILLISECONDS = 5000;

export interface CopyOptions extends SourceOptions {
  readonly status?: boolean;
  readonly whole?: boolean;
  readonly format: 'text' | 'json';
}

export async function runCopy(options: CopyOptions, terminal: Terminal): Promise<ExitCode> {
  const catalog = await resolveCatalog(options, terminal);
  if (catalog.localCopy === undefined) {
    throw usageError(
      options.schema || options.database
        ? 'The local copy is of the schema and the database in the configuration, so --schema and --database do not go with it.'
        : 'The catalog has no local copy. Give it one in the configuration, as in localCopy: shop.copy.duckdb.',
    );
  }
  const schemaFile = await readCatalogSchema(catalog);
  const { database } = await openCatalogDatabase(catalog);
  try {
    const source = engineOptionsFor(catalog, schemaFile, database);
    const copy = await openLocalCopy({ ...source, ...catalog.localCopy, isWatched: false });
    const { whole } = options;
    const refresh = (signal: AbortSignal): ReturnType<typeof copy.refresh> =>
      copy.refresh({ signal, whole, onProgress: progressTo(terminal) });
    const state = await terminal
      .interruptible(async (signal) => (options.status ? copy.state() : refresh(signal)))
      .finally(() => copy.close());
    if (state === undefined) return exitCodes.interrupted;
    const json = (): string[] => JSON.stringify(state, undefined, 2).split('\n').map(printableJson);
    await terminal.print(options.format === 'json' ? json() : copyStateLines(state));
    return exitCodes.success;
  } catch (error) {
    throw placeInFile(error, schemaFile);
  } finally {
    await database.close();
  }
}

function progressTo(terminal: Terminal): (progress: CopyProgress) => void {
  let told = { tableNumber: 0, at: 0 };
  return ({ table, tableNumber, tableCount, rowCount }) => {
    const isNext = tableNumber !== told.tableNumber;
    if (!isNext && performance.now() - told.at < PROGRESS_MILLISECONDS) return;
    told = { tableNumber, at: performance.now() };
    terminal.warn(
      isNext ? `Reading ${table}, ${tableNumber} of ${tableCount}.` : `  ${counted(rowCount, 'row')} so far.`,
    );
  };
}
