import { refusal } from '../basics/refusal.ts';
import type { App } from '../http/app.ts';
import { drain } from '../http/arrival.ts';
import type { Log } from '../observe/log.ts';
import type { HostRequest } from './parsed-body.ts';
import { watchedBody } from './watched-body.ts';

export interface MountOptions {
  /** Empty, or with a slash at its start and none at its end. */
  readonly basePath: string | undefined;
  stallSeconds(): number;
  readonly log: Log;
}

/** Takes requests from another program's routes, and does for them what the listener does for those of a socket. */
export class Mount {
  /** A request's signal is only heard while the request itself is held. */
  private readonly running = new Map<{ readonly request: Request; readonly stop: AbortController }, Promise<void>>();
  private isClosing = false;

  constructor(
    private readonly app: App['fetch'],
    private readonly options: MountOptions,
  ) {}

  get runningCount(): number {
    return this.running.size;
  }

  async answer(request: Request, incoming?: HostRequest): Promise<Response> {
    if (this.isClosing) return refusal(503, 'LIMIT_STOPPING', 'The server is stopping.');
    // Express has taken its own part of the path away.
    const taken = incoming?.baseUrl ?? '';
    const path = taken + new URL(request.url).pathname;
    const mountPath = this.options.basePath ?? taken;
    if (!`${path}/`.startsWith(`${mountPath}/`)) {
      return refusal(404, 'REQUEST_UNKNOWN_ROUTE', `The path is not under the handler's basePath, ${mountPath}.`);
    }

    const { stop, ended, end } = this.track(request);
    try {
      const inner = forwarded(request, path.slice(mountPath.length), incoming !== undefined, stop.signal);
      const response = await this.app(inner, { ended, incoming, mountPath });
      if (response.body !== null) return new Response(this.watch(response.body, stop, end), response);
      end();
      return response;
    } catch (error) {
      end();
      throw error;
    }
  }

  async close(graceSeconds: number): Promise<number> {
    this.isClosing = true;
    await drain(this.running, graceSeconds);
    const cutOff = [...this.running.keys()];
    for (const { stop } of cutOff) stop.abort();
    return cutOff.length;
  }

  private track(request: Request): { stop: AbortController; ended: Promise<void>; end(): void } {
    const stop = new AbortController();
    const key = { request, stop };
    const hangUp = (): void => stop.abort();
    let end!: () => void;
    const ended = new Promise<void>((resolve) => {
      end = () => {
        request.signal.removeEventListener('abort', hangUp);
        this.running.delete(key);
        resolve();
      };
    });
    this.running.set(key, ended);
    if (request.signal.aborted) hangUp();
    else request.signal.addEventListener('abort', hangUp);
    return { stop, ended, end };
  }

  private watch(
    body: ReadableStream<Uint8Array>,
    stop: AbortController,
    onEnd: () => void,
  ): ReadableStream<Uint8Array> {
    const seconds = this.options.stallSeconds();
    const onStall = (): void => {
      this.options.log.warn({ seconds }, 'A client stopped reading, and was cut off');
      stop.abort();
    };
    return watchedBody(body, { signal: stop.signal, stallSeconds: seconds, onStall, onEnd });
  }
}

/** The request as the routes take it: at `path` of the host that the client asked for, which Next.js leaves out of `url`. */
function forwarded(request: Request, path: string, isFromNode: boolean, signal: AbortSignal): Request {
  const url = new URL(request.url);
  const headers = new Headers(request.headers);
  const host = headers.get('host') ?? url.host;
  Object.assign(url, { port: '', host, pathname: path });
  headers.set('host', host);
  // Next.js drops a response's `Content-Encoding`, so whoever takes a `Response` is left to compress it.
  if (!isFromNode) headers.delete('accept-encoding');
  return new Request(url, {
    method: request.method,
    headers,
    body: request.body,
    signal,
    duplex: 'half',
  } as RequestInit);
}
