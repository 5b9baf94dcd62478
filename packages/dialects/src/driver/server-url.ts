import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { DatabaseError } from '../errors/database-error.ts';

/** What the URL of any database server says. */
export interface ServerUrl {
  /** Without the brackets of an IPv6 address. */
  readonly host: string;
  readonly port: number | undefined;
  readonly user: string | undefined;
  readonly password: string | undefined;
  readonly database: string | undefined;
  readonly parameters: URLSearchParams;
}

/** Reads `scheme://user:password@host:port/database`. The user and password may also be parameters, as in JDBC. */
export function parseServerUrl(text: string, scheme: string): ServerUrl {
  const url = parseUrl(/^[a-z]+:\/\//i.test(text) ? text : '', scheme);
  const parameters = url.searchParams;
  return {
    host: url.hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: url.port ? Number(url.port) : undefined,
    user: parameters.get('user') ?? (decoded(url.username) || undefined),
    password: parameters.get('password') ?? (decoded(url.password) || undefined),
    database: decoded(url.pathname.slice(1)) || undefined,
    parameters,
  };
}

/** The error never repeats the URL, since it may hold a password. */
export function parseUrl(text: string, scheme: string): URL {
  const spelled = text.replace(/%(?![\da-f]{2})/gi, '%25');
  // An @ past the host is the end of a password that was cut short, and its start would be taken for the host.
  const isCutShort = /^\w+:\/\/[^/?#]*[/?#][^=]*@/.test(spelled);
  if (!isCutShort && URL.canParse(spelled)) return new URL(spelled);
  throw badUrl(
    `The URL is not of the form ${scheme}://user:password@host:port/database. Percent-encode any / ? # in a password.`,
  );
}

export function badUrl(message: string): DatabaseError {
  return new DatabaseError({ code: 'CONFIG_DATABASE_URL', message });
}

/** The value of the first of some parameters that the URL has, whatever the case of its name. */
export function parameterOf({ parameters }: Pick<ServerUrl, 'parameters'>, ...names: string[]): string | undefined {
  const values = new Map(Array.from(parameters, ([name, value]) => [name.toLowerCase(), value]));
  return names.map((name) => values.get(name.toLowerCase())).find((value) => value !== undefined);
}

export function isOn(value: string | undefined): boolean {
  return value !== undefined && !/^(false|0|no)$/i.test(value);
}

/** Reads the certificates and the key that a URL names. */
export function tlsFiles(paths: Record<'ca' | 'cert' | 'key', string | undefined>): ConnectionOptions {
  const read = (path: string): string => {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      throw badUrl(`The URL names the TLS file ${path}, which cannot be read.`);
    }
  };
  return Object.fromEntries(Object.entries(paths).flatMap(([part, path]) => (path ? [[part, read(path)]] : [])));
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
