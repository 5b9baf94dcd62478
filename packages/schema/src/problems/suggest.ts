import leven from 'leven';

const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 3;
const LONGEST_NAME = 200;

/** The candidates that `name` may be a slip for, nearest first. Case is ignored. */
export function suggest(name: string, candidates: Iterable<string>): string[] {
  if (name.length > LONGEST_NAME) return [];
  const allowed = Math.min(MOST_EDITS, Math.ceil(name.length / 3));
  return [...new Set(candidates)]
    .filter((candidate) => Math.abs(candidate.length - name.length) <= allowed)
    .map((candidate) => ({ candidate, edits: leven(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}
