import { fileURLToPath } from 'node:url';
import { EngineError } from '../errors.ts';
import type { ConnectString } from './connect-string.ts';

type UrlParameters = Readonly<Record<string, string | undefined>>;

/** The path that a `Catalog` entry means. Mondrian also takes `file:` URLs there, even before a relative path. */
export function schemaPathOf(location: string, code: `CONFIG_${string}`): string {
  const scheme = /^(?!file:)([a-z]{2,}):/i.exec(location)?.[1];
  if (scheme) throw new EngineError({ code, message: `A schema is read from a file, not over ${scheme}.` });
  const isAbsoluteUrl = /^file:\/(?!\/[^/])/i.test(location);
  return isAbsoluteUrl ? fileURLToPath(location) : location.replace(/^file:(\/\/)?/i, '');
}

/** What a connect string says to the driver: its `jdbc.NAME` entries, `JdbcUser` and `JdbcPassword`. */
export function loginParametersOf(connect: ConnectString): UrlParameters {
  const parameters = new Map<string, string>();
  for (const [name, value] of connect) {
    if (name.startsWith('jdbc.')) parameters.set(name.slice('jdbc.'.length), value);
  }
  for (const name of ['user', 'password']) {
    const value = connect.get(`jdbc${name}`);
    if (value !== undefined) parameters.set(name, value);
  }
  return Object.fromEntries(parameters);
}

/** Adds the parameters that have a value to a server's URL. A database in a file takes none. */
export function withParameters(url: string, parameters: UrlParameters): string {
  const isFile = /^(jdbc:)?(duckdb|sqlite|chdb):/i.test(url);
  const query = Object.entries(parameters)
    .flatMap(([name, value]) => (value ? `${encodeURIComponent(name)}=${encodeURIComponent(value)}` : []))
    .join('&');
  if (isFile || query === '') return url;
  return `${url}${url.includes('?') ? '&' : '?'}${query}`;
}
