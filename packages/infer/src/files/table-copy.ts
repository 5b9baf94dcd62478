import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '@cubewright/dialects';
import type { DataFileConfig } from '../basics/data-file-config.ts';
import { packageVersion } from '../package-version.ts';
import { filePattern } from './add-table.ts';

/** A smaller file is read in well under a second. */
const LEAST_BYTES = 500_000;

/**
 * What a large file was read as, kept as Parquet in a folder of such copies. Its name depends on the state of
 * the file and on how it is read, so a copy that is out of date is never found. Being without one only costs time.
 */
export class TableCopy {
  private readonly prefix: string;
  private readonly name: string;

  /** `stamp` is that of the file from before it was read. */
  constructor(
    private readonly table: string,
    private readonly file: DataFileConfig,
    stamp: string,
  ) {
    const settings = Object.entries(file).filter(([, value]) => value !== undefined);
    this.prefix = digestOf([table, file.path]);
    this.name = `${this.prefix}-${digestOf([packageVersion(), stamp, settings.sort()])}.parquet`;
  }

  /** Makes the table from the copy, if there is one, and gives the doubts that were kept beside it. */
  async load(database: Database, folder: string): Promise<{ doubts: readonly string[] } | undefined> {
    const path = join(folder, this.name);
    if (!existsSync(path)) return undefined;
    const { quoteIdentifier } = database.dialect;
    const pattern = filePattern(database, path);
    const sql = `create table ${quoteIdentifier(this.table)} as from read_parquet(${pattern}, hive_partitioning = false)`;
    try {
      const doubts: string[] = JSON.parse(await readFile(`${path}.json`, 'utf8'));
      await database.execute(sql);
      return { doubts };
    } catch {
      return undefined;
    }
  }

  async save(database: Database, folder: string, doubts: readonly string[]): Promise<void> {
    const { quoteIdentifier, quoteText } = database.dialect;
    const draft = join(folder, `${this.prefix}-${randomUUID()}.draft`);
    try {
      if ((await stat(this.file.path)).size < LEAST_BYTES) return;
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(join(folder, '.gitignore'), '*\n');
      for (const name of await readdir(folder)) {
        if (name.startsWith(this.prefix)) await rm(join(folder, name), { force: true });
      }
      await database.execute(`copy ${quoteIdentifier(this.table)} to ${quoteText(draft)} (format parquet)`);
      await writeFile(join(folder, `${this.name}.json`), JSON.stringify(doubts));
      await rename(draft, join(folder, this.name));
    } catch {
      // The folder may be read-only, or another process may be at the same work.
      await rm(draft, { force: true }).catch(() => {});
    }
  }
}

function digestOf(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
}
