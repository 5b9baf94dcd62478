import type { ConnectionOptions } from 'node:tls';
import { badUrl, isOn, parameterOf, parseServerUrl, type ServerUrl, tlsFiles } from '../driver/server-url.ts';

/** A token, or a function that is asked for one before each request, so that it can renew one that expires. */
export type AccessToken = string | (() => string | Promise<string>);

/** What a program may give beside the URL, and in place of its parameters. */
export interface TrinoAccess {
  /** Node's TLS options. They take the place of the URL's `SSL`, `SSLVerification` and `SSLTrustStorePath`. */
  readonly tls?: ConnectionOptions | undefined;
  /** A bearer token, such as a JWT, in place of a password. */
  readonly accessToken?: AccessToken | undefined;
  /** Session properties for every statement. */
  readonly sessionProperties?: Readonly<Record<string, string | number | boolean>> | undefined;
}

export interface TrinoAddress extends Pick<ServerUrl, 'host' | 'user' | 'password'> {
  readonly port: number;
  /** Undefined for plain HTTP. */
  readonly tls: ConnectionOptions | undefined;
  readonly accessToken: AccessToken | undefined;
  /** The session, which the client keeps and sends with each request. */
  readonly headers: Readonly<Record<string, string>>;
}

/** Reads `trino://user:password@host:port/catalog/schema`, whose parameters are those of Trino's JDBC driver. */
export function parseTrinoUrl(text: string, given: TrinoAccess): TrinoAddress {
  const url = parseServerUrl(text.replace(/^jdbc:/i, ''), 'trino');
  const ssl = parameterOf(url, 'SSL');
  const isSecure = given.tls !== undefined || (ssl === undefined ? url.port === 443 : isOn(ssl));
  const { host, port = isSecure ? 443 : 8080, user, password } = url;
  const accessToken = given.accessToken ?? parameterOf(url, 'accessToken');
  if ((password || accessToken) && !isSecure) {
    throw badUrl('Trino takes a password or a token only over TLS. Add SSL=true to the URL.');
  }
  if (!user && !accessToken) throw badUrl('Trino needs a user, as in trino://user@host:8080/catalog/schema.');
  const tls = given.tls ?? (isSecure ? tlsOf(url) : undefined);
  return { host, port, user, password, accessToken, tls, headers: sessionHeaders(url, given) };
}

function sessionHeaders(url: ServerUrl, given: TrinoAccess): Record<string, string> {
  const [catalog, schema, ...rest] = url.database?.replace(/\/$/, '').split('/') ?? [];
  if (rest.length > 0) throw badUrl('The path of a Trino URL is /catalog/schema, and this one has more parts.');
  const roles = pairsOf(url, 'roles').map(([name, role]) => [
    name,
    /^(all|none)$/i.test(role) ? role.toUpperCase() : `ROLE{${role}}`,
  ]);
  const properties = { ...Object.fromEntries(pairsOf(url, 'sessionProperties')), ...given.sessionProperties };
  const headers = {
    'X-Trino-User': parameterOf(url, 'sessionUser') ?? url.user,
    'X-Trino-Catalog': catalog,
    'X-Trino-Schema': schema,
    'X-Trino-Source': parameterOf(url, 'source') ?? 'cubewright',
    'X-Trino-Client-Tags': parameterOf(url, 'clientTags'),
    'X-Trino-Role': headerList(roles),
    'X-Trino-Session': headerList(Object.entries(properties)),
    'X-Trino-Extra-Credential': headerList(pairsOf(url, 'extraCredentials')),
    'X-Trino-Time-Zone': 'UTC',
    // Without this, times are rounded to milliseconds.
    'X-Trino-Client-Capabilities': 'PARAMETRIC_DATETIME',
  };
  return Object.fromEntries(Object.entries(headers).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}

/** `a:1;b:2` */
function pairsOf(url: ServerUrl, parameter: string): [string, string][] {
  const entries = parameterOf(url, parameter)?.split(';').filter(Boolean) ?? [];
  return entries.map((entry) => {
    const [, name, value] = /^([\w.-]+):(.*)$/s.exec(entry) ?? [];
    if (name === undefined) throw badUrl(`The URL's ${parameter} must be of the form name:value;name:value.`);
    return [name, value!];
  });
}

function headerList(pairs: readonly (readonly unknown[])[]): string {
  return pairs.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(',');
}

function tlsOf(url: ServerUrl): ConnectionOptions {
  // One PEM file holds both the client's key and its certificate.
  const [ca, client] = ['SSLTrustStorePath', 'SSLKeyStorePath'].map((name) => parameterOf(url, name));
  const files = tlsFiles({ ca, cert: client, key: client });
  if (Object.values(files).some((text) => !String(text).includes('-----BEGIN'))) {
    throw badUrl("SSLTrustStorePath and SSLKeyStorePath must name PEM files. Java's key stores cannot be read.");
  }
  switch (parameterOf(url, 'SSLVerification')?.toUpperCase() ?? 'FULL') {
    case 'FULL':
      return files;
    case 'CA':
      return { ...files, checkServerIdentity: () => undefined };
    case 'NONE':
      return { ...files, rejectUnauthorized: false };
    default:
      throw badUrl('SSLVerification must be FULL, CA or NONE.');
  }
}
