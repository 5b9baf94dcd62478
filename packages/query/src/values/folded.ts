/** Letters that Unicode does not write as another with a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
};

/** Text as a search compares it: in lower case, and without accents. `Zoë Müller` is `zoe muller`. */
export function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßøłđðıæœ]/g, (letter) => PLAIN_LETTERS[letter]!)
    .normalize('NFC');
}
