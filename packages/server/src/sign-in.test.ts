import { exportJWK, generateKeyPair, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort, GRANTS, inSeconds, startProvider, Visit } from '../test/provider.ts';
import { eventually, serveShops, shopCatalog, shopSchema } from '../test/shop.ts';
import { createServer, hashPassword } from './index.ts';

const PROXIED = 'https://bi.shop.test/olap';
let provider;
let server;
let root;
let bearer;

beforeAll(async () => {
  const port = await freePort();
  root = `http://127.0.0.1:${port}`;
  provider = await startProvider([root, PROXIED]);
  bearer = { issuer: provider.issuer, audience: 'cubes', grants: GRANTS };
  server = await createServer({
    catalogs: { Shop: shopCatalog },
    users: { excel: { passwordHash: await hashPassword('secret'), roles: ['Rome'] } },
    bearer,
    oidc: provider.oidc,
    publicUrl: root,
    port,
    logLevel: 'silent',
  });
  await server.listen();
});
afterAll(async () => {
  await server.close();
  provider.close();
});

const totalWith = async (token, url = root) => new Visit().total(url, { authorization: `Bearer ${await token}` });

describe('a bearer token', () => {
  test.each([
    ['has the roles of its claims', {}, 1],
    ['or their union', { groups: ['north', 'south'] }, 21],
    ['may have several audiences', { aud: ['mail', 'cubes'] }, 1],
    ['of another audience', { aud: 'mail' }, 'ACCESS_INVALID_TOKEN'],
    ['of no audience', { aud: undefined }, 'ACCESS_INVALID_TOKEN'],
    ['of another issuer', { iss: 'https://other.test' }, 'ACCESS_INVALID_TOKEN'],
    ['that has expired', { exp: inSeconds(-60) }, 'ACCESS_INVALID_TOKEN'],
    ['that never expires', { exp: undefined }, 'ACCESS_INVALID_TOKEN'],
    ['that is not valid yet', { nbf: inSeconds(3600) }, 'ACCESS_INVALID_TOKEN'],
    ['without the claim', { groups: undefined }, 'ACCESS_NO_ROLE'],
    ['that names a role itself', { groups: ['Oslo'] }, 'ACCESS_NO_ROLE'],
  ])('%s', async (_, claims, total) => {
    expect(await totalWith(provider.token(claims))).toBe(total);
  });

  test('must be signed by the issuer, with an algorithm of the list', async () => {
    const { privateKey: key } = await generateKeyPair('RS256');
    const tokens = [
      provider.token({}, { key }),
      provider.token({}, { key, kid: 'two' }),
      provider.token({}, { key: new Uint8Array(32), alg: 'HS256' }),
      new UnsecuredJWT({
        iss: provider.issuer,
        aud: 'cubes',
        sub: 'ada',
        groups: 'north',
        exp: inSeconds(60),
      }).encode(),
      'nonsense',
    ];
    for (const token of tokens) expect(await totalWith(token)).toBe('ACCESS_INVALID_TOKEN');
  });

  test('is asked for, with the place to get one, and passwords still work', async () => {
    const offers = (await fetch(`${root}/xmla`, { method: 'POST' })).headers.get('www-authenticate');
    expect(offers).toMatch(/^Basic realm.*, Bearer realm/);
    const metadata = await (await fetch(/resource_metadata="(.*?)"/.exec(offers)[1])).json();
    expect(metadata).toMatchObject({ resource: root, authorization_servers: [provider.issuer] });
    expect(await new Visit().total(root, { authorization: `Basic ${btoa('excel:secret')}` })).toBe(20);
  });

  test('is not anonymous when it is wrong, nor wrong when its keys cannot be read', async () => {
    const { publicKey, privateKey: key } = await generateKeyPair('ES256');
    const anonymous = { roles: ['Rome'] };
    const shops = await serveShops({
      anonymous,
      bearer: { ...bearer, keySet: { keys: [await exportJWK(publicKey)] } },
    });
    expect(await totalWith(provider.token({}, { key, alg: 'ES256', kid: undefined }), shops.url)).toBe(1);
    expect(await totalWith(provider.token(), shops.url)).toBe('ACCESS_INVALID_TOKEN');

    shops.write({ 'options.json': { anonymous, bearer: { ...bearer, keySet: `${provider.issuer}/nothing` } } });
    await eventually(() => totalWith(provider.token(), shops.url)).toBe('ACCESS_PROVIDER_UNAVAILABLE');
  });

  test('whose grant loses its roles waits for the schema, and a reload keeps the keys', async () => {
    const shops = await serveShops({ bearer });
    expect(await totalWith(provider.token(), shops.url)).toBe(1);
    const asked = provider.asked.length;
    const inA = async () =>
      (
        await fetch(`${shops.url}/api/v1/status?catalog=A`, {
          headers: { authorization: `Bearer ${await provider.token()}` },
        })
      ).status;

    const grants = [{ when: { groups: 'north' }, useDefaultRoles: true }];
    shops.write({ 'A.xml': '<Schema', 'options.json': { bearer: { ...bearer, grants } } });
    await eventually(inA).toBe(404);
    shops.write({ 'A.xml': shopSchema.replace('name="Shop"', 'name="Shop" defaultRole="Rome"') });
    await eventually(() => totalWith(provider.token(), shops.url)).toBe(20);
    expect(provider.asked).toHaveLength(asked);
  });
});

