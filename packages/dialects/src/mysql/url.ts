import type { ConnectionOptions as TlsOptions } from 'node:tls';
import type { ConnectionOptions, SslOptions } from 'mysql2';
import { badUrl, isOn, parameterOf, parseServerUrl, type ServerUrl, tlsFiles } from '../driver/server-url.ts';

export interface MysqlSettings {
  readonly connection: ConnectionOptions;
  /** Whether to go without TLS if the server has none that Node speaks. */
  readonly isTlsOptional: boolean;
  readonly tinyBooleans: boolean;
  readonly readOnly: boolean | undefined;
}

const CONNECT_MILLISECONDS = 15_000;
const TRUSTING: SslOptions = { rejectUnauthorized: false };
const VERIFYING: SslOptions = { rejectUnauthorized: true, verifyIdentity: true };

/** MySQL's names for each mode, and MariaDB's. */
const TLS_MODES: readonly (readonly [RegExp, SslOptions | undefined])[] = [
  [/^disabled?$/i, undefined],
  [/^(preferred|required|trust)$/i, TRUSTING],
  [/^verify[-_]ca$/i, { rejectUnauthorized: true }],
  [/^verify[-_](identity|full)$/i, VERIFYING],
];

export function mysqlSettings(options: {
  readonly url: string;
  readonly tls?: TlsOptions | undefined;
  readonly readOnly?: boolean | undefined;
}): MysqlSettings {
  const url = parseServerUrl(options.url.replace(/^jdbc:/i, ''), 'mysql');
  const { host, port, user, password, database } = url;
  const socketPath = parameterOf(url, 'socket', 'socketPath', 'localSocket');
  const mode = tlsMode(url) ?? (socketPath ? 'disabled' : 'preferred');
  return {
    connection: {
      host,
      port,
      user,
      password,
      database,
      socketPath,
      connectTimeout: Number(parameterOf(url, 'connectTimeout') ?? CONNECT_MILLISECONDS),
      ssl: options.tls ? ({ ...VERIFYING, ...options.tls } as SslOptions) : tlsOf(url, mode),
      allowPublicKeyRetrieval: isOn(parameterOf(url, 'allowPublicKeyRetrieval', 'get-server-public-key')),
      charset: 'utf8mb4',
      // With this capability a server may ask the client for any of its files.
      flags: ['-LOCAL_FILES'],
    },
    isTlsOptional: !options.tls && mode.toLowerCase() === 'preferred',
    tinyBooleans: isOn(parameterOf(url, 'tinyInt1isBit') ?? 'true'),
    readOnly: options.readOnly,
  };
}

/** Undefined if the URL says nothing of TLS. */
function tlsMode(url: ServerUrl): string | undefined {
  const mode = parameterOf(url, 'sslMode', 'ssl-mode');
  if (mode !== undefined) return mode;
  if (isOn(parameterOf(url, 'ssl'))) return 'verify_identity';
  if (isOn(parameterOf(url, 'verifyServerCertificate'))) return 'verify_ca';
  if (['useSSL', 'requireSSL'].some((name) => isOn(parameterOf(url, name)))) return 'required';
  if (parameterOf(url, 'ssl', 'useSSL') !== undefined) return 'disabled';
  return parameterOf(url, 'ssl-ca', 'serverSslCert') === undefined ? undefined : 'verify_ca';
}

function tlsOf(url: ServerUrl, mode: string): SslOptions | undefined {
  const known = TLS_MODES.find(([pattern]) => pattern.test(mode));
  if (!known) throw badUrl('sslMode must be disabled, preferred, required, verify_ca or verify_identity.');
  const [ca, cert, key] = [
    parameterOf(url, 'ssl-ca', 'serverSslCert'),
    parameterOf(url, 'ssl-cert'),
    parameterOf(url, 'ssl-key'),
  ];
  return known[1] && ({ ...known[1], ...tlsFiles({ ca, cert, key }) } as SslOptions);
}
