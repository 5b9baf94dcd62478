import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { configError, messageOf } from '../config/config-error.ts';
import { inChunks } from '../terminal/terminal.ts';

export async function writeOutput(path: string, content: Iterable<string> | Uint8Array): Promise<void> {
  try {
    await pipeline(inChunks(content), createWriteStream(path));
  } catch (cause) {
    throw configError('CONFIG_OUTPUT', `The result cannot be written to ${path}: ${messageOf(cause)}.`, { cause });
  }
}
