// Labels are measured, so that each is whole and none lies on another, whatever the width and the font.

/** The width of a text in pixels, in the font of labels. */
export type Ruler = (text: string) => number;

export const LINE_HEIGHT = 15;

/** The longest that a name beside or under a chart may be, in pixels. */
export const LONGEST_NAME = 220;
const LONGEST_TURNED = 130;
const SPACE = 8;

/** Less room than this for each name, and slanted names touch. */
const SLANTED_SLOT = 24;

export interface Names {
  /** They may hold line breaks. */
  readonly texts: readonly string[];
  /** In degrees. */
  readonly rotate: number;
  readonly height: number;
}

export function widest(texts: readonly string[], ruler: Ruler): number {
  return texts.reduce((most, text) => Math.max(most, ...text.split('\n').map(ruler)), 0);
}

/** Names side by side in slots of one width, on up to two lines. Undefined if some would not be whole. */
export function level(names: readonly string[], slot: number, ruler: Ruler): Names | undefined {
  const lines = names.map((name) => wrapped(name, slot - SPACE, ruler));
  const depth = lines.reduce((most, { length }) => Math.max(most, length), 1);
  const texts = lines.map((each) => each.join('\n'));
  return depth <= 2 && widest(texts, ruler) <= slot - SPACE
    ? { texts, rotate: 0, height: depth * LINE_HEIGHT }
    : undefined;
}

/** Names slanted or upright. A slot must be at least a line high. */
export function turned(names: readonly string[], slot: number, ruler: Ruler): Names {
  const texts = names.map((name) => shortened(name, LONGEST_TURNED, ruler));
  const rotate = slot >= SLANTED_SLOT ? 45 : 90;
  return { texts, rotate, height: widest(texts, ruler) * Math.sin((rotate * Math.PI) / 180) + SPACE };
}

/** Names one under another, each on up to two lines. `height` is that of the tallest. */
export function listed(names: readonly string[], width: number, ruler: Ruler): Names {
  const texts = names.map((name) => {
    const [first = '', ...rest] = wrapped(name, width, ruler);
    return [first, ...(rest.length > 0 ? [rest.join(' ')] : [])]
      .map((line) => shortened(line, width, ruler))
      .join('\n');
  });
  return { texts, rotate: 0, height: (texts.some((text) => text.includes('\n')) ? 2 : 1) * LINE_HEIGHT };
}

/** Breaks at spaces. A word that is too long has a line to itself. */
export function wrapped(text: string, width: number, ruler: Ruler): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && ruler(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Cuts from the middle, as namesakes differ at either end. */
export function shortened(text: string, width: number, ruler: Ruler): string {
  if (ruler(text) <= width) return text;
  const characters = [...text];
  const cut = (half: number): string =>
    `${characters.slice(0, half).join('')}…${characters.slice(characters.length - half).join('')}`;
  let half = Math.floor((characters.length * width) / ruler(text) / 2);
  while (half > 1 && ruler(cut(half)) > width) half--;
  return cut(Math.max(1, half));
}
