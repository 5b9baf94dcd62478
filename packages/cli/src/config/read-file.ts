import { readFile } from 'node:fs/promises';
import { configError } from './config-error.ts';

const reasons: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `what` opens the message of a failure, as in "The schema". */
export async function readBytes(path: string, what: string, code: `CONFIG_${string}` = 'CONFIG_FILE'): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (cause) {
    const { code: reason = '', message } = cause as NodeJS.ErrnoException;
    throw configError(code, `${what} ${path} cannot be read: ${reasons[reason] ?? message}.`, { cause });
  }
}

export async function readText(path: string, what: string): Promise<string> {
  return decodeText(await readBytes(path, what));
}

/** UTF-16 is known by its mark or its zeros. What is not UTF-8 is taken for Windows' Western code page. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
