import type { ConnectionAttributes } from 'oracledb';
import { badUrl, isOn, parameterOf, parseServerUrl } from '../driver/server-url.ts';

const DEFAULT_PORT = 1521;
const CONNECT_SECONDS = 15;

/** `user/password@target`, where either of the first two may be in double quotes. */
const THIN = /^jdbc:oracle:(?:thin|oci8?):(?:("[^"]*"|[^/@]*)\/("[^"]*"|[^@]*))?@([^@?]+)(?:\?(.*))?$/is;

/** An Oracle URL or JDBC URL, as what the driver connects with. */
export function parseOracleUrl(text: string): ConnectionAttributes {
  const attributes = /^jdbc:/i.test(text) ? fromJdbc(text) : fromUrl(text);
  return { transportConnectTimeout: CONNECT_SECONDS, ...attributes };
}

function fromUrl(text: string): ConnectionAttributes {
  const url = parseServerUrl(text, 'oracle');
  const { host, port = DEFAULT_PORT, user, password, database = '' } = url;
  const protocol = isOn(parameterOf(url, 'ssl')) ? 'tcps' : 'tcp';
  return {
    user,
    password,
    connectString: `${protocol}://${host.includes(':') ? `[${host}]` : host}:${port}/${database}`,
    ...wallet(url.parameters),
  };
}

function fromJdbc(text: string): ConnectionAttributes {
  const [, user, password, target, query] = THIN.exec(text) ?? [];
  if (!target) {
    throw badUrl(
      'The URL is not of the form jdbc:oracle:thin:user/password@host:port/service. Put a password that has an @ in double quotes.',
    );
  }
  const parameters = new URLSearchParams(query);
  // The driver has no short form for a SID.
  const [, host, port, sid] = /^([\w.-]+):(\d+):([\w$#]+)$/.exec(target) ?? [];
  return {
    user: user || (parameters.get('user') ?? undefined),
    password: password?.replace(/^"(.*)"$/s, '$1') || (parameters.get('password') ?? undefined),
    connectString: sid
      ? `(description=(address=(protocol=tcp)(host=${host})(port=${port}))(connect_data=(sid=${sid})))`
      : target,
    ...wallet(parameters),
  };
}

function wallet(parameters: URLSearchParams): ConnectionAttributes {
  const [configDir, walletLocation, walletPassword] = ['TNS_ADMIN', 'wallet_location', 'wallet_password'].map((name) =>
    parameterOf({ parameters }, name),
  );
  return { configDir, walletLocation: walletLocation ?? configDir, walletPassword };
}
