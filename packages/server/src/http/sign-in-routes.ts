import { Hono, type MiddlewareHandler } from 'hono';
import { RESOURCE_METADATA_PATH } from '../access/challenges.ts';
import { pageResponse } from '../basics/page.ts';
import { refusal } from '../basics/refusal.ts';
import type { Deployment } from '../deployment/deployment.ts';
import type { OpenIdConnect } from '../sign-in/open-id-connect.ts';
import { signedOutPage } from '../sign-in/pages.ts';
import type { SignOuts } from '../sign-in/sign-outs.ts';

type Answer = (oidc: OpenIdConnect, request: Request) => Response | Promise<Response>;

/** The routes of those who are not signed in yet. A reload may add or remove what they need, so each looks. */
export function signInRoutes(current: () => Deployment, signOuts: SignOuts): Hono {
  function withOidc(answer: Answer): MiddlewareHandler {
    return async ({ req }, next) => {
      const { oidc } = current().gate;
      return oidc ? answer(oidc, req.raw) : next();
    };
  }

  const begin: Answer = (oidc, request) => oidc.begin(request);
  const finish: Answer = (oidc, request) =>
    oidc.finish(request, (claims) => void current().gate.claimantOf(claims, oidc.config));
  const signOut: Answer = (oidc, request) =>
    request.method === 'POST'
      ? oidc.signOut(request, signOuts)
      : refusal(405, 'REQUEST_METHOD', 'This route takes POST.', { allow: 'POST' });
  const signedOut: Answer = ({ root }) => pageResponse(signedOutPage(root), 200);

  return new Hono()
    .get('/auth/sign-in', withOidc(begin))
    .get('/auth/callback', withOidc(finish))
    .all('/auth/sign-out', withOidc(signOut))
    .get('/auth/signed-out', withOidc(signedOut))
    .get(RESOURCE_METADATA_PATH, async (context, next) => {
      const metadata = current().gate.challenges.resourceMetadata();
      return metadata ? context.json(metadata) : next();
    });
}
