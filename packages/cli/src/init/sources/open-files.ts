import { relative, resolve, sep } from 'node:path';
import type { DataFileColumnType, DataFileConfig } from '@cubewright/infer';
import { discoverFiles } from '@cubewright/infer/internal';
import { flagWording, type InitOptions } from '../options.ts';
import { literal, type Source } from './source.ts';

export async function openFiles(paths: readonly string[], options: InitOptions, signal: AbortSignal): Promise<Source> {
  const typed = (names: readonly string[] = [], type: DataFileColumnType) => names.map((name) => [name, type] as const);
  const columns = Object.fromEntries([...typed(options.measure, 'number'), ...typed(options.text, 'text')]);
  const files = await discoverFiles(paths, {
    ...options,
    columns,
    sheets: options.sheet,
    wording: flagWording,
    signal,
  });
  const written = Object.entries(files.files).map(([table, file]) => [table, asWritten(file, options.folder)]);
  const { name, database, notes } = files;
  return { name, database, config: { files: Object.fromEntries(written) }, files, notes };
}

/** As the configuration in `folder` holds it. */
function asWritten(file: DataFileConfig, folder: string): string | DataFileConfig {
  const path = literal(relative(folder, resolve(file.path)).replaceAll(sep, '/'));
  if (Object.keys(file).length === 1) return path;
  return { ...file, path, sheet: file.sheet && literal(file.sheet), empty: file.empty?.map(literal) };
}
