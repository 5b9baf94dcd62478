/** A body that is this short is left for its route to read. */
const SHORT_BYTES = 16 * 1024;

export interface SizedRequest {
  readonly request: Request;
  readonly bodyBytes: number;
}

/**
 * Waits for a long body, or one of unknown length, to arrive: its bytes are outside the heap, and a client that only
 * announces them is given no room there. Past `maxBytes` it reads no further, and the route refuses the request in its own way.
 */
export async function withWholeBody(request: Request, maxBytes: number): Promise<SizedRequest> {
  const { url, method, headers, signal } = request;
  const declared = Number(headers.get('content-length'));
  const isShort = declared <= SHORT_BYTES && !headers.has('transfer-encoding');
  if (isShort || method !== 'POST') return { request, bodyBytes: isShort ? declared : 0 };

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  const whole = new Request(url, { method, headers, signal, body: Buffer.concat(chunks) });
  return { request: whole, bodyBytes: size > maxBytes ? 0 : size };
}
