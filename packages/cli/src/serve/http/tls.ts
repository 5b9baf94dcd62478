import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { configError, messageOf } from '../../config/config-error.ts';
import { readBytes } from '../../config/read-file.ts';
import type { Plan } from '../plan.ts';

/** Reads the certificate and its key, and checks that they belong together. */
export async function readTls({ tls }: Plan): Promise<SecureContextOptions | undefined> {
  if (tls === undefined) return undefined;
  const options = {
    cert: await readBytes(tls.cert, 'The certificate', 'CONFIG_TLS'),
    key: await readBytes(tls.key, 'The key', 'CONFIG_TLS'),
    passphrase: tls.passphrase,
  };
  try {
    createSecureContext(options);
    return options;
  } catch (cause) {
    const message = `${tls.cert} and ${tls.key} are not a PEM certificate and its key, or the passphrase is wrong: ${messageOf(cause)}`;
    throw configError('CONFIG_TLS', message, { cause });
  }
}
