import { openSample, sampleSchema } from '@cubewright/sample';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { createEngine, type Hooks, loggerHooks } from '../index.ts';
import { openTelemetryHooks } from '../opentelemetry.ts';

const database = useDatabase(() => openSample({ size: 200 }));
const LINES = 'SELECT {[Measures].[Lines]} ON 0\nFROM [Sales]';

async function engineWith(hooks: Hooks | Hooks[]) {
  const engine = await createEngine({ schema: sampleSchema, database: database(), hooks });
  onTestFinished(() => engine.close());
  return engine;
}

describe('hooks', () => {
  test.each([
    { kind: 'query', purpose: 'cells' },
    { kind: 'drillthrough', purpose: 'drillthrough' },
  ] as const)('hear a $kind begin, send its statement and end', async ({ kind, purpose }) => {
    const heard: unknown[] = [];
    const hear = (event: unknown) => heard.push(event);
    const engine = await engineWith({ onQueryStart: hear, onStatement: hear, onQueryEnd: hear });
    heard.length = 0;
    await engine[kind](LINES);
    const query = { kind, mdx: LINES };
    expect(heard[0]).toMatchObject(query);
    expect(heard.at(-2)).toMatchObject({ query, purpose, sql: expect.stringContaining('sales') });
    expect(heard.at(-1)).toMatchObject({ query, statementCount: heard.length - 2 });
  });

  test('fail no query by throwing or rejecting, and do not silence each other', async () => {
    const fail = () => {
      throw new Error('broken hook');
    };
    const ended: string[] = [];
    const engine = await engineWith([
      { onQueryStart: fail, onStatement: async () => fail(), onQueryEnd: fail },
      { onQueryEnd: ({ query }) => ended.push(query.kind) },
    ]);
    expect((await engine.query(LINES)).cell(0).value).toBeGreaterThan(0);
    expect(ended.at(-1)).toBe('query');
  });

  test('log each query on one line, and a failure as a warning', async () => {
    const lines: string[] = [];
    const at = (level: string) => (line: string) => lines.push(`${level} ${line}`);
    const engine = await engineWith(loggerHooks({ debug: () => {}, info: at('info'), warn: at('warn') }));
    await engine.query(LINES);
    await expect(engine.query('SELECT FROM [Nowhere]')).rejects.toThrow();
    expect(lines).toEqual([
      expect.stringMatching(/^info query \d+: .* ms: SELECT \{\[Measures]\.\[Lines]} ON 0 FROM \[Sales]$/),
      expect.stringMatching(/^warn query .* failed: There is no cube/),
    ]);
  });

  test("make an OpenTelemetry span for each statement, under its query's", async () => {
    const exporter = new InMemorySpanExporter();
    const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    const engine = await engineWith(openTelemetryHooks({ tracer: provider.getTracer('test') }));
    await engine.query(LINES);
    await expect(engine.query('SELECT FROM [Nowhere]')).rejects.toThrow();
    const [statement, query, failed] = exporter.getFinishedSpans().slice(-3);
    expect(query).toMatchObject({ name: 'cubewright query', attributes: { 'cubewright.mdx': LINES } });
    expect(statement).toMatchObject({ name: 'cubewright cells', parentSpanContext: query!.spanContext() });
    expect(failed!.attributes['error.type']).toBe('MDX_UNKNOWN_CUBE');
  });
});
