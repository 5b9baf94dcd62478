import { quote, XmlaError } from '../xmla-error.ts';

/** The body as text. One that is too large is not read to its end. */
export async function readBody(request: Request, maxBytes: number): Promise<string> {
  const bytes = await readBytes(request, maxBytes);
  const encoding = encodingOf(bytes, request.headers.get('content-type') ?? '');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new XmlaError('XMLA_ENCODING', `The request cannot be read in the encoding ${quote(encoding)}.`);
  }
}

async function readBytes(request: Request, maxBytes: number): Promise<Buffer> {
  const checkSize = (size: number): void => {
    if (size > maxBytes) throw new XmlaError('LIMIT_REQUEST_SIZE', `The request is larger than ${maxBytes} bytes.`);
  };

  const declared = request.headers.get('content-length') ?? '';
  if (/^\d+$/.test(declared)) {
    // The HTTP server holds the client to this length, and has a faster way than a stream to hand the body over.
    checkSize(Number(declared));
    const whole = await request.arrayBuffer();
    checkSize(whole.byteLength);
    return Buffer.from(whole);
  }

  const parts: Uint8Array[] = [];
  let size = 0;
  // Cancelling the stream would close the connection before the fault is sent.
  const reader = request.body?.getReader();
  for (let part = await reader?.read(); part?.value !== undefined; part = await reader?.read()) {
    size += part.value.byteLength;
    checkSize(size);
    parts.push(part.value);
  }
  return Buffer.concat(parts);
}

/** As RFC 7303 has it: a byte order mark, else the header, else the XML declaration. */
function encodingOf(bytes: Buffer, contentType: string): string {
  const start = bytes.toString('latin1', 0, 100);
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const named =
    /charset\s*=\s*"?([\w-]+)/i.exec(contentType) ?? /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start);
  return named?.[1] ?? 'utf-8';
}
