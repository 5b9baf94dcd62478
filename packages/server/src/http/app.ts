import type { Flush } from '@cubewright/rolap';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import type { Visitor } from '../access/visitor.ts';
import { refusal, refusalTo } from '../basics/refusal.ts';
import type { Deployment } from '../deployment/deployment.ts';
import { heapGauge } from '../observe/heap-gauge.ts';
import type { Log } from '../observe/log.ts';
import { type Metrics, metricsContentType, metricsText } from '../observe/metrics.ts';
import type { Permission } from '../plan/rights.ts';
import { Refused } from '../sign-in/refused.ts';
import type { Duties, Peers } from '../workers/peers.ts';
import type { Arrival } from './arrival.ts';
import { answerFlush } from './flush-route.ts';
import { createHandlers } from './handlers.ts';
import { HeapGuard } from './heap-guard.ts';
import { ServedEngines } from './served-engines.ts';
import { signInRoutes } from './sign-in-routes.ts';
import { siteGuard } from './site-guard.ts';
import { Visits } from './visits.ts';
import { withWholeBody } from './whole-request.ts';

export interface AppOptions {
  current(): Deployment;
  isClosing(): boolean;
  readonly peers: Peers;
  readonly log: Log;
  readonly metrics: Metrics;
}

export interface App {
  readonly fetch: (request: Request, arrival: Arrival) => Response | Promise<Response>;
  /** This process's share of what a request to any of them can ask. */
  readonly duties: Duties;
  /** To be called when the deployment has been replaced. */
  refresh(): void;
}

type Routed = { Bindings: Arrival };

const XMLA_PATHS = ['/xmla', '/xmla/'];
const OWN_PATHS = ['/healthz', '/readyz', '/metrics', '/admin/flush'];

