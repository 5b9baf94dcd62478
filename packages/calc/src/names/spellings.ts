import { keyTextsOf } from '../model/key-text.ts';

const JAVA_DOUBLE = /^-?\d+\.(0|\d+E-?\d+)$/;

/** Each date may be of a date column or of a timestamp. No real key has so many dates that this leaves one out. */
const MOST_SPELLINGS = 81;

/** Mondrian 4 writes some whole numbers as Java does a double, `2.0` or `3.0E9`, and saved queries have them so. */
export function javaSpelling(texts: readonly string[]): string[] | undefined {
  if (!texts.some((text) => JAVA_DOUBLE.test(text))) return undefined;
  return texts.map((text) => (JAVA_DOUBLE.test(text) ? String(Number(text)) : text));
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
