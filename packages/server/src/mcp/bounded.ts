/** About 15,000 tokens, which a model can read and still have room to think. */
const LONGEST_ANSWER = 50_000;
const LONGEST_TEXT = 2000;

/**
 * An answer as JSON of bounded length. The longest list is halved until it fits, and `cut` tells what is missing, so
 * that a part never passes for the whole: `{ "cut": ["rows has only the first 250 of 1000."], "rows": […] }`.
 * An answer that is a page has `hasMore`, and its items last.
 */
export function boundedJson(answer: Readonly<Record<string, unknown>>): string {
  const shown = { ...answer };
  const cuts = new Map<string, string>();
  for (;;) {
    const json = write({ cut: cuts.size > 0 ? [...cuts.values()] : undefined, ...shown });
    const lists = Object.entries(shown).filter((entry): entry is [string, unknown[]] => hasItems(entry[1]));
    if (json.length <= LONGEST_ANSWER || lists.length === 0) return json;

    const lengths = lists.map(([, list]) => write(list).length);
    const [key, list] = lists[lengths.indexOf(Math.max(...lengths))]!;
    const count = Math.floor(list.length / 2);
    shown[key] = list.slice(0, count);
    if ('hasMore' in shown && key === Object.keys(answer).at(-1)) shown.hasMore = true;
    cuts.set(key, `${key} has only the first ${count} of ${(answer[key] as unknown[]).length}.`);
  }
}

export function boundedText(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… (cut)` : text;
}

function write(value: unknown): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'string' ? boundedText(each) : each));
}

function hasItems(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0;
}
