import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder, useCatalogs } from '../../../test/fixture.ts';

const { handlerWith } = useCatalogs();

const SALES = { version: 2, catalog: 'Larkspur', cube: 'Sales', anything: [{ else: null }] };
const RETURNS = { ...SALES, cube: 'Returns' };
const USERS = {
  ada: { name: 'ada', mayPublish: true },
  ben: { name: 'ben' },
  europe: { name: 'europe', catalogs: { Larkspur: { role: 'Europe Manager' } } },
  outsider: { name: 'outsider', catalogs: { Odd: {} } },
  namesake: { name: 'ada', id: 'ada' },
  nobody: {},
};

const newFolder = () => join(temporaryFolder(), 'views');

/** One handler, as one worker has. It gives a client for each user. */
function workerOn(folder, { limits = {}, ...options } = {}) {
  const identify = (request) => USERS[request.headers.get('x-user')];
  const handler = handlerWith({ savedViews: { folder, ...limits }, identify, ...options });
  function clientOf(user) {
    async function call(route, body?) {
      const headers = { 'x-user': user, 'content-type': 'application/json' };
      const init = body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) };
      const answer = await (
        await handler(new Request(`http://localhost/api/v1/${route}`, { headers, ...init }))
      ).json();
      return answer.error?.code ?? answer;
    }
    return {
      call,
      add: (name, more = {}) => call('views/add', { name, view: SALES, ...more }),
      open: (id) => call(`view?id=${encodeURIComponent(id)}`),
      names: async () => (await call('views')).views.map(({ name }) => name).sort(),
    };
  }
  return Object.fromEntries(Object.keys(USERS).map((user) => [user, clientOf(user)]));
}

test('a view is saved, changed and deleted, and every worker sees each step', async () => {
  const folder = newFolder();
  const [one, other] = [workerOn(folder).ada, workerOn(folder).ada];
  expect(await other.names()).toEqual([]);
  const { id } = await one.add('  By ../region ');
  expect(await other.open(id)).toMatchObject({ name: 'By ../region', view: SALES, sharing: 'private', isOwn: true });
  expect(await other.names()).toEqual(['By ../region']);

  await one.call('views/change', { id, name: 'By ../nation' });
  expect(await other.names()).toEqual(['By ../nation']);
  await other.call('views/change', { id, view: RETURNS });
  expect(await one.open(id)).toMatchObject({ name: 'By ../nation', cube: 'Returns', view: RETURNS });

  await other.call('views/delete', { id });
  expect([await one.names(), readdirSync(folder)]).toEqual([[], []]);
  expect(await one.call('views/change', { id, name: 'Back' })).toBe('REQUEST_UNKNOWN_VIEW');
});

test.each([
  { sharing: 'private', user: 'ben', opens: false, lists: false },
  { sharing: 'private', user: 'namesake', opens: false, lists: false },
  { sharing: 'private', user: 'nobody', opens: false, lists: false },
  { sharing: 'link', user: 'ben', opens: true, lists: false },
  { sharing: 'link', user: 'europe', opens: false, lists: false },
  { sharing: 'everyone', user: 'ben', opens: true, lists: true },
  { sharing: 'everyone', user: 'nobody', opens: true, lists: true },
  { sharing: 'everyone', user: 'europe', opens: false, lists: false },
  { sharing: 'everyone', user: 'outsider', opens: false, lists: false },
])('shared as $sharing, $user opens it: $opens, and has it listed: $lists', async ({ sharing, user, opens, lists }) => {
  const { ada, [user]: other } = workerOn(newFolder());
  const { id } = await ada.add('Refunds', { view: RETURNS, sharing });
  const opened = await other.open(id);
  expect(opened).toEqual(opens ? expect.objectContaining({ isOwn: false, ownerName: 'ada' }) : 'REQUEST_UNKNOWN_VIEW');
  expect(await other.names()).toEqual(lists ? ['Refunds'] : []);
  const refusal = opens ? 'ACCESS_VIEW_DENIED' : 'REQUEST_UNKNOWN_VIEW';
  expect(await other.call('views/change', { id, name: 'Mine' })).toBe(refusal);
  expect(await other.call('views/delete', { id })).toBe(refusal);
  expect(await ada.names()).toEqual(['Refunds']);
});

test.each([
  { rule: 'a user without a name', user: 'nobody', more: {}, code: 'ACCESS_VIEW_DENIED' },
  { rule: 'publishing without leave', user: 'ben', more: { sharing: 'everyone' }, code: 'ACCESS_VIEW_DENIED' },
  { rule: 'a hidden cube', user: 'europe', more: { view: RETURNS }, code: 'MDX_UNKNOWN_CUBE' },
  { rule: 'a hidden catalog', user: 'outsider', more: {}, code: 'REQUEST_UNKNOWN_CATALOG' },
  { rule: 'a blank name', user: 'ada', more: { name: ' ' }, code: 'REQUEST_INVALID' },
  { rule: 'a name of two lines', user: 'ada', more: { name: 'a\nb' }, code: 'REQUEST_INVALID' },
  { rule: 'an owner of its own', user: 'ada', more: { owner: 'name:ben' }, code: 'REQUEST_INVALID' },
  { rule: 'a view without a cube', user: 'ada', more: { view: {} }, code: 'REQUEST_INVALID' },
  {
    rule: 'a large view',
    user: 'ada',
    more: { view: { ...SALES, mdx: 'é'.repeat(140_000) } },
    code: 'LIMIT_VIEW_SIZE',
  },
])('refuses $rule', async ({ user, more, code }) => {
  const client = workerOn(newFolder())[user];
  expect([await client.add('A', more), await client.names()]).toEqual([code, []]);
});

