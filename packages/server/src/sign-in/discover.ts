import type { ClientAuth, Configuration } from 'openid-client';
import { providerUnavailable } from './refused.ts';

const TIMEOUT_SECONDS = 10;

/** Reads a provider's OpenID configuration. Only a client that signs users in needs an id of its own. */
export async function discover(issuer: string, clientId = 'cubewright', clientSecret?: string): Promise<Configuration> {
  const client = await import('openid-client');
  // Providers differ in how they decode a secret in the header, so it goes in the body where they take it there.
  const authenticate: ClientAuth = (server, ...rest) => {
    if (clientSecret === undefined) return client.None()(server, ...rest);
    const takesBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    return (takesBody ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...rest);
  };
  const url = new URL(issuer);
  // The configuration's check allows http only on loopback.
  const execute = [
    client.enableNonRepudiationChecks,
    ...(url.protocol === 'http:' ? [client.allowInsecureRequests] : []),
  ];
  try {
    return await client.discovery(url, clientId, undefined, authenticate, { execute, timeout: TIMEOUT_SECONDS });
  } catch (cause) {
    throw providerUnavailable(cause);
  }
}

/** Loads at the first call, so that a server starts while its provider is down. A failure is not kept. */
export function onceItWorks<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
