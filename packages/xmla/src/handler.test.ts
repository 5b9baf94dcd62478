import { once } from 'node:events';
import { gunzipSync } from 'node:zlib';
import { createEngine } from '@cubewright/rolap';
import { sampleSchema } from '@cubewright/sample';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Answer, commandXml, discoverXml, executeXml, useSample, XMLA } from '../test/client.ts';
import type { XmlaOptions } from './index.ts';

const sample = useSample();
const CUBES = discoverXml('MDSCHEMA_CUBES', { CUBE_NAME: 'Sales' });
const FACTS = executeXml('DRILLTHROUGH SELECT FROM Sales RETURN Measures.Units, Store.Store');
const GZIP = { headers: { 'Accept-Encoding': 'br, gzip' } };

/** A client of an engine whose database has some methods replaced, once the engine has been made. */
async function withDatabase(replaced: object, options?: Partial<XmlaOptions>) {
  const database = Object.create(null);
  const real = sample.database;
  const proxy = new Proxy(real, {
    get: (_, key) => database[key] ?? (typeof real[key] === 'function' ? real[key].bind(real) : real[key]),
  });
  const engine = await createEngine({ schema: sampleSchema, database: proxy });
  onTestFinished(() => engine.close());
  Object.assign(database, replaced);
  return sample.client({ catalogs: { Shop: engine }, ...options });
}

describe('a bad request', () => {
  // biome-ignore format: a table
  test.each([
    { rule: 'is empty', body: '', fault: 'XMLA_MALFORMED_XML' },
    { rule: 'is cut short', body: CUBES.slice(0, -5), fault: 'XMLA_MALFORMED_XML' },
    { rule: 'is not UTF-8', body: Uint8Array.of(0x3c, 0xc3, 0x28), fault: 'XMLA_ENCODING' },
    { rule: 'has a DOCTYPE', body: `<!DOCTYPE a [<!ENTITY b "c">]>${CUBES}`, fault: 'XMLA_DOCTYPE' },
    { rule: 'is nested deeply', body: '<a>'.repeat(100_000), fault: 'LIMIT_REQUEST_DEPTH' },
    { rule: 'has too many elements', body: `<a>${'<b/>'.repeat(100_001)}</a>`, fault: 'LIMIT_REQUEST_SIZE' },
    { rule: 'is in another namespace', body: CUBES.replace(XMLA, 'urn:other'), fault: 'XMLA_INVALID_REQUEST' },
    { rule: 'has two commands', body: commandXml('<Statement/><Statement/>'), fault: 'XMLA_INVALID_REQUEST' },
    { rule: 'has an unknown command', body: commandXml('<Process/>'), fault: 'XMLA_UNKNOWN_COMMAND' },
    { rule: 'insists on an unknown header', body: executeXml('', { header: '<a s:mustUnderstand="1"/>' }), fault: 'XMLA_MUST_UNDERSTAND' },
    { rule: 'names no rowset', body: discoverXml('MDSCHEMA_CUBE'), fault: 'XMLA_UNKNOWN_ROWSET' },
  ])('that $rule gets $fault', async ({ body, fault }) => {
    expect((await sample.client().send(body)).fault).toBe(fault);
  });

  test.each([{}, { 'Content-Length': '5000' }])('that never ends is not read to its end (%o)', async (headers) => {
    const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(100)) });
    const answer = await sample.client({ maxRequestBytes: 1000 }).send(body, { duplex: 'half', headers });
    expect(answer.fault).toBe('LIMIT_REQUEST_SIZE');
  });

  test('that is no POST is told so', async () => {
    expect((await sample.client().handler(new Request('http://localhost/xmla'))).status).toBe(405);
  });

  test('is told where its MDX is wrong', async () => {
    const answer = await sample.client().execute('SELECT [Measures].[Unit] ON 0 FROM Sales');
    expect(answer.all('faultstring')[0]!.text).toMatch(/^MDX_UNKNOWN_MEMBER at 1:19: .* Did you mean \[Units\]\?$/);
  });

  test('however it is damaged, gets well-formed XML and shows no bug', async () => {
    const onError = vi.fn();
    const client = sample.client({ onError });
    const parameters = '<Parameter><Name>n</Name><Value xmlns:i="urn:i" i:type="xsd:int">1</Value></Parameter>';
    const requests = [
      discoverXml('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Sales', MEMBER_UNIQUE_NAME: '[Time].[2024]', TREE_OP: 9 }),
      executeXml('SELECT FROM Sales', {
        header: `<BeginSession xmlns="${XMLA}"/>`,
        properties: { LocaleIdentifier: 'de', Roles: 'Analyst' },
      }),
      executeXml('SELECT TOP 1 * FROM $system.mdschema_cubes WHERE (CUBE_SOURCE = @n) ORDER BY CUBE_NAME', {
        parameters,
      }),
      commandXml('<Cancel><SessionID>1</SessionID></Cancel>'),
    ];
    const scraps = fc.oneof(
      fc.constantFrom('', '<a/>', '<![CDATA[', '&#0;', '&#13;', '__proto__', '()', '['),
      fc.string({ unit: 'binary' }),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), scraps), { minLength: 1, maxLength: 2 });
    const faults = new Set();
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...requests), edits, async (request, list) => {
        // Whole elements and words are cut, copied and replaced, so that much of the damage gets past the XML parser.
        const pieces = request.match(/<(\w+)>[^<\s]*<\/\1>|<[^>]*>|[^<\s]+|\s+/g)!;
        for (const [at, from, scrap] of list)
          pieces[at % pieces.length] = from % 2 ? scrap : pieces[from % pieces.length]!;
        // The client reads with the request's parser, whose limit a good answer with every member passes.
        const answer = await client.send(pieces.join('')).catch((error) => {
          if (error.code !== 'LIMIT_REQUEST_SIZE') throw error;
        });
        faults.add(answer?.fault);
        expect(onError).not.toHaveBeenCalled();
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 20_240_229), numRuns: Number(process.env.FUZZ_RUNS ?? 600) },
    );
    expect([...faults]).toEqual(
      expect.arrayContaining(['XMLA_MALFORMED_XML', 'XMLA_INVALID_REQUEST', 'XMLA_INVALID_SYSTEM_QUERY']),
    );
  });
});