test('refuses a view that is nested without end', async () => {
  const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;
  const body = `{"name": "A", "view": {"catalog": "Larkspur", "cube": "Sales", "rows": ${deep}}}`;
  expect(await workerOn(newFolder()).ada.call('views/add', body)).toBe('REQUEST_INVALID');
});

test('a change cannot publish for one who may not', async () => {
  const { ben } = workerOn(newFolder());
  const { id } = await ben.add('A');
  expect(await ben.call('views/change', { id, sharing: 'everyone' })).toBe('ACCESS_VIEW_DENIED');
});

test('the limits hold while several workers save at once, and a full list can still be changed', async () => {
  const folder = newFolder();
  const workers = [1, 2, 3].map(() => workerOn(folder, { limits: { maxPerUser: 4, maxViews: 6 } }));
  const saves = await Promise.all(workers.flatMap(({ ada }, at) => [1, 2, 3].map((each) => ada.add(`${at}.${each}`))));
  const kept = saves.filter((outcome) => outcome !== 'LIMIT_SAVED_VIEWS').map(({ name }) => name);
  const [{ ada, ben }] = workers;
  expect(await ada.names()).toEqual(kept.sort());
  expect(kept.length).toBeLessThanOrEqual(4);

  for (let count = kept.length; count < 4; count++) await ada.add('more');
  expect(await ada.add('fifth')).toBe('LIMIT_SAVED_VIEWS');
  const [{ id }, , third] = [await ben.add('1'), await ben.add('2'), await ben.add('3')];
  expect([third, readdirSync(folder).length]).toEqual(['LIMIT_SAVED_VIEWS', 6]);
  expect(await ben.call('views/change', { id, name: 'one' })).toMatchObject({ name: 'one' });
});

test('a reader never finds half a view while other workers save it', async () => {
  const folder = newFolder();
  const onError = vi.fn();
  const [reader, ...writers] = [1, 2, 3].map(() => workerOn(folder, { onError }).ada);
  const { id } = await reader.add('A');
  const changes = writers.flatMap((writer, at) =>
    [1, 2, 3, 4].map(() => writer.call('views/change', { id, view: { ...SALES, mdx: String(at).repeat(200_000) } })),
  );
  let isWriting = true;
  const written = Promise.all(changes).finally(() => (isWriting = false));
  while (isWriting) expect(await reader.open(id)).toMatchObject({ name: 'A' });
  await written;
  expect([readdirSync(folder), onError.mock.calls]).toEqual([[`${id}.json`], []]);
});

test('reads version 1, and leaves alone what it cannot read', async () => {
  const folder = newFolder();
  const onError = vi.fn();
  const { ada } = workerOn(folder, { onError });
  await ada.add('New');
  const stored = `{"version":1,"name":"Old","owner":"name:ada","ownerName":"ada","sharing":"link","catalog":"Larkspur",
    "cube":"Sales","savedAt":"2025-03-04T07:15:00.000Z","view":{"version":2,"catalog":"Larkspur","cube":"Sales"}}`;
  const [old, later, cut] = ['a', 'b', 'c'].map((digit) => digit.repeat(32));
  const files = {
    [`${old}.json`]: stored,
    [`${later}.json`]: stored.replace('"version":1', '"version":2'),
    [`${cut}.json`]: stored.slice(0, 60),
    'notes.draft': 'of the operator',
    '../outside.json': stored,
  };
  for (const [name, text] of Object.entries({ ...files, [`${old}.json.1.draft`]: '{' })) {
    writeFileSync(join(folder, name), text);
    utimesSync(join(folder, name), 0, 0);
  }

  expect([await ada.names(), await ada.names()]).toEqual([
    ['New', 'Old'],
    ['New', 'Old'],
  ]);
  expect(onError.mock.calls.map(([{ message }]) => /later release|JSON/.exec(message)[0])).toEqual([
    'later release',
    'JSON',
  ]);
  expect(await ada.open(old)).toMatchObject({ sharing: 'link', isOwn: true, view: { cube: 'Sales' } });
  for (const id of [later, cut, '../outside'])
    expect(await ada.call('views/delete', { id })).toBe('REQUEST_UNKNOWN_VIEW');
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
  expect(readdirSync(folder)).not.toContain(`${old}.json.1.draft`);
});

test('says when the folder cannot be used, or there is none', async () => {
  const folder = newFolder();
  writeFileSync(folder, 'a file');
  const onError = vi.fn();
  expect(await workerOn(folder, { onError }).ada.add('A')).toBe('CONFIG_SAVED_VIEWS');
  expect(onError.mock.calls[0][0].message).toContain(folder);
  expect(await workerOn(folder, { savedViews: undefined }).ada.add('A')).toBe('REQUEST_NO_SAVED_VIEWS');
});
