/** As a stream, since some releases of Node otherwise take windows-1252 for Latin-1, and lose `€` and `’`. */
export function decodeAs(bytes: Uint8Array, encoding: string, options: { fatal?: boolean } = {}): string {
  const decoder = new TextDecoder(encoding, options);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 is known by its mark or its zeros. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : undefined;
}
