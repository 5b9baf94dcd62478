import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { decodeAs, utf16Of, whyUnreadable } from '@cubewright/infer/basics/internal';
import { configError } from './config-error.ts';

/** `what` opens the message of a failure, as in "The schema". */
export async function readBytes(path: string, what: string, code: `CONFIG_${string}` = 'CONFIG_FILE'): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (cause) {
    throw unreadable(path, what, cause, code);
  }
}

export function unreadable(
  path: string,
  what: string,
  cause: unknown,
  code: `CONFIG_${string}` = 'CONFIG_FILE',
): Error {
  return configError(code, `${what} ${path} cannot be read: ${whyUnreadable(cause)}.`, { cause });
}

export async function readText(path: string, what: string): Promise<string> {
  return decodeText(await readBytes(path, what));
}

/** For a file that holds names and passwords, where a wrong guess would go unseen. XML may declare its encoding. */
export async function readExactText(path: string, what: string): Promise<string> {
  const bytes = await readBytes(path, what);
  const declared = /^<\?xml[^>]+encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  const encoding = utf16Of(bytes) ?? declared ?? 'utf-8';
  try {
    return decodeAs(bytes, encoding, { fatal: true });
  } catch (cause) {
    const line = bytes.toString().split('\ufffd')[0]!.split('\n').length;
    throw configError('CONFIG_FILE', `${what} ${path}:${line} cannot be read as ${encoding}. Save it as UTF-8.`, {
      cause,
    });
  }
}

/** What is neither UTF-16 nor UTF-8 is taken for Windows' Western code page. */
export function decodeText(bytes: Uint8Array): string {
  return decodeAs(bytes, utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'));
}
