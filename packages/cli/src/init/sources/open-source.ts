import { existsSync } from 'node:fs';
import { firstBytes } from '@cubewright/infer/internal';
import { usageError } from '../../config/config-error.ts';
import type { InitOptions } from '../options.ts';
import { openFiles } from './open-files.ts';
import { openUrl } from './open-url.ts';
import type { Source } from './source.ts';

const FILE_FLAGS = ['dates', 'decimal', 'encoding', 'separator', 'header', 'totals', 'sheet', 'text', 'empty'] as const;

/** Opens what the arguments name: one database, or any number of files and folders of files. */
export async function openSource(args: readonly string[], options: InitOptions, signal: AbortSignal): Promise<Source> {
  const urls = await Promise.all(args.map(urlOf));
  const url = urls.find((found) => found !== undefined);
  if (url === undefined) return openFiles(args, options, signal);

  if (args.length > 1) throw usageError('Give either one database or some files.');
  const flag = FILE_FLAGS.find((name) => options[name] !== undefined);
  if (flag) throw usageError(`--${flag} says how to read a file, and does not apply to a database.`);
  return openUrl(url, options);
}

async function urlOf(argument: string): Promise<string | undefined> {
  // One letter before a colon is a drive.
  if (!existsSync(argument)) return /^([a-z][a-z\d+]+:|[\w ]+=.*:)/i.test(argument) ? argument : undefined;
  const start = await firstBytes(argument);
  if (start.startsWith('SQLite format 3')) return `sqlite:${argument}`;
  return /^.{8}DUCK.\0/s.test(start) ? `duckdb:${argument}` : undefined;
}
