import { pipeline, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { constants, createGzip, gzipSync } from 'node:zlib';
import type { Content } from '../call.ts';
import type { Envelope } from './envelope.ts';

export interface RespondOptions {
  readonly gzip: boolean;
  /** Called when all is written, or the client has stopped reading. */
  readonly onEnd: () => void;
  /** Called when the content fails after its start has been sent. It gives the error that breaks the stream. */
  readonly onBreak: (error: unknown) => Error;
}

const CHUNK_LENGTH = 64 * 1024;
const LEAST_WORTH_COMPRESSING = 1024;
/** XML this repetitive shrinks some twenty times even at the fastest level. */
const GZIP = { level: constants.Z_BEST_SPEED };

const HEADERS = {
  'Content-Type': 'text/xml; charset=utf-8',
  'Cache-Control': 'no-store',
  Vary: 'Accept-Encoding',
  // Keeps Microsoft's clients from their binary XML and their own compression.
  'X-Transport-Caps-Negotiation-Flags': '0,0,0,0,0',
};
const GZIP_HEADERS = { ...HEADERS, 'Content-Encoding': 'gzip' };

export function acceptsGzip(request: Request): boolean {
  const codings = (request.headers.get('accept-encoding') ?? '').split(',');
  return codings.some((coding) => /^\s*gzip\s*(;|$)/i.test(coding) && !/q=0(\.0*)?\s*$/i.test(coding));
}

export function wholeResponse(xml: string, gzip = false): Response {
  if (!gzip || xml.length < LEAST_WORTH_COMPRESSING) return new Response(xml, { headers: { ...HEADERS } });
  return new Response(gzipSync(xml, GZIP), { headers: { ...GZIP_HEADERS } });
}

/**
 * Sends a short answer whole, and makes a long one only as fast as the client reads it. It rejects if the content
 * fails within the first chunk, while a fault can still be sent in its place.
 */
export async function respond(envelope: Envelope, content: Content, options: RespondOptions): Promise<Response> {
  const chunks = chunksOf(envelope, content);
  const first = await chunks.next();
  if (first.done) {
    options.onEnd();
    return wholeResponse(first.value, options.gzip);
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (let chunk = first; ; chunk = await chunks.next()) {
      yield Buffer.from(chunk.value);
      if (chunk.done) return;
      await nextTurn();
    }
  }
  const source = options.gzip ? compressed(bytes()) : bytes();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { done, value } = await source.next();
        if (!done) return controller.enqueue(value);
        options.onEnd();
        controller.close();
      } catch (error) {
        // A cut-off document fails in every client. An error inside a whole one would pass for fewer rows in some.
        controller.error(options.onBreak(error));
      }
    },
    async cancel() {
      options.onEnd();
      await Promise.allSettled([source.return?.(), chunks.return('')]);
    },
  });
  return new Response(body, { headers: { ...(options.gzip ? GZIP_HEADERS : HEADERS) } });
}

/** Its return value is the last chunk. */
async function* chunksOf({ start, end }: Envelope, content: Content): AsyncGenerator<string, string> {
  let chunk = start;
  // Awaiting each piece of what is in memory would cost more than writing it.
  for await (const pieces of Symbol.iterator in content ? [content] : singly(content)) {
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
  }
  return chunk + end;
}

async function* singly(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  for await (const piece of pieces) yield [piece];
}

function compressed(bytes: AsyncIterable<Uint8Array>): AsyncIterator<Uint8Array> {
  // A failure reaches the reader through the iterator.
  const ignore = (): void => {};
  return pipeline(Readable.from(bytes, { highWaterMark: 1 }), createGzip(GZIP), ignore)[Symbol.asyncIterator]();
}