describe('OpenID Connect', () => {
  async function signedIn(login) {
    const visit = new Visit();
    expect((await visit.signIn(root, login)).status).toBe(200);
    return visit;
  }

  test('a browser is sent to sign in, and its script is not asked for a password', async () => {
    const page = await new Visit().send(`${root}/`);
    expect([page.status, await page.text()]).toEqual([401, expect.stringContaining(`href="${root}/auth/sign-in"`)]);
    const call = await fetch(`${root}/api/v1/catalogs`, { headers: { 'sec-fetch-site': 'same-origin' } });
    expect([call.status, call.headers.get('www-authenticate')]).toEqual([401, expect.not.stringContaining('Basic')]);
  });

  test('a user has the roles of their claims, of 300 groups too', async () => {
    const [ada, ben] = [await signedIn('ada'), await signedIn('ben')];
    expect([await ada.total(root), await ben.total(root)]).toEqual([1, 21]);
    const { user } = await (await ada.send(`${root}/api/v1/catalogs`)).json();
    expect(user).toMatchObject({ name: 'ada@shop.test', signOutUrl: 'auth/sign-out' });
    expect(ada.received.at(-1)).toMatch(/-session=v1\.[^;]+; Max-Age=28800; Path=\/; HttpOnly; SameSite=Lax$/);
  });

  test.each([
    ['with no role', 'cy', 403, 'The account &#60;b&#62;cy@shop.test has no role here.'],
    ['with an unverified address', 'dot', 403, 'ACCESS_MISSING_CLAIM'],
    ['whom the provider turns away', 'nobody', 401, 'access_denied'],
  ])('someone %s gets a page, and no session', async (_, login, status, text) => {
    const visit = new Visit();
    const page = await visit.signIn(root, login);
    expect([page.status, page.headers.get('content-type')]).toEqual([status, 'text/html; charset=utf-8']);
    expect(await page.text()).toContain(text);
    expect(await visit.total(root)).toBe('ACCESS_UNAUTHENTICATED');
  });

  test('the provider’s answer counts once, in the browser and for the attempt that asked', async () => {
    const [ada, ben] = [new Visit(), new Visit()];
    const [adas, bens] = [new URL(await ada.callbackFor(root, 'ada')), new URL(await ben.callbackFor(root, 'ben'))];
    expect((await ada.send(bens)).status).toBe(401);
    bens.searchParams.set('state', adas.searchParams.get('state'));
    expect((await ada.send(bens)).status).toBe(401);

    const before = new Map(ada.cookies);
    expect((await ada.send(adas)).status).toBe(200);
    ada.cookies = before;
    expect((await ada.send(adas)).status).toBe(401);
  });

  test('attempts that are given up do not pile up', async () => {
    const visit = new Visit();
    for (let count = 0; count < 8; count++) await visit.send(`${root}/auth/sign-in`);
    expect(visit.cookies.size).toBe(5);
  });

  test('a cookie that is altered, of another version or old is as none', async () => {
    const ada = await signedIn('ada');
    const [name, value] = [...ada.cookies].find(([each]) => each.startsWith('cubewright'));
    for (const other of [value.replace('v1.', 'v2.'), `${value.slice(0, -8)}AAAAAAAA`]) {
      expect(await ada.total(root, { cookie: `${name}=${other}` })).toBe('ACCESS_UNAUTHENTICATED');
    }
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 8 * 3600_000 + 1000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await ada.total(root)).toBe('ACCESS_UNAUTHENTICATED');
  });

  test('another site can neither ask with a session nor end it', async () => {
    const ada = await signedIn('ada');
    for (const headers of [{ origin: 'https://other.test' }, { origin: 'null' }, { 'sec-fetch-site': 'cross-site' }]) {
      expect(await ada.total(root, headers)).toBe('ACCESS_FOREIGN_ORIGIN');
      expect((await ada.send(`${root}/auth/sign-out`, { method: 'POST', headers })).status).toBe(403);
    }
    expect((await ada.send(`${root}/auth/sign-out`)).status).toBe(405);
    expect(await ada.total(root)).toBe(1);
  });

  test('signing out ends a copy of the cookie too, and leads to the provider', async () => {
    const ada = await signedIn('ada');
    const copy = Object.assign(new Visit(), { cookies: new Map(ada.cookies) });
    const { location } = await (await ada.send(`${root}/auth/sign-out`, { method: 'POST' })).json();
    expect([await ada.total(root), await copy.total(root)]).toEqual(Array(2).fill('ACCESS_UNAUTHENTICATED'));
    expect(location).toContain('id_token_hint=');
    expect(await (await ada.send(location)).text()).toContain('Leave');
  });

  test('behind a proxy a session is secure, holds over a reload, and follows the grants', async () => {
    const options = { oidc: provider.oidc, publicUrl: PROXIED };
    const shops = await serveShops(options);
    const ada = new Visit();
    const send = ada.send.bind(ada);
    ada.send = (url, init) => send(url.replace(PROXIED, shops.url), init);
    await ada.signIn(PROXIED, 'ada');
    expect(ada.received.at(-1)).toMatch(/^__Host-cubewright-.*; Secure/);
    expect(await ada.total(PROXIED)).toBe(1);

    const reload = (changes) => shops.write({ 'options.json': { ...options, oidc: { ...provider.oidc, ...changes } } });
    reload({ grants: [{ when: { groups: 'north' }, roles: ['Rome'] }] });
    await eventually(() => ada.total(PROXIED)).toBe(20);
    reload({ grants: [] });
    await eventually(() => ada.total(PROXIED)).toBe('ACCESS_NO_ROLE');
    reload({ sessionSecret: 'y'.repeat(32) });
    await eventually(() => ada.total(PROXIED)).toBe('ACCESS_UNAUTHENTICATED');
  });
});

