// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what XML cannot hold
const SPECIAL = /[&<>"\0-\x1f\ufffe\uffff]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Text for an element or an attribute. A character that XML 1.0 forbids becomes U+FFFD. */
export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (character) => REFERENCES[character] ?? '\ufffd') : text;
}

/** Parsers disagree on which letters past ASCII a name may hold, so none is left as it is. */
const UNFIT_FOR_NAME = /^[\d.-]|^x(?=ml)|_(?=x[\da-f]{4})|[^\w.-]/gi;

/** Any text as an element's name, in the `_x0020_` encoding that clients undo. */
export function encodeName(name: string): string {
  const encode = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return name.replace(UNFIT_FOR_NAME, encode) || '_';
}
