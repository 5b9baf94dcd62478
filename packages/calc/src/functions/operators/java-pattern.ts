/** The classes that Java writes as `\p{Lower}` and RE2 as `[:lower:]`. */
const ASCII_CLASSES = /^(?:Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)$/;

const UNICODE_CLASSES: ReadonlyMap<string, string> = new Map([
  ['javaLowerCase', 'Ll'],
  ['javaUpperCase', 'Lu'],
  ['javaLetter', 'L'],
  ['javaDigit', 'Nd'],
  ['Letter', 'L'],
  ['Alphabetic', 'L'],
  ['Lowercase', 'Ll'],
  ['Uppercase', 'Lu'],
  ['Punctuation', 'P'],
]);

/** Escapes that stand for some characters, as the inside of a class. */
const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\\e', '\\x1B'],
  ['\\h', ' \\t\\xA0\\x{1680}\\x{180E}\\x{2000}-\\x{200A}\\x{202F}\\x{205F}\\x{3000}'],
  ['\\v', '\\n-\\r\\x85\\x{2028}\\x{2029}'],
]);

const TOKEN = /\\Q.*?(?:\\E|$)|\\[pP]\{\w*\}|\\u[\da-fA-F]{4}|\\.|\[\^?\]?|&&|\(\?[a-zA-Z-]+[:)]|./gs;

/** Rewrites a Java regular expression in RE2's syntax. Undefined if it has a class that RE2 would misread. */
export function javaPatternToRe2(pattern: string): string | undefined {
  let result = '';
  let depth = 0;
  for (const [token] of pattern.matchAll(TOKEN)) {
    if (depth > 0 && (token === '&&' || token.startsWith('[^'))) return undefined;
    if (token.startsWith('[')) {
      // A class inside another adds to it.
      result += (depth++ === 0 ? token : token.slice(1)).replace(']', '\\]');
    } else if (token === ']' && depth > 0) {
      if (--depth === 0) result += token;
    } else {
      result += translate(token, depth > 0);
    }
  }
  return result;
}

function translate(token: string, isInClass: boolean): string {
  const asClass = (inside: string): string => (isInClass ? inside : `[${inside}]`);
  const characters = ESCAPES.get(token);
  if (characters !== undefined) return asClass(characters);
  if (/^\\u.{4}/.test(token)) return `\\x{${token.slice(2)}}`;

  const [, letter, name] = /^\\([pP])\{(?:Is)?(\w*)\}$/.exec(token) ?? [];
  if (name !== undefined) {
    if (ASCII_CLASSES.test(name)) return asClass(`[:${letter === 'P' ? '^' : ''}${name.toLowerCase()}:]`);
    return `\\${letter}{${UNICODE_CLASSES.get(name) ?? name}}`;
  }
  // RE2 always folds case as Unicode does, and its flag U means something else.
  if (!isInClass && token.startsWith('(?')) return token.replace(/[uU]/g, '').replace('(?)', '');
  return token === '\\Z' ? '\\z' : token;
}
