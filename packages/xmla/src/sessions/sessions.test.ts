import { afterEach, describe, expect, test, vi } from 'vitest';
import { useSample, XMLA } from '../../test/client.ts';
import { createSessionStore } from '../index.ts';

const sample = useSample();
const X = 'SELECT Measures.x ON 0 FROM Sales';
const by = (name: string) => ({ headers: { user: name } });
const identify = (request: Request) => ({ name: request.headers.get('user')! });

afterEach(() => vi.useRealTimers());

describe('a session', () => {
  test('lasts until it is ended, and then has the number by which clients know a lost one', async () => {
    const client = sample.client();
    const session = await client.begin();
    expect((await client.execute('', { session })).all('Session')[0]!.attributes.SessionId).toBe(session);
    await client.execute('', { header: `<EndSession xmlns="${XMLA}" SessionId="${session}"/>` });
    const lost = await client.execute('', { session });
    expect([lost.fault, lost.all('Error')[0]!.attributes.ErrorCode]).toEqual(['XMLA_UNKNOWN_SESSION', '3238789130']);
  });

  test("is its own user's", async () => {
    const client = sample.client({ identify });
    const session = await client.begin(by('a'));
    const header = `<EndSession xmlns="${XMLA}" SessionId="${session}"/>`;
    expect((await client.execute('', { header, init: by('b') })).fault).toBe('XMLA_UNKNOWN_SESSION');
    expect((await client.execute('', { session, init: by('a') })).fault).toBeUndefined();
  });

  test('expires when idle, and not while it is used', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const client = sample.client({ sessions: createSessionStore({ idleTimeout: 10 }) });
    const session = await client.begin();
    const faultAfter = async (seconds: number) => {
      vi.advanceTimersByTime(seconds * 1000);
      return (await client.execute('', { session })).fault;
    };
    expect([await faultAfter(9), await faultAfter(9), await faultAfter(11)]).toEqual([
      undefined,
      undefined,
      'XMLA_UNKNOWN_SESSION',
    ]);
  });

  test('gives way, when there are too many, if its user has the most', async () => {
    const client = sample.client({ identify, sessions: createSessionStore({ maxSessions: 3 }) });
    const users = ['a', 'b', 'b', 'b'];
    const sessions: string[] = [];
    for (const user of users) sessions.push(await client.begin(by(user)));
    const answers = await Promise.all(
      sessions.map((session, index) => client.execute('', { session, init: by(users[index]!) })),
    );
    expect(answers.map(({ fault }) => fault)).toEqual([undefined, 'XMLA_UNKNOWN_SESSION', undefined, undefined]);
  });
});

describe('CREATE and DROP', () => {
  test('a member lasts for its session alone, through any handler of the store', async () => {
    const sessions = createSessionStore();
    const [client, other] = [sample.client({ sessions }), sample.client({ sessions })];
    const session = await client.begin();
    await client.execute("CREATE MEMBER [Sales].[Measures].[x] AS '1'", { session });
    await client.execute('CREATE MEMBER sales.Measures.X AS 2', { session });
    expect((await other.execute(X, { session })).numbers).toEqual([2]);
    expect((await other.execute(`WITH MEMBER Measures.x AS 3 ${X}`, { session })).numbers).toEqual([3]);
    expect((await client.execute(X, { session: await client.begin() })).fault).toBe('MDX_UNKNOWN_MEMBER');

    await client.execute('DROP MEMBER [Sales].[Measures].[x]', { session });
    expect((await client.execute(X, { session })).fault).toBe('MDX_UNKNOWN_MEMBER');
  });

  test('a set is listed with the scope of a session', async () => {
    const client = sample.client();
    const session = await client.begin();
    await client.execute('CREATE SET CURRENTCUBE.[Mine] AS {Channel.Online}', {
      session,
      properties: { Cube: 'Sales' },
    });
    expect((await client.discover('MDSCHEMA_SETS', { SCOPE: 2 }, { session })).column('SET_NAME')).toEqual(['Mine']);
    expect((await client.execute('SELECT Mine ON 0 FROM Sales', { session })).members('Axis0')).toMatchObject([
      { Caption: 'Online' },
    ]);
  });

  test.each([
    {
      rule: 'a formula that does not compile',
      mdx: 'CREATE MEMBER Sales.Measures.x AS Measures.No',
      fault: 'MDX_UNKNOWN_MEMBER',
    },
    { rule: 'dropping what another needs', mdx: 'DROP MEMBER Sales.Measures.y', fault: 'MDX_UNKNOWN_MEMBER' },
    { rule: "dropping the schema's own", mdx: 'DROP MEMBER Sales.Measures.Profit', fault: 'XMLA_NOT_DEFINED' },
    {
      rule: 'too much',
      mdx: `CREATE MEMBER Sales.Measures.z AS "${'z'.repeat(100_000)}"`,
      fault: 'LIMIT_SESSION_SIZE',
    },
  ])('$rule is refused, and the session is as it was', async ({ mdx, fault }) => {
    const client = sample.client();
    const session = await client.begin();
    await client.execute('CREATE MEMBER Sales.Measures.y AS 4', { session });
    await client.execute('CREATE MEMBER Sales.Measures.x AS Measures.y + 1', { session });
    expect((await client.execute(mdx, { session })).fault).toBe(fault);
    expect((await client.execute(X, { session })).numbers).toEqual([5]);
  });

  test('they need a session', async () => {
    expect((await sample.client().execute('CREATE MEMBER Sales.Measures.x AS 1')).fault).toBe('XMLA_NO_SESSION');
  });
});
