import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { configError, messageOf } from '../../config/config-error.ts';
import type { Answer } from '../answers/answer.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { readResponse } from './read-response.ts';

export interface Login {
  readonly user: string;
  readonly password: string;
}

export interface Endpoint {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly login: Login | undefined;
}

export interface XmlaRequest {
  readonly method: 'Discover' | 'Execute';
  /** The XML before the properties. */
  readonly content: string;
  readonly properties: Readonly<Record<string, string | undefined>>;
}

const XMLA = 'urn:schemas-microsoft-com:xml-analysis';
const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
const BUSY_STATUSES = [429, 502, 503];
const GATEWAY_TIMEOUT = 504;
const RETRY_SECONDS = [1, 5, 20];

/** A failure that may pass. */
class Busy extends Error {
  constructor(
    message: string,
    readonly retrySeconds?: number,
  ) {
    super(message);
  }
}

/** The address without what may be secret: Pentaho takes a password in the query string. */
export function shownAddress({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** One request and its time. A server that is busy or out of reach is tried again later, and then ends the run. */
export async function send(
  endpoint: Endpoint,
  request: XmlaRequest,
  { seconds, signal, retries = true }: { seconds: number; signal: AbortSignal; retries?: boolean },
): Promise<{ answer: Answer; milliseconds: number }> {
  for (let attempt = 0; ; attempt++) {
    const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
    const start = performance.now();
    try {
      const answer = await exchange(endpoint, request, AbortSignal.any([signal, timeout]));
      return { answer: answer ?? { kind: 'timed-out', seconds }, milliseconds: performance.now() - start };
    } catch (error) {
      signal.throwIfAborted();
      if (timeout.aborted) return { answer: { kind: 'timed-out', seconds }, milliseconds: performance.now() - start };
      if (!(error instanceof Busy)) throw error;
      const wait = retries ? RETRY_SECONDS[attempt] : undefined;
      if (wait === undefined) throw failure(endpoint, error.message);
      await sleep(1000 * (error.retrySeconds ?? wait), undefined, { signal });
    }
  }
}

/** Undefined if a proxy gave up waiting. */
async function exchange(endpoint: Endpoint, request: XmlaRequest, signal: AbortSignal): Promise<Answer | undefined> {
  const response = await post(endpoint, request, signal);
  try {
    if (response.statusCode === GATEWAY_TIMEOUT) return undefined;
    checkStatus(endpoint, response);
    return await readResponse(decoded(response)).catch((cause) => {
      if (response.errored) throw new Busy(`broke off its answer: ${messageOf(cause)}`);
      throw failure(endpoint, `answered HTTP ${response.statusCode} with something other than XMLA`, cause);
    });
  } finally {
    response.destroy();
  }
}

async function post(
  { url, headers, login }: Endpoint,
  request: XmlaRequest,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const body = envelope(request);
  const outgoing = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
    method: 'POST',
    signal,
    agent: false,
    ...(login && { auth: `${login.user}:${login.password}` }),
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      'Content-Length': Buffer.byteLength(body),
      SOAPAction: `"${XMLA}:${request.method}"`,
      ...headers,
    },
  });
  // A failure after the response has begun reaches its reader.
  outgoing.on('error', () => {});
  outgoing.end(body);
  try {
    const [response] = await once(outgoing, 'response');
    return response as IncomingMessage;
  } catch (cause) {
    throw new Busy(`cannot be reached: ${messageOf(cause) || (cause as NodeJS.ErrnoException).code}`);
  }
}

function checkStatus(endpoint: Endpoint, { statusCode = 0, headers }: IncomingMessage): void {
  if (BUSY_STATUSES.includes(statusCode)) {
    throw new Busy(`is busy (HTTP ${statusCode})`, Math.min(Number(headers['retry-after']), 300) || undefined);
  }
  if (statusCode === 401 || statusCode === 403) {
    const { login } = endpoint;
    throw failure(
      endpoint,
      login ? `refused the user ${login.user} (HTTP ${statusCode})` : 'wants a sign-in: give --user',
    );
  }
  // A redirect is not followed, as the password would go with it.
  if (statusCode >= 300 && statusCode < 400) {
    throw failure(endpoint, `redirects to ${headers.location?.split('?')[0]}: give that address, or a sign-in`);
  }
}

async function* decoded(response: IncomingMessage): AsyncIterable<string> {
  const decoder = new TextDecoder(/charset="?([\w-]+)/i.exec(response.headers['content-type'] ?? '')?.[1]);
  for await (const chunk of response) yield decoder.decode(chunk as Buffer, { stream: true });
}

function envelope({ method, content, properties }: XmlaRequest): string {
  const list = Object.entries(properties)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${escapeMarkup(value)}</${name}>`))
    .join('');
  const call = `<${method} xmlns="${XMLA}">${content}<Properties><PropertyList>${list}</PropertyList></Properties></${method}>`;
  return `<?xml version="1.0" encoding="UTF-8"?><s:Envelope xmlns:s="${SOAP}"><s:Body>${call}</s:Body></s:Envelope>`;
}

export function failure({ url }: Endpoint, what: string, cause?: unknown): Error {
  return configError('CONFIG_XMLA_SERVER', `${shownAddress(url)} ${what}.`, { cause });
}
