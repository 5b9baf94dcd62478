import { pageResponse, wantsPage } from '../basics/page.ts';
import { refusalTo, titleOf } from '../basics/refusal.ts';
import type { Plan } from '../plan/plan.ts';
import { leavingPage, linkToTryAgain } from '../sign-in/pages.ts';
import type { Refused } from '../sign-in/refused.ts';

export const RESOURCE_METADATA_PATH = '/.well-known/oauth-protected-resource';

/** What those who are not let in are told: a person by a page, and a program by JSON and `WWW-Authenticate`. */
export class Challenges {
  constructor(private readonly plan: Plan) {}

  /** The answer to a request that needs someone to sign in. */
  signIn(request: Request): Response {
    const { users, bearer, oidc, publicUrl } = this.plan;
    if (oidc && wantsPage(request) && !request.headers.has('authorization')) {
      return pageResponse(leavingPage(publicUrl!), 401);
    }
    // A page whose session has ended must not make the browser ask for a password.
    const offersBasic = users !== undefined && !(oidc && request.headers.has('sec-fetch-site'));
    const offers = [
      ...(offersBasic ? ['Basic realm="Cubewright", charset="UTF-8"'] : []),
      ...(bearer ? [this.bearerOffer()] : []),
    ];
    // Clients of MCP read only the first, and browsers and Excel may too.
    if (new URL(request.url).pathname === '/mcp') offers.reverse();
    const headers = offers.length > 0 ? { 'www-authenticate': offers.join(', ') } : undefined;
    return refusalTo(request, 401, 'ACCESS_UNAUTHENTICATED', 'The credentials are missing or wrong.', headers);
  }

  refuse(request: Request, { status, code, message }: Refused): Response {
    const { oidc, publicUrl } = this.plan;
    if (code === 'ACCESS_INVALID_TOKEN') {
      return refusalTo(request, status, code, message, {
        'www-authenticate': `${this.bearerOffer()}, error="invalid_token"`,
      });
    }
    if (!oidc || !wantsPage(request)) return refusalTo(request, status, code, message);
    return pageResponse({ title: titleOf(status), text: message, code, link: linkToTryAgain(publicUrl!) }, status);
  }

  /** Tells a client, such as one of MCP, where it can get a token (RFC 9728). */
  resourceMetadata(): object | undefined {
    const { bearer, publicUrl } = this.plan;
    if (bearer === undefined || publicUrl === undefined || !/^https?:/.test(bearer.issuer)) return undefined;
    return { resource: publicUrl, authorization_servers: [bearer.issuer], bearer_methods_supported: ['header'] };
  }

  private bearerOffer(): string {
    const offer = 'Bearer realm="Cubewright"';
    if (this.resourceMetadata() === undefined) return offer;
    return `${offer}, resource_metadata="${new URL(this.plan.publicUrl + RESOURCE_METADATA_PATH)}"`;
  }
}
