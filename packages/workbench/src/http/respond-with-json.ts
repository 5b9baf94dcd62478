import { pipeline, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { constants, createGzip } from 'node:zlib';
import { jsonPieces } from './json-pieces.ts';
import { acceptsGzip, type Content, compress, respond, USUAL_HEADERS } from './respond.ts';

const CHUNK_LENGTH = 64 * 1024;
const LEVEL = constants.Z_BEST_SPEED;
const JSON_HEADERS = { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store' };

export interface JsonOptions extends Partial<Pick<Content, 'status' | 'headers'>> {
  /** Told why an answer broke off after its start had been sent. */
  readonly onBreak?: (error: unknown) => void;
}

/** Sends a short answer whole, and makes a long one only as fast as the client reads it. */
export async function respondWithJson(request: Request, value: unknown, options: JsonOptions = {}): Promise<Response> {
  const { status = 200, onBreak } = options;
  const headers = { ...options.headers, ...JSON_HEADERS };
  const chunks = chunksOf(jsonPieces(value));
  const first = chunks.next();
  if (first.done) {
    const bytes = Buffer.from(first.value);
    return respond(request, { bytes, compressed: () => compress(bytes, LEVEL), status, headers });
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (let chunk = first; ; chunk = chunks.next()) {
      yield Buffer.from(chunk.value);
      if (chunk.done) return;
      await nextTurn();
    }
  }
  const isCompressed = acceptsGzip(request);
  const body = request.method === 'HEAD' ? null : streamOf(isCompressed ? gzipped(bytes()) : bytes(), onBreak);
  return new Response(body, {
    status,
    headers: { ...headers, ...USUAL_HEADERS, ...(isCompressed && { 'content-encoding': 'gzip' }) },
  });
}

/** Its return value is the last chunk. */
function* chunksOf(pieces: Iterable<string>): Generator<string, string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  return chunk;
}

function gzipped(bytes: AsyncIterable<Uint8Array>): AsyncIterator<Uint8Array> {
  // A failure reaches the reader through the iterator.
  const ignore = (): void => {};
  const source = Readable.from(bytes, { highWaterMark: 1 });
  return pipeline(source, createGzip({ level: LEVEL }), ignore)[Symbol.asyncIterator]();
}

function streamOf(source: AsyncIterator<Uint8Array>, onBreak: JsonOptions['onBreak']): ReadableStream<Uint8Array> {
  let isCancelled = false;
  return new ReadableStream({
    async pull(controller) {
      try {
        const { done, value } = await source.next();
        if (done) controller.close();
        else controller.enqueue(value);
      } catch (error) {
        if (isCancelled) return;
        // Cut-off JSON fails in every client, where a list that was closed early would pass for the whole.
        onBreak?.(error);
        controller.error(new Error('The answer broke off.'));
      }
    },
    async cancel() {
      isCancelled = true;
      await source.return?.().catch(() => {});
    },
  });
}
