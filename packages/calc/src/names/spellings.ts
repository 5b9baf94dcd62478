import { keyName, keyTextsOf, NULL_NAME } from '../model/key-text.ts';

const JAVA_DOUBLE = /^-?\d+\.(0|\d+E-?\d+)$/;

/** Each date may be of a date column or of a timestamp. No real key has so many dates that this leaves one out. */
const MOST_SPELLINGS = 81;

/** Mondrian 4 writes some whole numbers as Java does a double, `2.0` or `3.0E9`, and saved queries have them so. */
export function javaSpelling(texts: readonly string[]): string[] | undefined {
  if (!texts.some((text) => JAVA_DOUBLE.test(text))) return undefined;
  return texts.map((text) => (JAVA_DOUBLE.test(text) ? String(Number(text)) : text));
}

/**
 * What names that find nothing may yet mean. A member of a `CHAR(n)` column is named without the spaces that pad it,
 * and Mondrian names it with them. And where no key is NULL, `#null` can only be that text.
 */
export function laxSpellings(texts: readonly string[]): string[][] {
  const unpadded = texts.map(withoutPadding);
  const asText = texts.map((text) => (text === NULL_NAME ? keyName(text, 'string') : text));
  return [unpadded, asText].filter((other) => other.some((text, index) => text !== texts[index]));
}

export function withoutPadding(text: string): string {
  return text.replace(/(?<! ) +$/, '');
}

/** The ways in which a source may know the parts of a key, likeliest first. */
export function keySpellings(parts: readonly string[]): string[][] {
  let spellings = [[...parts]];
  for (const [index, part] of parts.entries()) {
    const texts = keyTextsOf(part);
    if (texts.length === 1 || spellings.length >= MOST_SPELLINGS) continue;
    spellings = spellings.flatMap((spelling) => texts.map((text) => spelling.with(index, text)));
  }
  return spellings;
}
