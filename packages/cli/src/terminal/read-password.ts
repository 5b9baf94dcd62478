import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { configError } from '../config/config-error.ts';
import { decodeText } from '../config/read-file.ts';

/** From a terminal, unseen and twice, or else from standard input. Undefined if the user gave up. */
export async function readPassword(): Promise<string | undefined> {
  const password = process.stdin.isTTY
    ? await askTwice()
    : decodeText(await buffer(process.stdin)).replace(/\r?\n$/, '');
  if (password === '') throw configError('CONFIG_PASSWORD', 'The password is empty.');
  if (password && /[\r\n]/.test(password)) throw configError('CONFIG_PASSWORD', 'The password must be one line.');
  return password;
}

async function askTwice(): Promise<string | undefined> {
  // With no output, nothing typed is echoed.
  const reader = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  async function ask(prompt: string): Promise<string | undefined> {
    process.stderr.write(prompt);
    const { value } = await lines.next();
    process.stderr.write('\n');
    return value;
  }

  try {
    const password = await ask('Password: ');
    if (!password) return password;
    const again = await ask('Again: ');
    if (again === undefined || again === password) return again;
    throw configError('CONFIG_PASSWORD', 'The two passwords differ.');
  } finally {
    reader.close();
  }
}
