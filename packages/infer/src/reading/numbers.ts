import type { Cell } from './data-file.ts';

export type DecimalMark = '.' | ',';

/** What a cell is worth with each decimal mark, in plain digits. At least one of the two is given. */
export interface WrittenNumber {
  readonly '.': string | undefined;
  readonly ',': string | undefined;
  /** A currency, `%` or a unit, or else empty. */
  readonly unit: string;
}

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|BRL|kr\.?|Rs\.?)(?= )`;
const UNIT = String.raw`%|\p{Sc}|kg|km|cm|mm|ml|lbs?|°[CF]|(?<= )\p{L}[\p{L}/²³]{0,5}\.?`;
const PARTS = new RegExp(
  `^(?<sign>[-+])? ?(?<currency>${CURRENCY})? ?(?<innerSign>-)?` +
    String.raw`(?<digits>[.,]?\d(?:[\d.,' ]*\d)?)(?<exponent>[eE][-+]?\d{1,3})? ?(?<unit>${UNIT})?(?<lastSign>-)?$`,
  'u',
);
/** Thousands are grouped in threes or, in India, in twos and a last three. */
const SPELLINGS = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};

export function parseNumber(cell: Cell): WrittenNumber | undefined {
  if (typeof cell === 'number' || /^-?\d+$/.test(cell)) return { '.': String(cell), ',': String(cell), unit: '' };

  const bare = plainCharacters(cell).replace(/^(\p{Sc}?) ?\((.+)\)$/u, '-$1$2');
  const { sign, currency, innerSign, digits, exponent = '', unit, lastSign } = PARTS.exec(bare)?.groups ?? {};
  const signs = [sign, innerSign, lastSign].filter(Boolean);
  if (digits === undefined || signs.length > 1 || (currency && unit)) return undefined;

  const read = (mark: DecimalMark): string | undefined => {
    const [, whole, fraction = ''] = SPELLINGS[mark].exec(digits) ?? [];
    if (whole === undefined) return undefined;
    const value = `${signs[0] === '-' ? '-' : ''}${whole.replace(/\D/g, '') || 0}.${fraction}`.replace(/\.?0*$/, '');
    if (!exponent && unit !== '%') return value;
    const scaled = Number(`${value}e${Number(exponent.slice(1)) - (unit === '%' ? 2 : 0)}`);
    return Number.isFinite(scaled) ? String(scaled) : undefined;
  };
  const number = { '.': read('.'), ',': read(','), unit: currency ?? unit ?? '' };
  return (number['.'] ?? number[',']) === undefined ? undefined : number;
}

/** Full-width forms, typographic minus signs and apostrophes. NFKC would also make `10²` into `102`. */
export function plainCharacters(text: string): string {
  if (!/[\u2013-\uff5e]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('’', "'");
}

/** What programs and people write in a column of numbers or dates where there is no value. */
export function meansEmpty(cell: Cell): boolean {
  return /^(n\/?a|n\.a\.|nan|nat|null|none|nil|\\N|\?|\.+|\p{Sc}? ?[-–—]+|#[A-Z/0]+[!?]|#N\/A|0000-00-00[ 0:]*)$/iu.test(
    String(cell),
  );
}
