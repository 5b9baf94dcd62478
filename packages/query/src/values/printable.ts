/** Characters that a terminal would obey, or that would reorder the text around them. */
export const controlCharacters = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text for one line of a terminal: white space becomes a space, and any other control character `�`. */
export function printable(text: string): string {
  return text.replace(controlCharacters, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

/** As `printable`, but line breaks and tabs stay. */
export function printableLines(text: string): string {
  return text.replace(/\r\n|[\n\t]|([^\r\n\t]+|\r)/g, (kept, rest?: string) => (rest ? printable(rest) : kept));
}
