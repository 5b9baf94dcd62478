import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import type { Flush } from '@cubewright/rolap';
import type { Visitor } from '../access/visitor.ts';
import { isDeliberate } from '../basics/describe-failure.ts';
import { refusal } from '../basics/refusal.ts';

type FlushCatalog = (catalog: string, what: Flush) => Promise<{ readonly isDelivered: boolean }>;

export interface FlushRouteOptions {
  readonly visitor: Visitor;
  readonly flush: FlushCatalog;
  readonly maxRequestBytes: number;
}

/** The body is what `engine.cache.flush` takes, which checks it, and perhaps a `catalog`. */
export async function answerFlush(
  request: Request,
  { visitor, flush, maxRequestBytes }: FlushRouteOptions,
): Promise<Response> {
  // A form cannot send this type, so no page can flush with a browser's remembered password.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    return refusal(415, 'REQUEST_CONTENT_TYPE', 'The body must be application/json.');
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > maxRequestBytes) return refusal(413, 'LIMIT_REQUEST_SIZE', 'The request is too large.');
    chunks.push(chunk);
  }
  const body: unknown = await json(Readable.from(chunks)).catch(() => undefined);
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    return refusal(400, 'CONFIG_INVALID_FLUSH', 'The body must be a JSON object. Send {} to flush everything.');
  }

  const { catalog, ...what } = body as Flush & { readonly catalog?: unknown };
  const catalogs = Object.keys(visitor.catalogs).filter((name) => catalog === undefined || name === catalog);
  if (catalog !== undefined && catalogs.length === 0) {
    return refusal(404, 'REQUEST_UNKNOWN_CATALOG', `There is no catalog ${JSON.stringify(catalog)}.`);
  }
  if (catalogs.length > 1 && Object.keys(what).length > 0) {
    return refusal(400, 'CONFIG_INVALID_FLUSH', 'There are several catalogs: name one, or send {} to flush them all.');
  }

  try {
    const outcomes = await Promise.all(catalogs.map((name) => flush(name, what)));
    return Response.json({ flushed: catalogs, delivered: outcomes.every(({ isDelivered }) => isDelivered) });
  } catch (error) {
    if (!isDeliberate(error) || !/^(MDX|CONFIG)_/.test(error.code)) throw error;
    const { code, message, suggestions } = error;
    return Response.json({ error: { code, message, suggestions } }, { status: 400 });
  }
}
