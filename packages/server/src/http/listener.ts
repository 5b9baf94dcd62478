import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer, Server as SecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { SecureContextOptions } from 'node:tls';
import { configError, messageOf } from '../basics/errors.ts';
import type { Log } from '../observe/log.ts';
import { drain } from './arrival.ts';

const REASONS: Partial<Record<string, string>> = {
  EADDRINUSE: 'it is in use. Choose another port',
  EACCES: 'permission is denied',
  EADDRNOTAVAIL: 'that is not an address of this machine',
  ENOTFOUND: 'no address has that name',
};

export interface ListenerOptions {
  readonly tls: SecureContextOptions | undefined;
  stallSeconds(): number;
  readonly log: Log;
}

/** The socket, and the requests that are running on it. */
export class Listener {
  private readonly server: Server | SecureServer;
  private readonly running = new Map<ServerResponse, Promise<void>>();
  private closing = false;

  constructor(answer: RequestListener, { tls, stallSeconds, log }: ListenerOptions) {
    // Longer than a load balancer's usual minute, so that the server is never the one to close a connection in use.
    const options = { keepAliveTimeout: 75_000 };
    this.server = tls ? createSecureServer({ ...options, ...tls }) : createServer(options);
    this.server.on('request', (request, response) => {
      this.track(response);
      cutOffIfStalled(response, stallSeconds(), log);
      answer(request, response);
    });
  }

  get runningCount(): number {
    return this.running.size;
  }

  /** Gives the server's URL. */
  async listen(host: string, port: number): Promise<string> {
    try {
      await once(this.server.listen(port, host), 'listening');
    } catch (cause) {
      const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
      throw configError('CONFIG_LISTEN', `The server cannot listen on port ${port} of ${host}: ${reason}.`, { cause });
    }
    const scheme = this.server instanceof SecureServer ? 'https' : 'http';
    return `${scheme}://${host.includes(':') ? `[${host}]` : host}:${(this.server.address() as AddressInfo).port}`;
  }

  /** New connections get this certificate. */
  renew(tls: SecureContextOptions): void {
    if (this.server instanceof SecureServer) this.server.setSecureContext(tls);
  }

  /** Resolves once a response has been sent or given up. */
  async endOf(response: ServerResponse): Promise<void> {
    await this.running.get(response);
  }

  /** Takes no more connections, and lets running requests finish. Gives the number that had to be cut off. */
  async close(graceSeconds: number): Promise<number> {
    this.closing = true;
    for (const response of this.running.keys()) response.shouldKeepAlive = false;
    this.server.close();
    await drain(this.running, graceSeconds);
    const cutOff = this.running.size;
    this.server.closeAllConnections();
    return cutOff;
  }

  private track(response: ServerResponse): void {
    if (this.closing) response.shouldKeepAlive = false;
    const { socket } = response.req;
    const ended = new Promise<void>((resolve) => {
      const end = (): void => {
        socket.off('close', end);
        this.running.delete(response);
        resolve();
      };
      // A response that waits behind another on its connection hears nothing when that closes.
      socket.on('close', end);
      response.on('close', end);
    });
    this.running.set(response, ended);
  }
}

/** An answer is made as fast as it is read, so one that is not read would keep its memory and its database connection. */
function cutOffIfStalled(response: ServerResponse, seconds: number, log: Log): void {
  // The socket's timer starts again whenever bytes move. With none waiting to be sent, it is the query that is slow.
  response.setTimeout(seconds * 1000, () => {
    if (response.writableLength === 0) return;
    log.warn({ from: response.socket?.remoteAddress, seconds }, 'A client stopped reading, and was cut off');
    response.destroy();
  });
}