test('a wrong password in a browser gets a page, which asks again', async () => {
  const page = await new Visit().send(`${root}/`, { headers: { authorization: `Basic ${btoa('excel:wrong')}` } });
  expect([page.status, page.headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(/^Basic/)]);
  expect(await page.text()).toContain('<h1>You are not signed in</h1>');
});

test.each([
  ['bearer', { issuer: 'http://login.test' }, 'issuer must be an https URL'],
  ['bearer', { keySet: 'http://login.test/keys' }, 'keySet must be an https URL'],
  ['bearer', { keySet: { keys: [{ kty: 'oct', k: 'secret' }] } }, 'only public keys'],
  ['bearer', { algorithms: ['HS256'] }, 'algorithms must be among'],
  ['bearer', { audience: undefined }, 'bearer.audience'],
  ['bearer', { grants: [{ when: { groups: 'north' } }] }, 'grants[0] needs roles'],
  ['bearer', { grants: [{ when: {}, roles: ['Oslo'] }] }, 'names no claim'],
  ['bearer', { grants: [{ when: undefined, roles: ['Oslo'] }] }, 'grants.0.when'],
  ['bearer', { grants: [{ wen: { groups: 'north' }, roles: ['Oslo'] }] }, 'wen'],
  ['bearer', { grants: [{ attributes: { a: 'x' } }, { attributes: { a: 'y' } }] }, 'from another claim'],
  ['oidc', { sessionSecret: 'short' }, 'at least 32 characters'],
  ['oidc', {}, 'needs server.publicUrl'],
])('%s with %j is refused', async (section, changes, text) => {
  const given = { ...{ bearer, oidc: provider.oidc }[section], ...changes };
  await expect(createServer({ catalogs: {}, [section]: given })).rejects.toMatchObject({
    code: 'CONFIG_INVALID',
    message: expect.stringContaining(text),
  });
});
