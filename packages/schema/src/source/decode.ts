import type { Finding } from '../problems/collector.ts';
import { quote } from '../problems/quote.ts';
import { SchemaError } from '../problems/schema-error.ts';
import { positionsIn } from './positions.ts';

export interface Decoded {
  readonly text: string;
  /** A doubt about the declared encoding. */
  readonly warning?: Finding;
}

const DECLARATION = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;
const LONGEST_DECLARATION = 1024;

/** Decodes by the byte-order mark, else the zero bytes of UTF-16, else the XML declaration, else as UTF-8. */
export function decode(bytes: Uint8Array): Decoded {
  const marked = markedEncoding(bytes);
  if (marked) return { text: decodeAs(marked, bytes) };

  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_DECLARATION)))?.[1];
  const encoding = declared === undefined ? 'utf-8' : encodingNamed(declared);
  if (declared === undefined || encoding === 'utf-8') return { text: decodeAs('utf-8', bytes) };

  const doubt = (rest: string): Finding => ({
    code: 'SCHEMA_ENCODING',
    message: `The file declares the encoding ${quote(declared)}, but ${rest}`,
  });
  if (encoding.startsWith('utf-16')) {
    return { text: decodeAs('utf-8', bytes), warning: doubt('is not in it. It is read as UTF-8.') };
  }
  const text = decodeAs(encoding, bytes);
  const asUtf8 = tryDecode('utf-8', bytes);
  return asUtf8 !== undefined && asUtf8.length < bytes.length
    ? { text, warning: doubt('looks like UTF-8. It is read as declared: if names come out garbled, declare UTF-8.') }
    : { text };
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new SchemaError({
      code: 'SCHEMA_ENCODING',
      message: 'The file is binary, or in UTF-32. Save the schema as text in UTF-8 or UTF-16.',
    });
  }
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function encodingNamed(name: string): string {
  // Java also writes ISO8859_1 and MS932.
  for (const label of [name, name.replaceAll('_', '-'), name.replace(/^ms/i, 'windows-')]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  throw new SchemaError({
    code: 'SCHEMA_ENCODING',
    message: `The declared encoding ${quote(name)} is not known. Save the file as UTF-8 and declare that.`,
    line: 1,
    column: 1,
  });
}

function tryDecode(encoding: string, bytes: Uint8Array, { unfinished = false } = {}): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as ISO-8859-1, and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + (unfinished ? '' : decoder.decode());
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = tryDecode(encoding, bytes);
  if (text !== undefined) return text;
  const start = soundStart(encoding, bytes);
  throw new SchemaError({
    code: 'SCHEMA_ENCODING',
    message:
      `The bytes here are not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or in XML declare its ` +
      'encoding, as in <?xml version="1.0" encoding="windows-1252"?>.',
    ...positionsIn(start)(start.length),
  });
}

/** The text before the first bad byte. A decoder does not say where that is, so it is found by halving. */
function soundStart(encoding: string, bytes: Uint8Array): string {
  let start = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >> 1;
    const text = tryDecode(encoding, bytes.subarray(0, middle), { unfinished: true });
    if (text === undefined) bad = middle;
    else [good, start] = [middle, text];
  }
  return start;
}
