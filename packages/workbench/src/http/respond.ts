import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A smaller body fits in a packet as it is. */
const SMALLEST_COMPRESSED = 1024;

export const USUAL_HEADERS = { vary: 'accept-encoding', 'x-content-type-options': 'nosniff' };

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
      ...USUAL_HEADERS,
    },
  });
}

export function acceptsGzip(request: Request): boolean {
  const offers = request.headers.get('accept-encoding')?.split(',') ?? [];
  return offers.some((offer) => /^\s*gzip\s*(;|$)/i.test(offer) && !/q=0(\.0*)?\s*$/i.test(offer));
}
