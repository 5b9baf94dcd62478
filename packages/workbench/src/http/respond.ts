import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A smaller body fits in a packet as it is. */
const SMALLEST_COMPRESSED = 1024;

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Content {
  readonly bytes: Bytes;
  readonly compressed: () => Promise<Bytes>;
  readonly status?: number;
  readonly headers: Readonly<Record<string, string>>;
}

export function compress(bytes: Bytes, level: number): Promise<Bytes> {
  return promisify(gzip)(bytes, { level });
}

export async function respond(
  request: Request,
  { bytes, compressed, status = 200, headers }: Content,
): Promise<Response> {
  const isCompressed = bytes.length >= SMALLEST_COMPRESSED && acceptsGzip(request);
  const body = isCompressed ? await compressed() : bytes;
  return new Response(request.method === 'HEAD' ? null : body, {
    status,
    headers: {
      ...headers,
      ...(isCompressed && { 'content-encoding': 'gzip' }),
      'content-length': String(body.length),
      vary: 'accept-encoding',
      'x-content-type-options': 'nosniff',
    },
  });
}

export function respondWithJson(
  request: Request,
  value: unknown,
  { status = 200, headers }: Partial<Pick<Content, 'status' | 'headers'>> = {},
): Promise<Response> {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  return respond(request, {
    bytes,
    compressed: () => compress(bytes, 1),
    status,
    headers: { ...headers, 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store' },
  });
}

function acceptsGzip(request: Request): boolean {
  const offers = request.headers.get('accept-encoding')?.split(',') ?? [];
  return offers.some((offer) => /^\s*gzip\s*(;|$)/i.test(offer) && !/q=0(\.0*)?\s*$/i.test(offer));
}
