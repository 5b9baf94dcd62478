const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const KEYS = `${LETTERS}${LETTERS.toUpperCase()}0123456789 -.'`;
/** In a longer text, a character is not tried in place of another, nor between two. */
const LONGEST_TRIED = 40;
/** A longer text than this is no slip. */
const LONGEST = 500;

/**
 * The texts that one slip of the fingers would have turned into this one: a character too many, too few or wrong, or two
 * in the wrong order. A database finds these by its index or in one pass, which it cannot do for "any text like this".
 */
export function slipsOf(text: string): string[] {
  const characters = [...text];
  if (characters.length > LONGEST) return [];
  const keys = characters.length > LONGEST_TRIED ? [] : [...new Set([...KEYS, ...characters])];
  const slips = new Set<string>();
  for (let at = 0; at <= characters.length; at++) {
    const before = characters.slice(0, at).join('');
    const [own = '', next = ''] = characters.slice(at, at + 2);
    const after = characters.slice(at + 2).join('');
    slips.add(before + next + after).add(before + next + own + after);
    for (const key of keys) slips.add(before + key + next + after).add(before + key + own + next + after);
  }
  slips.delete(text);
  return [...slips];
}
