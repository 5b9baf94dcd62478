import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';

/** Serves a handler on a free port of loopback. */
export async function listen(handler: (request: Request) => Promise<Response>) {
  const server = serve({ fetch: handler, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await new Promise((resolve) => server.once('listening', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