/** The routes. Past health, readiness and signing in, each goes through the one gate. */
export function createApp({ current, isClosing, peers, log, metrics }: AppOptions): App {
  const { maxRequestBytes, workbench = true, mcp = workbench } = current().plan;

  async function flush(catalog: string, what: Flush): Promise<{ isDelivered: boolean }> {
    const deliveries = await peers.all('flush', catalog, what);
    metrics.flushes.inc({ catalog });
    return { isDelivered: deliveries.every(Boolean) };
  }

  const heap = new HeapGuard(heapGauge);
  const engines = new ServedEngines(current, flush);
  const visits = new Visits();
  const handlers = createHandlers({ current, engines, visits, peers, log, metrics });

  const observe: MiddlewareHandler<Routed> = async (context, next) => {
    const start = performance.now();
    await next();
    const milliseconds = performance.now() - start;
    const { method, path, raw } = context.req;
    const { status } = context.res;
    const route = routeOf(path);
    metrics.requests.observe({ route, status }, milliseconds / 1000);
    // An XMLA answer has a line of its own, and probes would drown the rest.
    const isCall = ['/api', '/mcp', '/admin/flush'].includes(route) && path !== '/api/v1/status';
    const fields = { method, path, status, user: visits.of(raw)?.visitor.name, from: addressOf(context) };
    log[status === 200 && !isCall ? 'debug' : 'info']({ ...fields, ms: Math.round(milliseconds) }, 'HTTP');
  };

  const admit: MiddlewareHandler<Routed> = async ({ req, env }, next) => {
    const { gate, catalogs } = current();
    const identifying = gate.identify(req.raw, peers.signOuts, env.incoming);
    // The gate may ask their role providers.
    for (const { live, hasRoleProviders } of catalogs) {
      if (hasRoleProviders) void live.holdUntil(Promise.allSettled([identifying]));
    }
    const visitor = await identifying;
    if (!('permissions' in visitor)) return visitor;
    const { request, bodyBytes } = await withWholeBody(req.raw, maxRequestBytes);
    req.raw = request;
    visits.begin(request, { visitor, ended: env.ended });
    // Metrics are most wanted when the heap is full.
    if (req.path === '/metrics' || heap.admits(bodyBytes, env.ended)) return next();
    return refusal(503, 'LIMIT_MEMORY', 'The server is short of memory. Try again shortly.', { 'retry-after': '5' });
  };

  function permitted(permission: Permission, answer: (context: Context, visitor: Visitor) => Promise<Response>) {
    return async (context: Context): Promise<Response> => {
      const { gate, plan } = current();
      const visitor = visits.of(context.req.raw)!.visitor;
      if (visitor.permissions.includes(permission)) return answer(context, visitor);
      if (visitor.name === undefined && plan.authenticates) return gate.challenges.signIn(context.req.raw);
      return refusalTo(context.req.raw, 403, 'ACCESS_FORBIDDEN', `This needs the permission "${permission}".`);
    };
  }

  async function readiness(context: Context): Promise<Response> {
    const answers = await Promise.all(current().catalogs.map(({ live }) => live.isReady()));
    if (isClosing()) return context.json({ status: 'stopping' }, 503);
    if (!answers.every(Boolean)) return context.json({ status: 'database unavailable' }, 503);
    return context.json({ status: 'ready' });
  }

  async function allMetrics(context: Context): Promise<Response> {
    return context.body(await metricsText(await peers.all('report')), 200, { 'content-type': metricsContentType });
  }

  const app = new Hono<Routed>();
  app.use(
    observe,
    siteGuard(() => current().sites),
  );
  app.get('/healthz', (context) => context.json({ status: 'ok' }));
  app.get('/readyz', readiness);
  app.route('/', signInRoutes(current, peers.signOuts));
  app.use(admit);
  for (const path of XMLA_PATHS) app.all(path, ({ req, env }) => handlers.xmla(req.raw, env.mountPath));
  app.get('/metrics', permitted('metrics', allMetrics));
  app.post(
    '/admin/flush',
    permitted('flush', (context, visitor) => answerFlush(context.req.raw, { visitor, flush, maxRequestBytes })),
  );
  for (const path of OWN_PATHS) {
    const allow = path === '/admin/flush' ? 'POST' : 'GET';
    app.all(path, () => refusal(405, 'REQUEST_METHOD', `This route takes ${allow}.`, { allow }));
  }
  if (mcp) app.all('/mcp', ({ req }) => handlers.mcp(req.raw));
  if (workbench) app.all('*', ({ req }) => handlers.workbench(req.raw));
  app.notFound(() => refusal(404, 'REQUEST_UNKNOWN_ROUTE', 'There is no such route.'));
  app.onError((error, context) => {
    const { raw } = context.req;
    if (error instanceof Refused) {
      log.warn({ code: error.code, reason: error.reason, from: addressOf(context) }, 'A sign-in was refused');
      return current().gate.challenges.refuse(raw, error);
    }
    handlers.onError(error, raw);
    return refusalTo(raw, 500, 'INTERNAL_ERROR', 'The server failed. Its log has the cause.');
  });

  const duties: Duties = {
    cancel: async (session) => handlers.cancel(session),
    report: () => metrics.report(),
    async flush(catalog, what): Promise<boolean> {
      const served = current().catalogs.find(({ name }) => name === catalog);
      return (await served?.live.flush(what))?.isDelivered ?? true;
    },
  };
  return { fetch: app.fetch, refresh: () => engines.refresh(), duties };
}

/** One of a fixed few, fit for a metric's label. */
function routeOf(path: string): string {
  if (XMLA_PATHS.includes(path)) return '/xmla';
  if (OWN_PATHS.includes(path) || path === '/mcp') return path;
  if (path.startsWith('/auth/')) return '/auth';
  return path.startsWith('/api/') ? '/api' : '/';
}

function addressOf(context: Context<Routed>): string | undefined {
  return context.env.incoming?.socket.remoteAddress;
}
