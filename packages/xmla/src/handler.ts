import { Exchange, type Service } from './exchange.ts';
import type { XmlaHandler, XmlaOptions } from './options.ts';
import { RunningRequests } from './sessions/running-requests.ts';
import { createSessionStore, type SessionKey } from './sessions/session-store.ts';
import { UpdateTimes } from './update-times.ts';

/** Serves XML for Analysis at whatever path it is mounted on. */
export function createXmlaHandler(options: XmlaOptions): XmlaHandler {
  const service: Service = {
    options,
    sessions: options.sessions ?? createSessionStore(),
    running: new RunningRequests(),
    times: new UpdateTimes(),
  };
  const handle = async (request: Request): Promise<Response> => {
    if (request.method === 'POST') return new Exchange(service, request).answer();
    return new Response('This is an XML for Analysis endpoint. Send it a SOAP request by POST.\n', {
      status: 405,
      headers: { Allow: 'POST', 'Content-Type': 'text/plain; charset=utf-8' },
    });
  };
  return Object.assign(handle, { cancel: (key: SessionKey): void => service.running.cancel(key) });
}
