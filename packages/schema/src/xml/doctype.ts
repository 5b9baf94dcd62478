import { quote } from '../problems/quote.ts';
import type { Reading } from '../source/reading.ts';

export interface Doctype {
  /** The offset just past it. */
  readonly end: number;
  /** Each entity's replacement text, or null for an external one. */
  readonly entities: ReadonlyMap<string, string | null>;
}

/** Text in which `<` and `&` mean nothing. One that is never closed runs to the end, which keeps scanning linear. */
export const OPAQUE = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!\[CDATA\[.*?(?:\]\]>|$)/s.source;

const PROLOG_TOKEN = new RegExp(`${OPAQUE}|\\s+`, 'gys');
const DOCTYPE_TOKEN = new RegExp(`${OPAQUE}|"[^"]*"?|'[^']*'?|<![A-Z]+|[[\\]>]|[^\\s"'<>[\\]]+`, 'gs');

/** Reads the entities that a DOCTYPE declares. Whatever it names outside the file is left alone. */
export function readDoctype(text: string, { report }: Reading): Doctype | undefined {
  let start = 0;
  for (const [token] of text.matchAll(PROLOG_TOKEN)) start += token.length;
  if (!text.startsWith('<!DOCTYPE', start)) return undefined;

  const entities = new Map<string, string | null>();
  const ignore = (offset: number, what: string): void =>
    report.warning(start + offset, { code: 'SCHEMA_IGNORED_DECLARATION', message: `${what} is ignored.` });
  let isInSubset = false;
  let declaration: string[] = [];

  for (const { 0: token, index } of text.slice(start).matchAll(DOCTYPE_TOKEN)) {
    if (token === '[' || token === ']') {
      isInSubset = token === '[';
    } else if (!isInSubset) {
      if (token === '>') return { end: start + index + 1, entities };
    } else if (token === '>') {
      const [keyword, name, value = ''] = declaration;
      if (keyword === '<!ENTITY' && name !== undefined && name !== '%' && !entities.has(name)) {
        entities.set(name, isQuoted(value) ? withCharacters(value.slice(1, -1)) : null);
      }
      declaration = [];
    } else if (declaration.length > 0 || /^<![A-Z]/.test(token)) {
      if (declaration[0] === '<!ATTLIST' && isQuoted(token)) ignore(index, "An attribute's default in the DOCTYPE");
      declaration.push(token);
    } else if (token.startsWith('%')) {
      ignore(index, `The parameter entity ${quote(token)}`);
    }
  }
  return report.stop(start, { code: 'SCHEMA_SYNTAX', message: 'The DOCTYPE is never closed.' });
}

function isQuoted(token: string): boolean {
  return token.startsWith('"') || token.startsWith("'");
}

/** XML replaces an entity's character references when it is declared, and its other references when it is used. */
function withCharacters(value: string): string {
  return value.replace(/&#(x[\da-fA-F]+|\d+);/g, (reference, digits: string) => {
    const codePoint = Number(`0${digits}`);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
  });
}
