// Trino's client protocol. A statement is posted, and each answer names the address of the next, until one names none:
//
//   POST /v1/statement  →  { nextUri }
//   GET nextUri         →  { nextUri, columns, data }
//   GET nextUri         →  { columns, data }   or   { error }
//
// Any request may be sent again: a page can be read twice, and a posted statement starts only at its first GET.
import { Agent as HttpAgent, request as httpRequest, type IncomingMessage } from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { messageOf } from '../pool/errors.ts';
import { type Page, parsePage } from './page.ts';
import type { TrinoAddress } from './url.ts';

/** The waits before each further try, in milliseconds. */
const RETRY_DELAYS = [50, 100, 200, 400, 800, 1600, 3200, 6400];
const MAX_RETRY_AFTER = 30_000;
/** A coordinator answers within seconds even while a statement runs. */
const SILENCE_MILLISECONDS = 120_000;
const BUSY_STATUSES = [429, 502, 503, 504];
const BROKEN_SOCKET = /^(ECONNRESET|EPIPE|ETIMEDOUT)$/;

/** A request that got no page, as against a statement that failed. */
export class TransportError extends Error {
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

interface Request {
  readonly method: 'POST' | 'GET' | 'DELETE';
  readonly path: string;
  readonly body?: string;
  readonly signal: AbortSignal;
}

interface Answer {
  readonly status: number;
  readonly body: string;
  /** In milliseconds. */
  readonly retryAfter: number;
}

export class TrinoClient {
  readonly #address: TrinoAddress;
  readonly #agent: HttpAgent;

  constructor(address: TrinoAddress) {
    this.#address = address;
    const { tls } = address;
    this.#agent = tls ? new HttpsAgent({ ...tls, keepAlive: true }) : new HttpAgent({ keepAlive: true });
  }

  submit(sql: string, signal: AbortSignal): Promise<Page> {
    return this.#page({ method: 'POST', path: '/v1/statement', body: sql, signal });
  }

  next(uri: string, signal: AbortSignal): Promise<Page> {
    return this.#page({ method: 'GET', path: pathOf(uri), signal });
  }

  async cancel(uri: string, signal: AbortSignal): Promise<void> {
    await this.#sendPatiently({ method: 'DELETE', path: pathOf(uri), signal });
  }

  close(): void {
    this.#agent.destroy();
  }

  async #page(request: Request): Promise<Page> {
    const { status, body } = await this.#sendPatiently(request);
    const page = status === 200 ? parsePage(body) : undefined;
    if (page) return page;
    // The page of a proxy is of no use in a message.
    const reason = body.trim() === '' || /^\s*</.test(body) ? '' : `: ${body.trim().slice(0, 300)}`;
    const problem = status === 200 ? "The server's answer is not Trino's" : `The server answered HTTP ${status}`;
    throw new TransportError(problem + reason, status);
  }

  async #sendPatiently(request: Request): Promise<Answer> {
    const { signal } = request;
    for (let tries = 0; ; tries++) {
      const wait = RETRY_DELAYS[tries];
      const authorization = await this.#authorization();
      try {
        const answer = await this.#send(request, authorization);
        if (wait === undefined || !BUSY_STATUSES.includes(answer.status)) return answer;
        await delay(Math.max(wait, answer.retryAfter), undefined, { signal });
      } catch (error) {
        const isBroken = BROKEN_SOCKET.test(String((error as NodeJS.ErrnoException).code));
        if (wait === undefined || !isBroken) throw new TransportError(messageOf(error));
        await delay(wait, undefined, { signal });
      }
    }
  }

  async #send({ method, path, body, signal }: Request, authorization: string | undefined): Promise<Answer> {
    const { host, port, tls, headers: session } = this.#address;
    const headers = {
      ...session,
      ...(authorization && { Authorization: authorization }),
      'Accept-Encoding': 'gzip',
      'Content-Type': 'text/plain; charset=utf-8',
    };
    const options = { host, port, method, path, headers, signal, agent: this.#agent, timeout: SILENCE_MILLISECONDS };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = (tls ? httpsRequest : httpRequest)(options, resolve);
      outgoing.on('timeout', () => outgoing.destroy(new Error('The server has stopped answering.')));
      outgoing.on('error', reject).end(body);
    });
    const isPacked = response.headers['content-encoding'] === 'gzip';
    return {
      status: response.statusCode!,
      // A failure of either stream reaches the reader.
      body: await text(isPacked ? pipeline(response, createGunzip(), () => {}) : response),
      retryAfter: Math.min(1000 * Number(response.headers['retry-after']) || 0, MAX_RETRY_AFTER),
    };
  }

  async #authorization(): Promise<string | undefined> {
    const { user, password, accessToken } = this.#address;
    if (accessToken) return `Bearer ${typeof accessToken === 'string' ? accessToken : await accessToken()}`;
    return password && `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  }
}

/** The host is left out: behind a proxy it may be out of reach, and credentials go only where the URL says. */
function pathOf(uri: string): string {
  const { pathname, search } = new URL(uri);
  return pathname + search;
}
