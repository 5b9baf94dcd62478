import type { IncomingMessage } from 'node:http';
import { EngineError } from '@cubewright/rolap';
import { messageOf } from '../basics/errors.ts';
import { isLoopback } from '../basics/loopback.ts';
import { refusalTo } from '../basics/refusal.ts';
import type { ServedCatalog } from '../catalogs/served-catalog.ts';
import type { Plan } from '../plan/plan.ts';
import type { Rights } from '../plan/rights.ts';
import { describeIssues, identityModel } from '../plan/rights-model.ts';
import type { Authenticate } from '../plan/server-config.ts';
import type { ClaimRules } from '../plan/sign-in-config.ts';
import { BearerTokens, parseBearer } from '../sign-in/bearer-tokens.ts';
import { type Claimant, type Claims, claimantOf } from '../sign-in/claims.ts';
import { OpenIdConnect } from '../sign-in/open-id-connect.ts';
import type { SignOuts } from '../sign-in/sign-outs.ts';
import { PasswordChecker, parseBasic } from './basic.ts';
import { Challenges } from './challenges.ts';
import { HeldBack, type Who } from './held-back.ts';
import { keyOf, listGrants } from './listed-grants.ts';
import { withProvidedRoles } from './provided-roles.ts';
import { doubtsAbout, type Visitor, visitorOf } from './visitor.ts';

/**
 * Decides who is asking: the host's hook first, then a token or a password, then a session, then the anonymous.
 * Credentials that are wrong are refused, and never passed on to the next.
 */
export class Gate {
  readonly doubts: readonly string[];
  readonly challenges: Challenges;
  readonly oidc: OpenIdConnect | undefined;
  private readonly tokens: BearerTokens | undefined;
  private readonly passwords: PasswordChecker | undefined;
  private readonly users: ReadonlyMap<string, Rights>;
  private readonly anonymous: Rights | undefined;
  private readonly heldBack: HeldBack;
  private readonly catalogNames: readonly string[];

  constructor(
    private readonly plan: Plan,
    private readonly served: readonly ServedCatalog[],
    previous?: Gate,
  ) {
    const { users, bearer, oidc, publicUrl } = plan;
    const entries = Object.entries(users ?? {});
    const anonymous = anonymousRights(plan, served);
    this.challenges = new Challenges(plan);
    this.oidc = oidc && new OpenIdConnect(oidc, publicUrl!, previous?.oidc);
    this.tokens = bearer && new BearerTokens(bearer, previous?.tokens);
    this.passwords = users && new PasswordChecker(users);
    this.users = new Map(entries);
    this.anonymous = anonymous;
    this.catalogNames = served.map(({ name }) => name);

    const grants = listGrants(plan, this.catalogNames);
    const people = new Map<Who, Rights>([...entries, ...grants.map(({ key, rights }) => [key, rights] as const)]);
    if (anonymous) people.set(undefined, anonymous);
    this.heldBack = new HeldBack(people, served, previous?.heldBack);
    this.doubts = [
      ...entries.flatMap(([name, user]) => doubtsAbout(`The user "${name}"`, user, served)),
      ...grants.flatMap(({ place, grant }) => doubtsAbout(place, { ...grant, roles: grant.roles ?? [] }, served)),
      ...(anonymous ? doubtsAbout('An anonymous client', anonymous, served) : []),
    ];
  }

  /** @throws `Refused` for a token or a session that lets nobody in. */
  async identify(request: Request, signOuts: SignOuts, incoming?: IncomingMessage): Promise<Visitor | Response> {
    const hooked = this.plan.authenticate && (await this.askHook(this.plan.authenticate, request, incoming));
    if (hooked) return hooked;

    const authorization = request.headers.get('authorization');
    if (authorization !== null && this.plan.authenticates) return this.byCredentials(authorization, request);

    const claims = await this.oidc?.claimsOf(request, signOuts);
    if (claims) return { ...(await this.admitClaims(claims, this.oidc!.config)), signOutUrl: 'auth/sign-out' };
    return this.anonymous ? this.admit(undefined, this.anonymous) : this.challenges.signIn(request);
  }

  /** @throws `Refused` */
  claimantOf(claims: Claims, rules: ClaimRules): Claimant {
    return claimantOf(claims, rules, this.catalogNames);
  }

  private async byCredentials(authorization: string, request: Request): Promise<Visitor | Response> {
    const token = parseBearer(authorization);
    if (token !== undefined && this.tokens) {
      return this.admitClaims(await this.tokens.verify(token), this.tokens.config);
    }

    const credentials = parseBasic(authorization);
    const verdict = credentials && (await this.passwords?.check(credentials));
    if (verdict === 'busy') {
      const message = 'Too many sign-ins are waiting. Try again shortly.';
      return refusalTo(request, 429, 'LIMIT_SIGN_INS', message, { 'retry-after': '5' });
    }
    if (!verdict || !credentials) return this.challenges.signIn(request);
    return this.admit(credentials.name, this.users.get(credentials.name)!);
  }

  private async admitClaims(claims: Claims, rules: ClaimRules): Promise<Visitor> {
    const { id, name, rights, grants } = this.claimantOf(claims, rules);
    const cameAs = grants.map((grant) => keyOf(grant, rules));
    return { ...(await this.admit(name, rights, cameAs)), id };
  }

  private async admit(name: string | undefined, rights: Rights, cameAs?: readonly Who[]): Promise<Visitor> {
    const visitor = await withProvidedRoles(visitorOf(name, rights, this.served), rights, this.served);
    return this.heldBack.apply(visitor, cameAs);
  }

  private async askHook(
    hook: Authenticate,
    ...asked: Parameters<Authenticate>
  ): Promise<Visitor | Response | undefined> {
    try {
      const answer = await hook(...asked);
      if (!answer) return undefined;
      // One that `fetch` gave is not an instance of the `Response` that the HTTP adapter installs.
      if ('arrayBuffer' in answer) return new Response(answer.body, answer);
      const { data, error } = identityModel.safeParse(answer);
      if (data) return this.admit(data.name, data);
      throw new Error(`its answer is wrong: ${describeIssues(error)}`);
    } catch (cause) {
      throw new EngineError({
        code: 'PLUGIN_AUTHENTICATE',
        message: `server.authenticate failed: ${messageOf(cause)}`,
        cause,
      });
    }
  }
}

function anonymousRights(
  { anonymous, authenticates, host }: Plan,
  served: readonly ServedCatalog[],
): Rights | undefined {
  if (anonymous || authenticates) return anonymous;
  if (!isLoopback(host)) return {};
  // An open server on loopback is its owner's own. Still, SQL would show what a catalog's roles are there to hide.
  const hasRoles = served.some(({ roles }) => roles !== undefined);
  return { permissions: ['flush', 'refresh', 'metrics', 'publish', ...(hasRoles ? [] : ['sql' as const])] };
}
