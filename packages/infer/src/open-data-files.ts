import type { DataFileConfig } from './basics/data-file-config.ts';
import type { DataFiles, DataFilesOptions } from './files/data-files.ts';
import { discoverFiles } from './files/discover-files.ts';
import { readNamedFiles } from './files/read-named-files.ts';

/**
 * Reads CSV, TSV, Parquet and xlsx files into a DuckDB database in memory. Given a list of files and folders, it makes
 * a table of each file and each sheet. Given files by name, it makes just those tables.
 *
 * @throws `InferError` with the file and line, where a cell can be read in two ways and nothing tells which.
 */
export function openDataFiles(
  files: string | readonly string[] | Readonly<Record<string, string | DataFileConfig>>,
  options: DataFilesOptions = {},
): Promise<DataFiles> {
  return isPaths(files) ? discoverFiles([files].flat(), options) : readNamedFiles(files, options);
}

function isPaths(files: unknown): files is string | readonly string[] {
  return typeof files === 'string' || Array.isArray(files);
}
