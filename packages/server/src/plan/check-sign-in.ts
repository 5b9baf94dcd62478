import { configError } from '../basics/errors.ts';
import { isPrivateChannel } from '../basics/loopback.ts';
import type { ServerConfig } from './server-config.ts';
import type { BearerConfig, Grant, OidcConfig } from './sign-in-config.ts';

/** None has a shared secret, with which a public key could pass for one. */
const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
  'Ed25519',
];
const SHORTEST_SECRET = 32;
const NOT_PRIVATE = 'must be an https URL, or http on loopback';

/** What is wrong with keys that each have the right shape. A configuration file and a program get the same check. */
export function checkSignIn({ bearer, oidc, publicUrl }: Pick<ServerConfig, 'bearer' | 'oidc' | 'publicUrl'>): void {
  const mistakes = [...(bearer ? mistakesInBearer(bearer) : []), ...(oidc ? mistakesInOidc(oidc, publicUrl) : [])];
  if (mistakes.length > 0) throw configError('CONFIG_INVALID', mistakes.map((each) => `server.${each}.`).join(' '));
}

function* mistakesInBearer({ issuer, keySet, algorithms = [], grants }: BearerConfig): Generator<string> {
  if (keySet === undefined && !isPrivateChannel(issuer)) yield `bearer.issuer ${NOT_PRIVATE}, unless there is a keySet`;
  if (typeof keySet === 'string' && !isPrivateChannel(keySet)) yield `bearer.keySet ${NOT_PRIVATE}`;
  if (typeof keySet === 'object' && keySet.keys.some((key) => 'd' in key || 'k' in key)) {
    yield 'bearer.keySet must have only public keys';
  }
  if (algorithms.some((each) => !ALGORITHMS.includes(each))) {
    yield `bearer.algorithms must be among ${ALGORITHMS.join(', ')}`;
  }
  yield* mistakesInGrants('bearer', grants);
}

function* mistakesInOidc({ issuer, sessionSecret, grants }: OidcConfig, publicUrl?: string): Generator<string> {
  if (!isPrivateChannel(issuer)) yield `oidc.issuer ${NOT_PRIVATE}`;
  if (publicUrl === undefined) yield 'oidc needs server.publicUrl, to which the provider sends users back';
  else if (!isPrivateChannel(publicUrl)) yield `publicUrl ${NOT_PRIVATE}, as server.oidc sets a cookie there`;
  if (sessionSecret.length < SHORTEST_SECRET) {
    yield `oidc.sessionSecret must have at least ${SHORTEST_SECRET} characters: try \`openssl rand -base64 32\``;
  }
  yield* mistakesInGrants('oidc', grants);
}

function* mistakesInGrants(section: string, grants: readonly Grant[]): Generator<string> {
  const claimOf = new Map<string, string>();
  for (const [index, grant] of grants.entries()) {
    const key = `${section}.grants[${index}]`;
    const { when, roles, catalogs, permissions, attributes, useDefaultRoles } = grant;
    if (when && Object.keys(when).length === 0) yield `${key}.when names no claim: leave it out to match everyone`;
    if (roles && useDefaultRoles) yield `${key} has both roles and useDefaultRoles`;
    const lacksRoles = catalogs ? Object.values(catalogs).some((each) => !each.roles) : !permissions && !attributes;
    if (lacksRoles && !roles && !useDefaultRoles) yield `${key} needs roles, or useDefaultRoles`;
    for (const [attribute, claim] of Object.entries(attributes ?? {})) {
      if ((claimOf.get(attribute) ?? claim) !== claim)
        yield `${key} reads "${attribute}" from another claim than before`;
      claimOf.set(attribute, claim);
    }
  }
}