test('a request may be in UTF-16', async () => {
  expect((await sample.client().send(Buffer.from(`\ufeff${CUBES}`, 'utf16le'))).column('CUBE_NAME')).toEqual(['Sales']);
});

test.each([
  { code: 'DATABASE_STATEMENT', fault: 'DATABASE_STATEMENT' },
  { code: 'ECONNRESET', fault: 'INTERNAL_ERROR' },
])("the detail of a $code error is the host's alone", async ({ code, fault }) => {
  const error = Object.assign(new Error('select 1 at postgres://olap:hunter2@db'), { code });
  const onError = vi.fn();
  const client = await withDatabase({ query: () => Promise.reject(error) }, { onError });
  const answer = await client.execute('SELECT FROM Sales');
  expect(answer.fault).toBe(fault);
  expect(answer.text).not.toMatch(/select|hunter2|\.ts/);
  expect(onError.mock.calls[0]![0]).toBe(error);
});

describe('a response', () => {
  test.each([
    { size: 'short', body: CUBES },
    { size: 'long', body: FACTS },
  ])('that is $size is compressed for a client that accepts it', async ({ body }) => {
    const client = sample.client();
    const response = await client.post(body, GZIP);
    expect(response.headers.get('content-encoding')).toBe('gzip');
    const sorted = ({ rows }: Answer) => rows.map((row) => JSON.stringify(row)).sort();
    expect(sorted(new Answer(gunzipSync(await response.arrayBuffer()).toString()))).toEqual(
      sorted(await client.send(body)),
    );
  });

  test.each([
    { options: {}, accepted: 'gzip;q=0' },
    { options: { compress: false }, accepted: 'gzip' },
  ])('is plain under $options for $accepted', async ({ options, accepted }) => {
    const answer = await sample.client(options).send(CUBES, { headers: { 'Accept-Encoding': accepted } });
    expect(answer.rows).toHaveLength(1);
  });

  test.each([{}, GZIP])('of facts is read only as far as the client reads (%o)', async (init) => {
    const ended = vi.fn();
    async function* stream(...args) {
      const { value: batch } = await sample.database
        .stream(...args)
        [Symbol.asyncIterator]()
        .next();
      try {
        for (;;) yield batch;
      } finally {
        ended();
      }
    }
    const onAnswer = vi.fn();
    const reader = (await (await withDatabase({ stream }, { onAnswer })).post(FACTS, init)).body!.getReader();
    await reader.read();
    await reader.cancel();
    await vi.waitFor(() => expect(ended).toHaveBeenCalled());
    expect(onAnswer.mock.calls).toMatchObject([[{ operation: 'DRILLTHROUGH', catalog: 'Shop' }, {}]]);
  });

  test.each([{}, GZIP])('that fails half way breaks off (%o)', async (init) => {
    async function* stream(...args) {
      yield* sample.database.stream(...args);
      throw new Error('hunter2');
    }
    const response = await (await withDatabase({ stream })).post(FACTS, init);
    await expect(response.text()).rejects.toThrow(/^INTERNAL_ERROR/);
  });
});

describe('a running query is stopped in the database', () => {
  async function stalled(options?: Partial<XmlaOptions>) {
    const signals: AbortSignal[] = [];
    const query = async (_, { signal }) => {
      signals.push(signal);
      await once(signal, 'abort');
      throw signal.reason;
    };
    const started = () => vi.waitFor(() => expect(signals).not.toEqual([]));
    return { client: await withDatabase({ query }, options), started, isStopped: () => signals[0]!.aborted };
  }

  test('when its client hangs up', async () => {
    const { client, started, isStopped } = await stalled();
    const connection = new AbortController();
    const answer = client.execute('SELECT FROM Sales', { init: { signal: connection.signal } });
    await started();
    connection.abort();
    expect([(await answer).fault, isStopped()]).toEqual(['LIMIT_CANCELLED', true]);
  });

  test('after its Timeout', async () => {
    const { client } = await stalled();
    expect((await client.execute('SELECT FROM Sales', { properties: { Timeout: 0.05 } })).fault).toBe('LIMIT_TIMEOUT');
  });

  test("by a Cancel of its own user's", async () => {
    const onCancel = vi.fn();
    const identify = (request: Request) => ({ name: request.headers.get('user') ?? 'a' });
    const { client, started, isStopped } = await stalled({ identify, onCancel });
    const session = await client.begin();
    const answer = client.execute('SELECT FROM Sales', { session });
    await started();

    const cancel = commandXml(`<Cancel><SessionID>${session}</SessionID></Cancel>`);
    expect([(await client.send(cancel, { headers: { user: 'b' } })).fault, isStopped()]).toEqual([
      'XMLA_UNKNOWN_SESSION',
      false,
    ]);
    expect((await client.send(commandXml('<Cancel/>', { session }))).fault).toBeUndefined();
    expect([(await answer).fault, isStopped()]).toEqual(['LIMIT_CANCELLED', true]);
    expect(onCancel.mock.calls).toMatchObject([[{ id: session }]]);
  });
});
