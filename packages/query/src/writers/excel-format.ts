// MDX's number formats are nearly Excel's. But Excel refuses a whole file for one format that it cannot read, and gives
// many letters a meaning. So all text is quoted, and a format whose digits are unusual is left out:
//
//   |CHF #,##0|style=red   →   "CHF "#,##0

const NAMED_FORMATS: ReadonlyMap<string, string> = new Map([
  ['standard', '#,##0'],
  ['currency', '#,##0.00'],
  ['fixed', '0'],
  ['percent', '0.00%'],
  ['scientific', '0.00E+00'],
]);

const MAX_LENGTH = 255;
const TOKENS = /\\(?<escaped>.?)|"(?<quoted>[^"]*)"?|(?<digits>[.,]*[0#][0#.,]*(?:[Ee][+-][0#]*)?)|./gsu;
const USUAL_DIGITS = /^(?:[#0]+(?:,[#0]+)*)?(?:\.(?:0+#*|#+))?,*(?:E[+-]0+)?$/;

type Token = { readonly kind: 'digits' | 'bare' | 'quoted'; readonly text: string };

/** Undefined where Excel's General format must do. */
export function excelFormat(formatString: string): string | undefined {
  const named = NAMED_FORMATS.get(formatString.toLowerCase());
  if (named !== undefined) return named;

  // The fourth section is for an empty cell in MDX, and for text in Excel.
  const sections = sectionsOf(formatString).slice(0, 3).map(withoutHints);
  const digits = sections.map((section) => section.filter(({ kind }) => kind === 'digits'));
  const isUsual = digits.every((runs) => runs.length <= 1 && runs.every(({ text }) => USUAL_DIGITS.test(text)));
  if (!isUsual || digits[0]!.length === 0) return undefined;

  // An empty section stands for the first in MDX, and for nothing in Excel.
  const [positive = '', negative, zero] = sections.map(written);
  const all = zero ? [positive, negative || `-${positive}`, zero] : [positive, ...(negative ? [negative] : [])];
  const format = all.join(';');
  return format.length <= MAX_LENGTH ? format : undefined;
}

function sectionsOf(formatString: string): Token[][] {
  const sections: Token[][] = [[]];
  for (const { 0: text, groups } of formatString.matchAll(TOKENS)) {
    const { escaped, quoted = escaped, digits } = groups!;
    if (text === ';') sections.push([]);
    else if (quoted !== undefined) sections.at(-1)!.push({ kind: 'quoted', text: quoted });
    else sections.at(-1)!.push(digits ? { kind: 'digits', text: text.toUpperCase() } : { kind: 'bare', text });
  }
  return sections;
}

function withoutHints(section: Token[]): Token[] {
  const end = section.findIndex(({ text }, index) => index > 0 && text === '|');
  return section[0]?.text === '|' && end > 0 ? section.slice(1, end) : section;
}

function written(section: readonly Token[]): string {
  const pieces = section.map(({ kind, text }) => {
    if (kind === 'digits' || (kind === 'bare' && text === '%')) return text;
    return `"${text.replace(/["\p{Cc}¤]/gu, '')}"`;
  });
  return pieces.join('').replaceAll('""', '');
}
