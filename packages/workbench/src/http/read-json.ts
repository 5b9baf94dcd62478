import { RequestError } from './request-error.ts';

/** Requiring the JSON type keeps other sites' forms out: a browser sends it across origins only after asking. */
export async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    const message = 'The body must be sent as application/json.';
    throw new RequestError({ status: 415, code: 'REQUEST_CONTENT_TYPE', message });
  }

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) {
      const message = `The request is larger than the limit of ${maxBytes} bytes.`;
      throw new RequestError({ status: 413, code: 'LIMIT_REQUEST_SIZE', message });
    }
    chunks.push(chunk);
  }

  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
  } catch (error) {
    const message = `The body is not JSON in UTF-8: ${(error as Error).message}`;
    throw new RequestError({ status: 400, code: 'REQUEST_INVALID', message });
  }
}
