const SLOTS = 4096;
const LONGEST = 64;

/** Decodes UTF-8, and remembers short texts: a key column repeats a few values many times, and decoding is slow. */
export class TextCache {
  #texts: string[] | undefined;

  decode(bytes: Buffer, start: number, end: number): string {
    if (end - start > LONGEST) return bytes.toString('utf8', start, end);
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
    const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);

    this.#texts ??= new Array<string>(SLOTS).fill('');
    const known = this.#texts[slot]!;
    if (spells(known, bytes, start, end)) return known;
    const text = bytes.toString('utf8', start, end);
    this.#texts[slot] = text;
    return text;
  }
}

/** Only ASCII can match, since only there is a byte a character. */
function spells(text: string, bytes: Buffer, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let index = 0; index < text.length; index++) {
    const byte = bytes[start + index]!;
    if (byte > 0x7f || text.charCodeAt(index) !== byte) return false;
  }
  return true;
}
