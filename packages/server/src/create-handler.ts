import type { IncomingMessage, ServerResponse } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { type ServerOptions, setupOf } from './create-server.ts';
import { Mount } from './mounting/mount.ts';
import { withParsedBody } from './mounting/parsed-body.ts';
import { checkExposure } from './plan/exposure.ts';
import { checkHandlerOptions } from './plan/options-model.ts';
import { type Plan, planOf } from './plan/plan.ts';
import { openService } from './service.ts';
import { alone } from './workers/peers.ts';

export interface HandlerOptions extends Omit<ServerOptions, 'host' | 'port' | 'workers' | 'tls'> {
  /** Where it is mounted, such as `/olap`. Express tells that itself. */
  readonly basePath?: string | undefined;
}

/** A server without a socket, for the routes of your own. Each function may be passed on alone. */
export interface Handler {
  /** For Next.js, Hono and whatever else has a `Request`. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** For Express, Fastify and `node:http`. */
  readonly node: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  /** Lets running requests finish, and closes all that the handler opened. */
  readonly close: () => Promise<void>;
}

/** All that `createServer` serves, as a request handler. Given a function, it reloads as that does. */
export async function createHandler(
  options: HandlerOptions | (() => HandlerOptions | Promise<HandlerOptions>),
): Promise<Handler> {
  const readPlan = async (): Promise<Plan> => mountedPlanOf(typeof options === 'function' ? await options() : options);
  const plan = await readPlan();
  checkExposure(plan);
  const service = await openService(plan, readPlan, alone());
  const mount = new Mount(service.fetch, {
    basePath: plan.mounted?.basePath,
    stallSeconds: () => service.current().plan.stallSeconds,
    log: service.log,
  });
  await service.start(mount);

  const node = getRequestListener(
    (given, bindings) => {
      const { incoming } = bindings as HttpBindings;
      const request = withParsedBody(given, incoming);
      return 'status' in request ? request : mount.answer(request, incoming);
    },
    { overrideGlobalObjects: false },
  );
  return { fetch: (request) => mount.answer(request), node, close: () => service.close(mount) };
}

/** It cannot know who can reach the program around it, so it is judged as one that listens everywhere. */
function mountedPlanOf(options: HandlerOptions): Plan {
  checkHandlerOptions(options);
  const { basePath: written, ...rest } = options;
  const basePath = written && new URL(written, 'http://localhost').pathname.replace(/\/+$/, '');
  const setup = setupOf(rest);
  const published = rest.publicUrl === undefined ? undefined : new URL(rest.publicUrl);
  const publicUrl = basePath && published?.pathname === '/' ? published.origin + basePath : rest.publicUrl;
  return planOf({ ...setup, host: '0.0.0.0', publicUrl, mounted: { basePath } });
}
