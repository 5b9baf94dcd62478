import { randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CallOptions, Database } from '@cubewright/dialects';
import type { DataTable } from '../reading/read-table.ts';

/** Below this many cells, inserting them is quicker than a file is, and needs no folder to write in. */
const LEAST_CELLS_FOR_FILES = 100_000;
const FILE_BYTES = 4_000_000;

export async function addTable(
  database: Database,
  name: string,
  table: DataTable,
  options?: CallOptions,
): Promise<void> {
  await database.createTable({ name, columns: table.columns.map(({ definition }) => definition) }, options);
  if (table.rowCount * table.columns.length >= LEAST_CELLS_FOR_FILES)
    return loadFromFiles(database, name, table, options);
  for await (const rows of table.batches()) await database.insert({ name }, rows, options);
}

/** The values are written as tidy CSV files, each of which DuckDB reads while the next is made. */
async function loadFromFiles(database: Database, name: string, table: DataTable, options?: CallOptions): Promise<void> {
  const { quoteIdentifier } = database.dialect;
  const columns = table.columns.map((_, index) => `c${index}: 'varchar'`).join(', ');
  const folder = await mkdtemp(join(tmpdir(), 'cubewright-'));
  const load = async (bytes: Buffer): Promise<void> => {
    const path = join(folder, `${randomUUID()}.csv`);
    await writeFile(path, bytes);
    const format = `auto_detect = false, header = false, delim = ',', quote = '"', escape = '"', new_line = '\\n'`;
    const source = `read_csv(${filePattern(database, path)}, columns = {${columns}}, ${format}, max_line_size = ${bytes.length + 1})`;
    await database.execute(`insert into ${quoteIdentifier(name)} from ${source}`, options);
    await rm(path);
  };

  let loading = Promise.resolve();
  try {
    for await (const bytes of csvFiles(table)) {
      await loading;
      loading = load(bytes);
      // A failure is thrown when it is next waited for.
      loading.catch(() => {});
    }
    await loading;
  } finally {
    await loading.catch(() => {});
    await rm(folder, { recursive: true, force: true });
  }
}

async function* csvFiles(table: DataTable): AsyncIterable<Buffer> {
  const textColumns = table.columns.flatMap(({ type }, index) => (type === 'text' ? index : []));
  let pieces: Buffer[] = [];
  let size = 0;
  for await (const rows of table.batches()) {
    let text = '';
    for (const row of rows) {
      for (const index of textColumns) row[index] &&= inQuotesIfNeeded(String(row[index]));
      text += `${row.join(',')}\n`;
    }
    pieces.push(Buffer.from(text));
    size += pieces.at(-1)!.length;
    if (size < FILE_BYTES) continue;
    yield Buffer.concat(pieces);
    [pieces, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(pieces);
}

function inQuotesIfNeeded(text: string): string {
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A path as DuckDB's readers take it, which is a pattern. */
export function filePattern({ dialect }: Database, path: string): string {
  return dialect.quoteText(path.replace(/[[*?]/g, '[$&]'));
}
