/**
 * Signs a browser in by the authorisation code flow, with PKCE:
 *
 *     /auth/sign-in → the provider → /auth/callback → a session cookie → POST /auth/sign-out
 *
 * A session holds claims, not rights. Grants are applied at each request, so an edit to one reaches those who are signed in.
 */
import { randomUUID } from 'node:crypto';
import type { Configuration } from 'openid-client';
import { pageResponse } from '../basics/page.ts';
import type { OidcConfig } from '../plan/sign-in-config.ts';
import { type Claims, claimsToKeep, lacksAny } from './claims.ts';
import { discover, onceItWorks } from './discover.ts';
import { returningPage } from './pages.ts';
import { providerUnavailable, Refused } from './refused.ts';
import { SealedCookies } from './sealed-cookies.ts';
import type { SignOuts } from './sign-outs.ts';

const SESSION = 'session';
const USUAL_SESSION_SECONDS = 8 * 3600;
const USUAL_SCOPES = ['profile', 'email'];
/** Each sign-in that is under way has a cookie of its own, as several tabs may begin at once. */
const ATTEMPT = 'attempt-';
const ATTEMPT_SECONDS = 15 * 60;
const MOST_ATTEMPTS = 5;

interface Attempt {
  readonly nonce: string;
  readonly verifier: string;
}

interface Session {
  readonly id: string;
  readonly claims: Claims;
  /** Some providers end their own session only when shown it. It is left out if it does not fit. */
  readonly idToken?: string | undefined;
}

export class OpenIdConnect {
  private readonly cookies: SealedCookies;
  private readonly provider: () => Promise<Configuration>;

  constructor(
    readonly config: OidcConfig,
    /** The server's public address, without a final slash. */
    readonly root: string,
    previous: OpenIdConnect | undefined,
  ) {
    const keys = ['issuer', 'clientId', 'clientSecret'] as const;
    const isSameClient = previous !== undefined && keys.every((key) => previous.config[key] === config[key]);
    this.provider = isSameClient
      ? previous.provider
      : onceItWorks(() => discover(config.issuer, config.clientId, config.clientSecret));
    this.cookies = new SealedCookies(config, root);
  }

  /** Those of the request's session, if it has one. */
  async claimsOf(request: Request, signOuts: SignOuts): Promise<Claims | undefined> {
    const session = await this.cookies.open<Session>(request, SESSION);
    return session && !(await signOuts.isSignedOut(session.id)) ? session.claims : undefined;
  }

  async begin(request: Request): Promise<Response> {
    const client = await import('openid-client');
    const state = client.randomState();
    const attempt: Attempt = { nonce: client.randomNonce(), verifier: client.randomPKCECodeVerifier() };
    const url = client.buildAuthorizationUrl(await this.provider(), {
      redirect_uri: `${this.root}/auth/callback`,
      scope: [...new Set(['openid', ...(this.config.scopes ?? USUAL_SCOPES)])].join(' '),
      state,
      nonce: attempt.nonce,
      code_challenge: await client.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      ...(new URL(request.url).searchParams.has('again') && { prompt: 'login' }),
    });
    const earlier = this.cookies.namesIn(request).filter((name) => name.startsWith(ATTEMPT));
    const headers = headersWith([
      ...earlier.slice(0, 1 - MOST_ATTEMPTS).map((name) => this.cookies.clear(name)),
      (await this.cookies.seal(ATTEMPT + state, attempt, ATTEMPT_SECONDS))!,
    ]);
    headers.set('location', url.href);
    return new Response(null, { status: 303, headers });
  }

  /** `check` throws if the claims let nobody in, and then no session begins. */
  async finish(request: Request, check: (claims: Claims) => void): Promise<Response> {
    const { search, searchParams } = new URL(request.url);
    const state = searchParams.get('state') ?? '';
    const attempt = await this.cookies.open<Attempt>(request, ATTEMPT + state);
    if (attempt === undefined) {
      const message = 'This sign-in began too long ago or in another browser, or cookies are blocked.';
      throw new Refused('ACCESS_SIGN_IN_FAILED', message);
    }
    const { claims, idToken } = await this.redeem(search, state, attempt);
    const session: Session = { id: randomUUID(), claims: claimsToKeep(claims, this.config) };
    check(session.claims);

    const seconds = this.config.sessionSeconds ?? USUAL_SESSION_SECONDS;
    const cookie =
      (await this.cookies.seal(SESSION, { ...session, idToken }, seconds)) ??
      (await this.cookies.seal(SESSION, session, seconds));
    if (cookie === undefined) {
      throw new Refused(
        'ACCESS_SIGN_IN_FAILED',
        'The claims that this account’s attributes come from are too long for a cookie.',
      );
    }
    return pageResponse(returningPage(this.root), 200, headersWith([this.cookies.clear(ATTEMPT + state), cookie]));
  }

  /** Ends the session here, and tells the page where to go to end the provider's. */
  async signOut(request: Request, signOuts: SignOuts): Promise<Response> {
    const session = await this.cookies.open<Session>(request, SESSION);
    if (session) await signOuts.signOut(session.id, session.exp);

    const { buildEndSessionUrl } = await import('openid-client');
    const provider = await this.provider().catch(() => undefined);
    let location = `${this.root}/auth/signed-out`;
    if (provider?.serverMetadata().end_session_endpoint) {
      const hint = session?.idToken && { id_token_hint: session.idToken };
      location = buildEndSessionUrl(provider, { post_logout_redirect_uri: location, ...hint }).href;
    }
    return Response.json({ location }, { headers: headersWith([this.cookies.clear(SESSION)]) });
  }

  private async redeem(search: string, state: string, { nonce, verifier }: Attempt): Promise<Omit<Session, 'id'>> {
    const client = await import('openid-client');
    const provider = await this.provider();
    try {
      const tokens = await client.authorizationCodeGrant(provider, new URL(`${this.root}/auth/callback${search}`), {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const signed = tokens.claims()!;
      // Many providers keep the ID token short, and tell the rest on request.
      const asksMore = lacksAny(signed, this.config) && provider.serverMetadata().userinfo_endpoint !== undefined;
      const more = asksMore ? await client.fetchUserInfo(provider, tokens.access_token, signed.sub) : {};
      return { claims: { ...more, ...signed }, idToken: tokens.id_token };
    } catch (error) {
      // That is how `fetch` fails.
      if (error instanceof TypeError || Object(error).code === 'OAUTH_TIMEOUT') throw providerUnavailable(error);
      const message =
        error instanceof client.AuthorizationResponseError
          ? `The provider did not sign you in (${error.error}).`
          : 'The provider’s answer was not accepted. The server’s log has the cause.';
      throw new Refused('ACCESS_SIGN_IN_FAILED', message, error);
    }
  }
}

function headersWith(cookies: readonly string[]): Headers {
  return new Headers([
    ['cache-control', 'no-store'],
    ...cookies.map((cookie): [string, string] => ['set-cookie', cookie]),
  ]);
}
