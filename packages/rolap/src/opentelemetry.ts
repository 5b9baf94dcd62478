import { context, type Span, SpanKind, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api';
import type { Hooks, QueryInfo } from './hooks/hooks.ts';

export interface OpenTelemetryOptions {
  /** That of the global provider, unless given. */
  readonly tracer?: Tracer | undefined;
}

/** Hooks that make a span for each request, under the caller's active span, and one under it for each SQL statement. */
export function openTelemetryHooks({
  tracer = trace.getTracer('@cubewright/rolap'),
}: OpenTelemetryOptions = {}): Hooks {
  const spans = new WeakMap<QueryInfo, Span>();
  return {
    onQueryStart(query): void {
      const attributes = query.mdx === undefined ? {} : { 'cubewright.mdx': query.mdx };
      spans.set(query, tracer.startSpan(`cubewright ${query.kind}`, { attributes }));
    },
    onStatement({ query, purpose, sql, rowCount, milliseconds, aggregate, error }): void {
      const attributes = {
        'db.query.text': sql,
        'db.response.returned_rows': rowCount,
        ...(aggregate?.table !== undefined && { 'cubewright.aggregate_table': aggregate.table }),
      };
      const options = { kind: SpanKind.CLIENT, attributes, startTime: Date.now() - milliseconds };
      end(
        tracer.startSpan(`cubewright ${purpose}`, options, trace.setSpan(context.active(), spans.get(query)!)),
        error,
      );
    },
    onQueryEnd({ query, statementCount, error }): void {
      end(spans.get(query)!.setAttribute('cubewright.statement_count', statementCount), error);
    },
  };
}

function end(span: Span, error: unknown): void {
  if (error instanceof Error) {
    span.recordException(error);
    span.setAttribute('error.type', 'code' in error ? String(error.code) : error.name);
  }
  if (error !== undefined) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}
