import type { Plan } from '../plan/plan.ts';
import type { Rights } from '../plan/rights.ts';
import type { ClaimRules, Grant } from '../plan/sign-in-config.ts';
import { catalogsOf } from '../sign-in/claims.ts';

/** The server cannot list those who sign in by claims, so at a reload each grant stands for all whom it matches. */
export interface ListedGrant {
  readonly grant: Grant;
  /** Where it is in the configuration. */
  readonly place: string;
  readonly key: string;
  /** Of one who matches only the grants that have this key. */
  readonly rights: Rights;
}

export function listGrants({ bearer, oidc }: Plan, catalogNames: readonly string[]): ListedGrant[] {
  return [bearer, oidc]
    .filter((rules) => rules !== undefined)
    .flatMap((rules) =>
      rules.grants.map((grant, index) => {
        const key = keyOf(grant, rules);
        const alike = rules.grants.filter((other) => keyOf(other, rules) === key);
        const place = `server.${sectionOf(rules)}.grants[${index}]`;
        return { grant, place, key, rights: { catalogs: catalogsOf(alike, catalogNames) } };
      }),
    );
}

/** What a grant is known by from one reload to the next: whom it is for. No user's name has a colon. */
export function keyOf({ when }: Grant, rules: ClaimRules): string {
  return `${sectionOf(rules)}:${JSON.stringify(when)}`;
}

function sectionOf(rules: ClaimRules): string {
  return 'clientId' in rules ? 'oidc' : 'bearer';
}
