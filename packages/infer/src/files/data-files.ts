import type { Database } from '@cubewright/dialects';
import type { DataFileConfig } from '../basics/data-file-config.ts';
import type { Wording } from '../basics/wording.ts';

/** Some files, as the tables of a database in memory. */
export interface DataFiles {
  /** The first file's name without its ending. */
  readonly name: string;
  /** It is the caller's to close. */
  readonly database: Database;
  /** Each table's file, with what was decided about it. Given to `openDataFiles`, it reads them the same way again. */
  readonly files: Readonly<Record<string, DataFileConfig>>;
  /** By the names of the tables. */
  readonly origins: ReadonlyMap<string, TableOrigin>;
  /** Each guess and each repair, as a sentence. */
  readonly notes: readonly string[];
  /** Those of the notes that may mean a wrong number, such as a row that may be a total. Show them at every read. */
  readonly doubts: readonly string[];
}

export interface TableOrigin {
  /** Without its ending. */
  readonly fileName: string;
  /** The currency, `%` or unit that a column's numbers were written with. */
  readonly units: ReadonlyMap<string, string>;
}

/** The settings of a file here hold for every file that does not have its own. */
export interface DataFilesOptions extends Omit<DataFileConfig, 'path' | 'sheet'> {
  /** For a list of paths: the only sheets to read of each workbook. */
  readonly sheets?: readonly string[] | undefined;
  /**
   * For files by their tables' names: a folder in which to keep large ones as Parquet, for the next time that they are
   * opened unchanged. A table that comes from there has no units, and no notes but its doubts.
   */
  readonly copyFolder?: string | undefined;
  readonly wording?: Wording | undefined;
  readonly signal?: AbortSignal | undefined;
}
