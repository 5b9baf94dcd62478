/** What a format is written for. The codes of the other kinds are plain text in it. */
export type FormatKind = 'number' | 'date' | 'text';

interface Token {
  /** A `code` stands for part of the value; `quoted` text was protected by `\` or `"`, and `bare` text was not. */
  readonly kind: 'code' | 'quoted' | 'bare';
  readonly text: string;
}

export type Section = readonly Token[];

const CODES: Readonly<Record<FormatKind, string>> = {
  // A point or comma that touches no placeholder is punctuation, as in `No. 0`.
  number: '[0#.,]+(?:[Ee][+-][0#]*)?|%',
  date: 'AM/PM|am/pm|AMPM|A/P|a/p|d{1,6}|Ddd|DD|m{1,4}|M{2,4}|yyyy|YYYY|yy?|ww?|hh?|HH|nn?|ss?|ttttt|[qC/:]',
  text: '[<>]',
};

const protectedText = String.raw`\\(.?)|"([^"]*)"?`;

function scannerOf(kind: FormatKind): RegExp {
  return new RegExp(`${protectedText}|(${CODES[kind]})|.`, 'gsu');
}

const scanners = { number: scannerOf('number'), date: scannerOf('date'), text: scannerOf('text') };
const kindScanner = new RegExp(`${protectedText}|([0#%])|(${CODES.text})|(?![/:])(${CODES.date})`, 'gsu');

/** The first code fixes the kind of the whole format. One without codes is numeric. */
export function kindOf(pattern: string): FormatKind {
  for (const [, , , number, text, date] of pattern.matchAll(kindScanner)) {
    if (number) return 'number';
    if (text) return 'text';
    if (date) return 'date';
  }
  return 'number';
}

/** Splits a format at its semicolons, and each section into codes of the given kind and text. */
export function scanSections(pattern: string, kind: FormatKind): [Section, ...Section[]] {
  let section: Token[] = [];
  const sections: [Section, ...Section[]] = [section];
  for (const [text, escaped, quoted, code] of pattern.matchAll(scanners[kind])) {
    const literal = escaped ?? quoted;
    if (literal !== undefined) {
      section.push({ kind: 'quoted', text: literal });
    } else if (text === ';') {
      section = [];
      sections.push(section);
    } else {
      const isCode = code !== undefined && (kind !== 'number' || /^[.,]*[0#%]/.test(code));
      section.push({ kind: isCode ? 'code' : 'bare', text });
    }
  }
  return sections;
}

/** A format that writes the text as it is. */
export function escapeText(text: string): string {
  return text.replace(/./gsu, '\\$&');
}
