import { readFile } from 'node:fs/promises';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { configError, messageOf } from '../basics/errors.ts';
import type { Plan } from '../plan/plan.ts';

/** Reads the certificate and its key, and checks that they belong together. */
export async function readTls({ tls }: Plan): Promise<SecureContextOptions | undefined> {
  if (tls === undefined) return undefined;
  const options = {
    cert: await readPem(tls.cert, 'The certificate'),
    key: await readPem(tls.key, 'The key'),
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

function readPem(path: string, what: string): Promise<Buffer> {
  return readFile(path).catch((cause: unknown) => {
    throw configError('CONFIG_TLS', `${what} ${path} cannot be read: ${messageOf(cause)}.`, { cause });
  });
}
