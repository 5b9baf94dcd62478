import type { Rights } from './rights.ts';

export type ClaimValue = string | number | boolean;

/** Rights for those whose claims match. A claim is named as it is in the token, or by a path: `realm_access.roles`. */
export interface Grant extends Omit<Rights, 'attributes'> {
  /** Each of these claims must be, or list, the value or one of the values. Without it, everyone matches. */
  readonly when?: Readonly<Record<string, ClaimValue | readonly ClaimValue[]>>;
  /** For each attribute of the user, the claim that holds it. Whoever matches and lacks one is refused. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Lets them in as a user without roles: with the catalog's, or else the schema's default, or else to see everything. */
  readonly useDefaultRoles?: boolean;
}

/** How a provider's claims become a user. */
export interface ClaimRules {
  /** Exactly as the provider writes it in `iss`. */
  readonly issuer: string;
  /** The claim that holds the user's name; `sub` by default. */
  readonly nameClaim?: string;
  /** A user has the union of those that match, and is refused if that leaves no role. */
  readonly grants: readonly Grant[];
}

export interface BearerConfig extends ClaimRules {
  /** A token's `aud` must have it, or one of them. */
  readonly audience: string | readonly string[];
  /** The URL of a JSON Web Key Set, or one itself. By default, that of the issuer's OpenID configuration. */
  readonly keySet?: string | { readonly keys: readonly object[] };
  /** Those that a token may be signed with; `RS256` and `ES256` by default. */
  readonly algorithms?: readonly string[];
}

export interface OidcConfig extends ClaimRules {
  readonly clientId: string;
  /** A public client has none. */
  readonly clientSecret?: string;
  /** Beside `openid`; `profile` and `email` by default. */
  readonly scopes?: readonly string[];
  /** At least 32 random characters, which encrypt the cookies. Another secret ends every session. */
  readonly sessionSecret: string;
  /** How long a sign-in lasts; 8 hours by default. */
  readonly sessionSeconds?: number;
}
