import { utf16Of } from '../basics/decode-bytes.ts';
import type { Grid, Reading } from './data-file.ts';
import { decode } from './decode.ts';
import { openBytes, startOf } from './file-bytes.ts';
import { splitText } from './split-text.ts';

const TELLING_BYTES = 2000;

/** The sheets of a workbook by name, or the one grid of a text file under `undefined`. */
export type Grids = ReadonlyMap<string | undefined, Grid>;

/** A file is known by its first bytes, since its ending is often wrong. */
export async function readGrids(reading: Reading): Promise<Grids> {
  const bytes = await openBytes(reading);
  const first = await startOf(bytes, TELLING_BYTES);
  const start = first.toString('latin1', 0, TELLING_BYTES);
  if (start.startsWith('PK\x03\x04')) {
    const { readWorkbook } = await import('./read-workbook.ts');
    return readWorkbook(await startOf(bytes, Infinity), reading);
  }
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    throw reading.mistake('It is an .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.');
  }
  const utf16 = utf16Of(first);
  const isBinary = !utf16 && [...start].filter((byte) => byte < '\t').length * 20 > start.length;
  if (isBinary || /^(\xef\xbb\xbf)?\s*(<[?!a-z][^,;\t]*>|\[?\s*\{\s*"|%PDF)/i.test(start)) {
    throw reading.mistake('It is not CSV, TSV, Parquet or xlsx. Save it as one of those.');
  }
  return new Map([[undefined, await splitText(await decode(bytes, utf16, reading), reading)]]);
}
