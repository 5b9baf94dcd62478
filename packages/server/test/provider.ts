import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import Provider from 'oidc-provider';

const manyGroups = Array.from({ length: 300 }, (_, index) => `a-group-with-a-long-name-${index}`);
const ACCOUNTS = {
  ada: { email: 'ada@shop.test', email_verified: true, groups: ['north', ...manyGroups] },
  ben: { email: 'ben@shop.test', email_verified: true, groups: ['north', 'south'] },
  cy: { email: '<b>cy@shop.test', email_verified: true, groups: ['guests'] },
  dot: { email: 'ada@shop.test', email_verified: false, groups: ['north'] },
};

export const GRANTS = [
  { when: { groups: 'north' }, roles: ['Oslo'] },
  { when: { groups: 'south' }, roles: ['Rome'] },
];

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A real OpenID provider on loopback, with a client for each of the servers at `roots`. Any password signs in. */
export async function startProvider(roots) {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const client = { clientId: 'shop', clientSecret: 'the secret of the client' };
  const form = (body) => `<!doctype html><title>Provider</title>${body}`;

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: client.clientId,
        client_secret: client.clientSecret,
        redirect_uris: roots.map((root) => `${root}/auth/callback`),
        post_logout_redirect_uris: roots.map((root) => `${root}/auth/signed-out`),
      },
    ],
    jwks: { keys: [{ ...(await exportJWK(privateKey)), kid: 'one' }] },
    cookies: { keys: ['the key of the provider'] },
    claims: { email: ['email', 'email_verified'], profile: ['groups'] },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...ACCOUNTS[sub] }) }),
    features: {
      // Its own pages load a font from the web.
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        logoutSource(context, fields) {
          context.body = form(`${fields}<button form="op.logoutForm" name="logout" value="yes">Leave</button>`);
        },
      },
    },
  });

  async function interact(request, response) {
    const accountId = new URL(request.url, issuer).searchParams.get('login');
    if (accountId === null)
      return response.setHeader('content-type', 'text/html').end(form('<form><input name="login"></form>'));
    if (!ACCOUNTS[accountId]) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: client.clientId });
    grant.addOIDCScope('openid profile email');
    return provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }
  const answer = provider.callback();
  const asked = [];
  server.on('request', (request, response) => {
    asked.push(request.url);
    return (request.url.startsWith('/interaction/') ? interact : answer)(request, response);
  });

  return {
    issuer,
    asked,
    oidc: { issuer, ...client, sessionSecret: 'x'.repeat(32), nameClaim: 'email', grants: GRANTS },
    /** An access token of this provider's. */
    token: (claims = {}, { key = privateKey, ...header } = {}) =>
      new SignJWT({ iss: issuer, aud: 'cubes', sub: 'ada', groups: ['north'], exp: inSeconds(600), ...claims })
        .setProtectedHeader({ alg: 'RS256', kid: 'one', ...header })
        .sign(key),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export function inSeconds(seconds) {
  return Math.floor(Date.now() / 1000) + seconds;
}

/** Keeps cookies and follows redirects, but runs no script. */
export class Visit {
  cookies = new Map();
  /** Every `Set-Cookie` that it was sent. */
  received = [];

  async send(url, { headers, ...init } = {}) {
    const cookie = Array.from(this.cookies, (pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { accept: 'text/html', cookie, ...headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
      this.received.push(line);
    }
    return response;
  }

  /** Goes through the provider, and gives the address that it sends the browser back to. */
  async callbackFor(root, login) {
    let url = `${root}/auth/sign-in`;
    while (!url.startsWith(`${root}/auth/callback`)) {
      const response = await this.send(url.includes('/interaction/') ? `${url}?login=${login}` : url);
      if (!response.headers.has('location'))
        throw new Error(`${url} gave ${response.status}: ${await response.text()}`);
      url = new URL(response.headers.get('location'), url).href;
    }
    return url;
  }

  async signIn(root, login) {
    return this.send(await this.callbackFor(root, login));
  }

  /** The units that the user sees, or the code of the refusal. */
  async total(root, headers = {}) {
    const response = await this.send(`${root}/api/v1/select`, {
      method: 'POST',
      headers: { accept: '*/*', 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ cube: 'Sales', measures: ['Units'] }),
    });
    const { rows, error } = await response.json();
    return error?.code ?? rows[0].Units;
  }
}
