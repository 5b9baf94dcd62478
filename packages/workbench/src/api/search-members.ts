import { folded } from '@cubewright/query/internal';
import type { CubeBrowser, Hierarchy, Member } from '@cubewright/rolap';

/** A larger level is not read for a search. The database searches it, by the text as it was typed. */
const MOST_TO_READ = 100_000;

/** Members from the top level down whose captions have a text, in any case and with any accents, or periods that it names. */
export async function searchMembers(
  browser: CubeBrowser,
  hierarchy: Hierarchy,
  text: string,
  limit: number,
): Promise<Member[]> {
  const levels = browser.cube.levels.filter((level) => level.hierarchy === hierarchy);
  const sizes = await browser.sizes(levels);
  const sought = folded(text);
  const words = hierarchy.dimension.type === 'time' ? wordsOf(sought) : [];
  const isMatch = (member: Member): boolean =>
    folded(member.caption).includes(sought) || (words.length > 0 && namesPeriod(words, member, browser));

  let found: Member[] = [];
  let typed: Member[] | undefined;
  for (const [index, level] of levels.entries()) {
    if (found.length >= limit) break;
    if (sizes[index]! <= MOST_TO_READ) {
      found = found.concat((await browser.members(level)).filter(isMatch));
    } else {
      typed ??= await browser.search(hierarchy, text, { limit });
      found = found.concat(typed.filter((member) => member.level === level));
    }
  }
  return found.slice(0, limit);
}

/** `oct 2025` names October of that year: one word is the period's own, and each other is an ancestor's. */
function namesPeriod(words: readonly string[], period: Member, browser: CubeBrowser): boolean {
  const rest = [...words];
  for (let member: Member | undefined = period; member && !member.isAll; member = browser.parent(member)) {
    const own = [...wordsOf(folded(member.caption)), ...monthNameIn(member)];
    const before = rest.length;
    for (const part of own) {
      const at = rest.findIndex((word) => isSameWord(word, part));
      if (at >= 0) rest.splice(at, 1);
    }
    if (member === period && rest.length === before) return false;
    // The page says `Week 12` for a week that is named `12`.
    const levelAt = rest.indexOf(folded(member.level.caption));
    if (levelAt >= 0) rest.splice(levelAt, 1);
  }
  return rest.length === 0;
}

/** Of a month that is named by its number, as `10` or `2025-10`. */
function monthNameIn({ level, caption }: Member): string[] {
  const month = level.type === 'months' ? Number(/(?:^|\d{4}-?)(\d{1,2})$/.exec(caption)?.[1]) : NaN;
  if (!(month >= 1 && month <= 12)) return [];
  return [new Date(Date.UTC(2000, month - 1)).toLocaleString('en', { month: 'long', timeZone: 'UTC' }).toLowerCase()];
}

/** Numbers must be equal, while `oct` and `october` may stand for each other. */
function isSameWord(typed: string, written: string): boolean {
  if (/^\d+$/.test(typed)) return Number(typed) === Number(written);
  return written.startsWith(typed) || (written.length >= 3 && typed.startsWith(written));
}

function wordsOf(text: string): string[] {
  return text.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}
