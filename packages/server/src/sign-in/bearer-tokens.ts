import { isDeepStrictEqual } from 'node:util';
import type { JSONWebKeySet, JWTVerifyGetKey } from 'jose';
import { isPrivateChannel } from '../basics/loopback.ts';
import type { BearerConfig } from '../plan/sign-in-config.ts';
import type { Claims } from './claims.ts';
import { discover, onceItWorks } from './discover.ts';
import { providerUnavailable, Refused } from './refused.ts';

const USUAL_ALGORITHMS = ['RS256', 'ES256'];
const CLOCK_TOLERANCE_SECONDS = 30;

export function parseBearer(authorization: string): string | undefined {
  return /^bearer +(\S+)$/i.exec(authorization)?.[1];
}

/** Checks signed tokens against a key set, which is fetched when it is first needed and outlives a reload. */
export class BearerTokens {
  private readonly keys: () => Promise<JWTVerifyGetKey>;

  constructor(
    readonly config: BearerConfig,
    previous: BearerTokens | undefined,
  ) {
    const hasSameKeys =
      previous?.config.issuer === config.issuer && isDeepStrictEqual(previous.config.keySet, config.keySet);
    this.keys = hasSameKeys ? previous.keys : onceItWorks(() => openKeySet(config));
  }

  /** @throws `Refused` */
  async verify(token: string): Promise<Claims> {
    const { jwtVerify } = await import('jose');
    const { issuer, audience, algorithms = USUAL_ALGORITHMS } = this.config;
    try {
      const { payload } = await jwtVerify(token, (...asked) => this.keyFor(...asked), {
        issuer,
        audience: [audience].flat(),
        algorithms: [...algorithms],
        requiredClaims: ['exp'],
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      return payload;
    } catch (error) {
      throw error instanceof Refused ? error : new Refused('ACCESS_INVALID_TOKEN', faultIn(error), error);
    }
  }

  /** A key set that cannot be read is no fault of the token's, and a client must not throw that away. */
  private async keyFor(...asked: Parameters<JWTVerifyGetKey>): Promise<Awaited<ReturnType<JWTVerifyGetKey>>> {
    const find = await this.keys();
    try {
      return await find(...asked);
    } catch (error) {
      throw /^ERR_JWKS_(NO|MULTIPLE)_MATCHING/.test(Object(error).code) ? error : providerUnavailable(error);
    }
  }
}

async function openKeySet({ issuer, keySet }: BearerConfig): Promise<JWTVerifyGetKey> {
  const { createLocalJWKSet, createRemoteJWKSet } = await import('jose');
  if (typeof keySet === 'object') return createLocalJWKSet(keySet as JSONWebKeySet);
  const url = keySet ?? (await discover(issuer)).serverMetadata().jwks_uri ?? '';
  if (!isPrivateChannel(url)) throw providerUnavailable(new Error('Its configuration has no jwks_uri with https.'));
  return createRemoteJWKSet(new URL(url));
}

function faultIn(error: unknown): string {
  const { code, claim, reason } = Object(error);
  if (code === 'ERR_JWT_EXPIRED') return 'The token has expired.';
  if (code === 'ERR_JWT_CLAIM_VALIDATION_FAILED') {
    return `The token’s "${claim}" is ${reason === 'missing' ? 'missing' : 'not accepted'}.`;
  }
  if (code === 'ERR_JOSE_ALG_NOT_ALLOWED') return 'The token’s algorithm is not accepted.';
  if (code === 'ERR_JWS_INVALID' || code === 'ERR_JWT_INVALID') return 'The token is not a signed JWT.';
  return 'The token is not signed by a key of the issuer’s.';
}
