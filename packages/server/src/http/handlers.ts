import type { Engine } from '@cubewright/rolap';
import { createWorkbenchHandler } from '@cubewright/workbench';
import { createXmlaHandler, type SessionKey } from '@cubewright/xmla';
import type { Visitor } from '../access/visitor.ts';
import { messageOf } from '../basics/errors.ts';
import { statusOf } from '../catalogs/served-catalog.ts';
import type { Deployment } from '../deployment/deployment.ts';
import type { Log } from '../observe/log.ts';
import { type Metrics, outcomeOf } from '../observe/metrics.ts';
import type { Peers } from '../workers/peers.ts';
import type { ServedEngines } from './served-engines.ts';
import type { Visits } from './visits.ts';

export interface HandlersOptions {
  current(): Deployment;
  readonly engines: ServedEngines;
  readonly visits: Visits;
  readonly peers: Peers;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** The three ways to ask the cubes. Each takes a request whose visit has begun. */
export interface Handlers {
  xmla(request: Request, mountPath: string | undefined): Promise<Response>;
  workbench(request: Request): Promise<Response>;
  mcp(request: Request): Promise<Response>;
  /** Stops what an XMLA session is running in this process. */
  cancel(session: SessionKey): void;
  onError(error: unknown, request: Request): void;
}

export function createHandlers({ current, engines, visits, peers, log, metrics }: HandlersOptions): Handlers {
  const { maxRequestBytes, publicUrl, pageFolder, savedViews, workers } = current().plan;
  const shared = {
    catalogs: engines.byName,
    maxRequestBytes,
    onUse: (engine: Engine, request: Request): void => void engines.liveOf(engine).holdUntil(visits.of(request)!.ended),
    identify: (request: Request): Visitor | Response =>
      visits.of(request)?.visitor ?? current().gate.challenges.signIn(request),
    onError: (error: unknown, request: Request): void =>
      log.error({ user: visits.of(request)?.visitor.name, error }, 'A request failed'),
  };
  const xmla = createXmlaHandler({
    ...shared,
    sessions: peers.sessions,
    url: publicUrl && `${publicUrl}/xmla`,
    onCancel: workers > 1 ? async (session) => void (await peers.all('cancel', session)) : undefined,
    onAnswer({ operation, user, catalog, errorCode, milliseconds }): void {
      metrics.xmla.observe({ operation, outcome: outcomeOf(errorCode) }, milliseconds / 1000);
      log.info({ operation, user, catalog, code: errorCode, ms: Math.round(milliseconds) }, 'XMLA');
    },
  });

  const workbench = createWorkbenchHandler({
    ...shared,
    pageFolder,
    savedViews: savedViews || undefined,
    statusOf: (name) => statusOf(current().catalogs.find((each) => each.name === name)!),
    get embedOrigins() {
      return current().plan.embed?.origins;
    },
  });

  return {
    xmla(request, mountPath) {
      if (!mountPath) return xmla(request);
      // It tells its clients the address that they asked, so it is shown that whole.
      const url = `${new URL(request.url).origin}${mountPath}/xmla`;
      return xmla(visits.onBehalfOf(request, new Request(url, request)));
    },
    workbench,
    async mcp(request) {
      const { answerMcp } = await import('../mcp/mcp-server.ts');
      return answerMcp(request, maxRequestBytes, {
        api: (call) => workbench(visits.onBehalfOf(request, call)),
        onError: (error) => log.debug({ reason: messageOf(error) }, 'An MCP request was refused'),
      });
    },
    cancel: (session) => xmla.cancel(session),
    onError: shared.onError,
  };
}
