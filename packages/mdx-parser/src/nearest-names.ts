const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 4;
const SHORTEST_FRAGMENT = 4;

/**
 * The candidates that `text` may be a slip for: up to three, nearest first, and none when nothing is near. Case is
 * ignored. Those within a few typing errors come first, then those that contain the text.
 */
export function nearestNames(text: string, candidates: Iterable<string>): string[] {
  const wanted = text.toLowerCase();
  const allowedEdits = Math.min(Math.floor((wanted.length + 1) / 3), MOST_EDITS);
  const distanceTo = editDistanceFrom(wanted);
  const nearest: { name: string; score: number }[] = [];

  for (const name of candidates) {
    const scoreToBeat = nearest[MOST_SUGGESTIONS - 1]?.score ?? Number.POSITIVE_INFINITY;
    const candidate = name.toLowerCase();
    let score = distanceTo(candidate, Math.min(allowedEdits, scoreToBeat - 1));
    if (score > allowedEdits && wanted.length >= SHORTEST_FRAGMENT && candidate.includes(wanted)) {
      score = candidate.length - wanted.length;
    }
    if (score >= scoreToBeat || nearest.some((entry) => entry.name === name)) continue;
    nearest.push({ name, score });
    nearest.sort((a, b) => a.score - b.score).splice(MOST_SUGGESTIONS);
  }
  return nearest.map(({ name }) => name);
}

/**
 * Counts the insertions, deletions, changes and swaps of neighbours that turn `a` into another text, or gives infinity
 * above a limit. Only the band of the table that can stay within the limit is filled, in rows that are reused.
 */
function editDistanceFrom(a: string): (b: string, limit: number) => number {
  let older = new Int32Array(a.length + 2);
  let previous = new Int32Array(a.length + 2);
  let current = new Int32Array(a.length + 2);
  const countAbsent = absentLetterCounter(a);

  return (b: string, limit: number): number => {
    if (Math.abs(a.length - b.length) > limit || countAbsent(b) > limit) return Number.POSITIVE_INFINITY;
    for (let j = 0; j <= limit + 1; j++) previous[j] = j;

    for (let i = 1; i <= b.length; i++) {
      const first = Math.max(1, i - limit);
      const last = Math.min(a.length, i + limit);
      const letter = b.charCodeAt(i - 1);
      let least = first === 1 ? i : limit + 1;
      current[first - 1] = least;
      current[last + 1] = limit + 1;
      for (let j = first; j <= last; j++) {
        const change = letter === a.charCodeAt(j - 1) ? 0 : 1;
        let edits = Math.min(previous[j]! + 1, current[j - 1]! + 1, previous[j - 1]! + change);
        if (i > 1 && j > 1 && letter === a.charCodeAt(j - 2) && b.charCodeAt(i - 2) === a.charCodeAt(j - 1)) {
          edits = Math.min(edits, older[j - 2]! + 1);
        }
        current[j] = edits;
        least = Math.min(least, edits);
      }
      if (least > limit) return Number.POSITIVE_INFINITY;
      const spare = older;
      older = previous;
      previous = current;
      current = spare;
    }
    const distance = previous[a.length]!;
    return distance <= limit ? distance : Number.POSITIVE_INFINITY;
  };
}

/** Counts the letters of another text that `a` lacks. Each costs an edit, which rules most names out at a glance. */
function absentLetterCounter(a: string): (b: string) => number {
  const absent = new Uint8Array(256).fill(1);
  for (let index = 0; index < a.length; index++) absent[a.charCodeAt(index) & 255] = 0;
  return (b: string): number => {
    let count = 0;
    for (let index = 0; index < b.length; index++) count += absent[b.charCodeAt(index) & 255]!;
    return count;
  };
}
