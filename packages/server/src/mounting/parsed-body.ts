import type { IncomingMessage } from 'node:http';
import { refusal } from '../basics/refusal.ts';

/** Node's request, with what Express adds. */
export interface HostRequest extends IncomingMessage {
  readonly body?: unknown;
  readonly baseUrl?: string;
}

/** A parser before us, such as `express.json()`, has emptied the stream. The body is then made again from its result. */
export function withParsedBody(request: Request, { readableDidRead, body }: HostRequest): Request | Response {
  const { url, method, signal } = request;
  if (!readableDidRead || method === 'GET' || method === 'HEAD') return request;

  const [type = ''] = request.headers.get('content-type')?.split(';') ?? [];
  const bytes = bytesOf(body, type);
  if (bytes === undefined) {
    const message =
      'A body parser has read this request, and left nothing that can be used. Mount the handler before it.';
    return refusal(500, 'CONFIG_BODY_READ', message);
  }
  const headers = new Headers(request.headers);
  if (typeof body === 'string') headers.set('content-type', `${type}; charset=utf-8`);
  headers.delete('content-encoding');
  headers.delete('transfer-encoding');
  headers.set('content-length', String(bytes.length));
  return new Request(url, { method, headers, signal, body: bytes });
}

function bytesOf(body: unknown, type: string): Buffer<ArrayBuffer> | undefined {
  if (body instanceof Uint8Array) return Buffer.from(body);
  if (typeof body === 'string') return Buffer.from(body);
  return body !== undefined && /\bjson\b/i.test(type) ? Buffer.from(JSON.stringify(body)) : undefined;
}
