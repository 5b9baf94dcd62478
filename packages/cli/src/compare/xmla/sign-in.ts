import { z } from 'zod';
import { configError, usageError } from '../../config/config-error.ts';
import { readExactText } from '../../config/read-file.ts';
import type { CompareFlags } from '../flags.ts';
import type { Endpoint, Login } from './endpoint.ts';

/** Not a flag, which other users of the machine could see. */
const PASSWORD_VARIABLE = 'CUBEWRIGHT_COMPARE_PASSWORD';

const loginsModel = z.record(z.string(), z.strictObject({ user: z.string(), password: z.string() }));

export async function readSignIn(
  address: string,
  { user, header = {}, logins }: CompareFlags,
): Promise<{ endpoint: Endpoint; loginsByRole: ReadonlyMap<string, Login> }> {
  if (!URL.canParse(address)) throw usageError('--against is not a valid address.');
  const url = new URL(address);
  const login = loginOf(url, user);
  url.username = '';
  url.password = '';
  return { endpoint: { url, headers: header, login }, loginsByRole: await readLogins(logins) };
}

function loginOf(url: URL, flagged: string | undefined): Login | undefined {
  const user = flagged ?? unescaped(url.username);
  if (user === '') return undefined;
  const password = url.password === '' ? process.env[PASSWORD_VARIABLE] : unescaped(url.password);
  if (password === undefined) throw usageError(`Put the password of ${user} in the variable ${PASSWORD_VARIABLE}.`);
  return { user, password };
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

async function readLogins(path: string | undefined): Promise<Map<string, Login>> {
  if (path === undefined) return new Map();
  const text = await readExactText(path, 'The logins');
  try {
    return new Map(Object.entries(loginsModel.parse(JSON.parse(text))));
  } catch {
    // The parser's own message would quote the passwords.
    const shape = '{ "Analyst": { "user": "…", "password": "…" } }';
    throw configError('CONFIG_FILE', `${path} must be JSON with a login for each role, as in ${shape}.`);
  }
}
