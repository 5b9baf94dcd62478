import type { ConnectionOptions } from 'node:tls';
import { badUrl, isOn, parameterOf, parseServerUrl, type ServerUrl, tlsFiles } from '../driver/server-url.ts';

export interface ClickhouseAddress extends Pick<ServerUrl, 'user' | 'password' | 'database'> {
  readonly origin: string;
  /** Undefined for plain HTTP. */
  readonly tls: ConnectionOptions | undefined;
  readonly settings: Readonly<Record<string, string>>;
}

const NATIVE_PORTS = [9000, 9440];

export function parseClickhouseUrl(text: string, givenTls: ConnectionOptions | undefined): ClickhouseAddress {
  const spelled = text.replace(/^(jdbc:)?(clickhouse|ch):(?=https?:)|^jdbc:/i, '');
  // Another scheme keeps a port that HTTP would drop as its default.
  const url = parseServerUrl(spelled.replace(/^https?:/i, 'clickhouse:'), 'clickhouse');
  const isSecure = /^https:/i.test(spelled) || isOn(parameterOf(url, 'ssl', 'secure')) || givenTls !== undefined;
  const { host, port = isSecure ? 8443 : 8123, user, password } = url;
  if (NATIVE_PORTS.includes(port)) {
    throw badUrl(`Port ${port} is for ClickHouse's native protocol. Give its HTTP port: 8123, or 8443 with ssl=true.`);
  }
  return {
    origin: `${isSecure ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`,
    user,
    password,
    database: url.database ?? parameterOf(url, 'database'),
    tls: givenTls ?? (isSecure ? tlsOf(url) : undefined),
    settings: settingsOf(url),
  };
}

function tlsOf(url: ServerUrl): ConnectionOptions {
  const [ca, cert, key] = ['sslrootcert', 'sslcert', 'sslkey'].map((name) => parameterOf(url, name));
  return { ...tlsFiles({ ca, cert, key }), rejectUnauthorized: parameterOf(url, 'sslmode')?.toLowerCase() !== 'none' };
}

/** `custom_settings=a=1,b=2`, as the JDBC driver has it. */
function settingsOf(url: ServerUrl): Record<string, string> {
  const list = parameterOf(url, 'custom_settings') ?? '';
  return Object.fromEntries(Array.from(list.matchAll(/(\w+)=([^,]*)/g), ([, name, value]) => [name, value]));
}
