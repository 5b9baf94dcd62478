import { basename, relative } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { plainName } from '@cubewright/infer/internal';
import { resolveDatabase } from '../../config/database-source.ts';
import { withoutFile } from '../../config/load-config.ts';
import type { InitOptions } from '../options.ts';
import { literal, type Source } from './source.ts';

const PASSWORD_VARIABLE = 'CUBEWRIGHT_DATABASE_PASSWORD';
const URL_VARIABLE = 'CUBEWRIGHT_DATABASE_URL';
const SECRET_PARAMETER = /[?&;][^=&]*(?:pass|pwd|secret|token|credential|key_?id|access_key)[^=&]*=/i;

export async function openUrl(given: string, { folder }: InitOptions): Promise<Source> {
  const { url } = resolveDatabase(given, '.', withoutFile({}));
  const database = await openDatabase(url, { readOnly: true });
  // A path that was typed in full stays so. Any other is made relative to the project.
  const portable = url.replace(/^((?:jdbc:)?(?:duckdb|sqlite):)([^:?][^?]*)/i, (_, scheme: string, path: string) => {
    return scheme + (given.includes(path) ? path : relative(folder, path) || '.');
  });
  return { database, ...withoutSecrets(portable) };
}

/** A password is left to the environment. So is the whole URL, if a secret may be elsewhere in it. */
export function withoutSecrets(url: string): Pick<Source, 'name' | 'config' | 'notes'> {
  const bare = url
    .replace(/^([\w:]+:\/\/[^/?#:]*):[^/?#]*@/, '$1@')
    .replace(/(?<=[?&])password=[^&]*&?/g, '')
    .replace(/[?&]$/, '');
  if (SECRET_PARAMETER.test(bare) || /^jdbc:oracle:\w+:[^@]/i.test(bare)) {
    const notes = [`The URL holds a secret, so it was not stored. Set ${URL_VARIABLE} to it before the next command.`];
    return { name: 'database', config: `\${${URL_VARIABLE}}`, notes };
  }

  const path = bare.replace(/\?.*/s, '').replace(/^[\w:]+:(\/\/[^/]*)?/, '');
  const name = plainName(basename(path).replace(/\.\w*$/, '')) || 'database';
  if (bare === url) return { name, config: literal(url), notes: [] };
  const notes = [`The password was not stored. Set ${PASSWORD_VARIABLE} to it before the next command.`];
  return { name, config: { url: literal(bare), password: `\${${PASSWORD_VARIABLE}}` }, notes };
}
