import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const HASH_BYTES = 32;

/**
 * What V8 has compiled of one script, in a file of the user's. V8 checks little but the lengths, so the file begins
 * with a hash of the script and of the code. A cache that cannot be read or written only costs time.
 */
export class CodeCache {
  constructor(private readonly source: Uint8Array) {}

  read(): Buffer | undefined {
    if (isTurnedOff()) return undefined;
    try {
      const stored = readFileSync(cachePath());
      const code = stored.subarray(HASH_BYTES);
      return this.hashWith(code).equals(stored.subarray(0, HASH_BYTES)) ? code : undefined;
    } catch {
      return undefined;
    }
  }

  write(code: Buffer): void {
    if (isTurnedOff()) return;
    try {
      replaceFile(cachePath(), Buffer.concat([this.hashWith(code), code]));
    } catch {
      // The home folder may be missing, full or read-only.
    }
  }

  private hashWith(code: Uint8Array): Buffer {
    return createHash('sha256').update(this.source).update(code).digest();
  }
}

/** By the variable that does so for the cache which later versions of Node have of their own. */
function isTurnedOff(): boolean {
  return Boolean(process.env.NODE_DISABLE_COMPILE_CACHE);
}

function cachePath(): string {
  const folder = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(folder, 'cubewright', `query-${process.version}-${process.arch}.code`);
}

/** Another command that reads it meanwhile sees the old file or the new one. */
function replaceFile(path: string, content: Uint8Array): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(draft, content, { mode: 0o600 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
