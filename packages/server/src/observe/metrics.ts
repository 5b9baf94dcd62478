import type { Hooks } from '@cubewright/rolap';
import { AggregatorRegistry, Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** One process's metrics, as JSON. */
export type MetricsReport = readonly object[];

export const metricsContentType = Registry.PROMETHEUS_CONTENT_TYPE;

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

/** Labels take only values that the server chooses, so clients cannot make the series grow. */
export class Metrics {
  private readonly registry = new Registry();
  readonly requests = this.timer('http_request', 'HTTP requests, until the response begins.', ['route', 'status']);
  readonly xmla = this.timer('xmla_request', 'XMLA requests, until the answer ends.', ['operation', 'outcome']);
  readonly reloads = this.counter('reloads', 'Reloads of the configuration and schemas.', ['outcome']);
  readonly flushes = this.counter('flushes', 'Flushes that a client asked for.', ['catalog']);
  readonly refreshes = this.timer('local_copy_refresh', 'Refreshes of a local copy.', ['catalog', 'outcome']);
  private readonly queries = this.timer('query', 'Requests to the engine.', ['catalog', 'kind', 'outcome']);
  private readonly statements = this.timer('sql_statement', 'SQL statements.', ['catalog', 'purpose', 'outcome']);
  private readonly rows = this.counter('sql_rows', 'Rows read from the database.', ['catalog']);

  /** Each worker has its own series, so that when one restarts Prometheus sees only its counters begin again. */
  constructor(worker: number) {
    this.registry.setDefaultLabels({ worker });
    collectDefaultMetrics({ register: this.registry });
  }

  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name: `cubewright_${name}`,
      help,
      registers: [this.registry],
      collect: () => gauge.set(read()),
    });
  }

  /** A catalog that has no value has no series. */
  catalogGauge(name: string, help: string, read: () => Iterable<readonly [string, number | undefined]>): void {
    const gauge: Gauge<'catalog'> = new Gauge({
      name: `cubewright_${name}`,
      help,
      labelNames: ['catalog'],
      registers: [this.registry],
      collect() {
        gauge.reset();
        for (const [catalog, value] of read()) if (value !== undefined) gauge.set({ catalog }, value);
      },
    });
  }

  engineHooks(catalogName: () => string | undefined): Hooks {
    return {
      onQueryEnd: ({ query: { kind }, milliseconds, error }) => {
        const catalog = catalogName();
        if (catalog) this.queries.observe({ catalog, kind, outcome: outcomeOf(error) }, milliseconds / 1000);
      },
      onStatement: ({ purpose, milliseconds, rowCount, error }) => {
        const catalog = catalogName();
        if (!catalog) return;
        this.statements.observe({ catalog, purpose, outcome: outcomeOf(error) }, milliseconds / 1000);
        this.rows.inc({ catalog }, rowCount);
      },
    };
  }

  async report(): Promise<MetricsReport> {
    // No two workers share a series, so a sum lists them all.
    return (await this.registry.getMetricsAsJSON()).map((metric) => ({ ...metric, aggregator: 'sum' }));
  }

  private timer<Label extends string>(name: string, help: string, labelNames: Label[]): Histogram<Label> {
    return new Histogram({
      name: `cubewright_${name}_seconds`,
      help,
      labelNames,
      buckets: BUCKETS,
      registers: [this.registry],
    });
  }

  private counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ name: `cubewright_${name}_total`, help, labelNames, registers: [this.registry] });
  }
}

export function outcomeOf(error: unknown): 'ok' | 'error' {
  return error === undefined ? 'ok' : 'error';
}

export function metricsText(reports: MetricsReport[]): Promise<string> {
  return AggregatorRegistry.aggregate(reports).metrics();
}
