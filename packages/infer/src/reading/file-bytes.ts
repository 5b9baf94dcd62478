import { createReadStream } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { stampOf } from '../basics/file-stamp.ts';
import { InferError } from '../basics/infer-error.ts';
import { whyUnreadable } from '../basics/why-unreadable.ts';
import type { Reading } from './data-file.ts';

/** Small enough that a piece's rows are garbage before the young generation of the heap is collected twice. */
const PIECE_BYTES = 1 << 17;
const MOST_BYTES_TO_KEEP = 4_000_000;

/** Gives a file's bytes, unzipped, in pieces. Each call starts again and gives the same. */
export type Bytes = () => AsyncIterable<Buffer>;

export async function openBytes(reading: Reading): Promise<Bytes> {
  const { path } = reading.file;
  const stamp = stampOf(path);
  const stored = await storedBytes(path).catch((cause: unknown) => {
    throw unreadable(path, cause);
  });
  const isZipped = (stored?.toString('latin1', 0, 2) ?? (await firstBytes(path))).startsWith('\x1f\x8b');

  return async function* () {
    const file = stored ? Readable.from(piecesOf(stored)) : createReadStream(path, { highWaterMark: PIECE_BYTES });
    try {
      yield* isZipped ? pipeline(file, createGunzip({ chunkSize: PIECE_BYTES }), () => {}) : file;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      throw code?.startsWith('Z_') ? reading.mistake(`It cannot be unzipped: ${message}.`) : unreadable(path, cause);
    }
    if (!stored && stampOf(path) !== stamp) throw reading.mistake('It changed while it was read. Try again.');
  };
}

/** A small file is read once, and so is a pipe, which cannot be read again. */
async function storedBytes(path: string): Promise<Buffer | undefined> {
  return (await stat(path)).size <= MOST_BYTES_TO_KEEP ? readFile(path) : undefined;
}

function* piecesOf(bytes: Buffer): Iterable<Buffer> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) yield bytes.subarray(start, start + PIECE_BYTES);
}

function unreadable(path: string, cause: unknown): Error {
  return new InferError('CONFIG_DATA_FILE', `The file ${path} cannot be read: ${whyUnreadable(cause)}.`, { cause });
}

/** At least so many bytes, if there are that many. */
export async function startOf(bytes: Bytes, length: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let read = 0;
  for await (const piece of bytes()) {
    pieces.push(piece);
    read += piece.length;
    if (read >= length) break;
  }
  return Buffer.concat(pieces);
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
