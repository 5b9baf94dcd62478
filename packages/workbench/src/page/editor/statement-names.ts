// What a statement says of itself, read from its tokens, since one that is being typed seldom parses.

import { quoteName, type Token } from '@cubewright/mdx-parser';

/** The segments of a name, each in brackets: `Store.[UK]` is `['[Store]', '[UK]']`. */
export type Path = readonly string[];

export interface OwnName {
  readonly kind: 'member' | 'set';
  readonly path: Path;
}

export function isWord(token: Token | undefined, word: string): boolean {
  return token?.text.toUpperCase() === word;
}

/** The members and sets that the statement defines. */
export function ownNames(tokens: readonly Token[]): OwnName[] {
  return tokens.flatMap((token, at): OwnName[] => {
    const path = isWord(token, 'AS') ? pathEndingAt(tokens, at - 1) : [];
    const opener = path.length > 0 ? tokens[at - 2 * path.length] : undefined;
    if (isWord(opener, 'MEMBER')) return [{ kind: 'member', path }];
    return isWord(opener, 'SET') ? [{ kind: 'set', path }] : [];
  });
}

/** The cube after FROM, in brackets. Subselects all lead to the same one. */
export function cubeNamed(tokens: readonly Token[]): string | undefined {
  return tokens.flatMap((token, at) => (isWord(tokens[at - 1], 'FROM') && segmentOf(token)) || [])[0];
}

/** The name whose last segment is the token at `last`. Empty if that is not a name. */
export function pathEndingAt(tokens: readonly Token[], last: number): Path {
  const path: string[] = [];
  for (let at = last; ; at -= 2) {
    const segment = segmentOf(tokens[at]);
    if (segment === undefined) return [];
    path.unshift(segment);
    if (tokens[at - 1]?.text !== '.') return path;
  }
}

function segmentOf(token: Token | undefined): string | undefined {
  if (token?.kind === 'word') return quoteName(token.text);
  return token?.kind === 'name' || token?.kind === 'key' ? token.text : undefined;
}
