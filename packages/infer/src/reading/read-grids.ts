import { open, readFile } from 'node:fs/promises';
import { getHeapStatistics } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { utf16Of } from '../basics/decode-bytes.ts';
import { InferError } from '../basics/infer-error.ts';
import { whyUnreadable } from '../basics/why-unreadable.ts';
import type { Grid, Reading } from './data-file.ts';
import { decode } from './decode.ts';
import { splitText } from './split-text.ts';

/** Reading takes up to 15 times a file's size of the heap. */
const MOST_MEGABYTES = Math.floor(getHeapStatistics().heap_size_limit / 20e6);

/** The sheets of a workbook by name, or the one grid of a text file under `undefined`. */
export type Grids = ReadonlyMap<string | undefined, Grid>;

/** A file is known by its first bytes, since its ending is often wrong. */
export async function readGrids(reading: Reading): Promise<Grids> {
  const bytes = unzipped(await readBytes(reading.file.path), reading);
  const start = bytes.toString('latin1', 0, 2000);
  if (start.startsWith('PK\x03\x04')) return (await import('./read-workbook.ts')).readWorkbook(bytes, reading);
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    throw reading.mistake('It is an .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.');
  }
  if (bytes.length > MOST_MEGABYTES * 1e6) {
    const direct = `duckdb:${reading.file.path}`;
    throw reading.mistake(
      `It has over ${MOST_MEGABYTES} MB. Save it as Parquet or, if it is clean, name it as ${direct}.`,
    );
  }
  const isBinary = !utf16Of(bytes) && [...start].filter((byte) => byte < '\t').length * 20 > start.length;
  if (isBinary || /^(\xef\xbb\xbf)?\s*(<[?!a-z][^,;\t]*>|\[?\s*\{\s*"|%PDF)/i.test(start)) {
    throw reading.mistake('It is not CSV, TSV, Parquet or xlsx. Save it as one of those.');
  }
  return new Map([[undefined, splitText(decode(bytes, reading), reading)]]);
}

/** Empty if the file cannot be read, which whoever reads it will then say. */
export async function firstBytes(path: string): Promise<string> {
  try {
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(16)).finally(() => file.close());
    return buffer.toString('latin1', 0, bytesRead);
  } catch {
    return '';
  }
}

function readBytes(path: string): Promise<Buffer> {
  return readFile(path).catch((cause: unknown) => {
    throw new InferError('CONFIG_DATA_FILE', `The file ${path} cannot be read: ${whyUnreadable(cause)}.`, { cause });
  });
}

function unzipped(bytes: Buffer, reading: Reading): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes);
  } catch (error) {
    throw reading.mistake(`It cannot be unzipped: ${(error as Error).message}.`);
  }
}
