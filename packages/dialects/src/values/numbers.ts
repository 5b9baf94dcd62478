const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
/** A double holds any numeral with this many digits. */
const SAFE_DIGITS = 15;

/** A numeral without exponent or needless zeros; undefined if the text is no numeral. */
export function plainDigits(text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMERAL.exec(text) ?? [];
  if (whole === '' && fraction === '') return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point)).replace(/(?<!0)0+$/, '');
  const unsigned = after ? `${before}.${after}` : before;
  return sign === '-' && unsigned !== '0' ? `-${unsigned}` : unsigned;
}

/** A numeral as a number if a double keeps its digits, otherwise as a bigint or, with a fraction, as text. */
export function exactNumber(text: string): number | bigint | string {
  const number = Number(text);
  if (text.length <= SAFE_DIGITS && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const digits = plainDigits(text);
  if (digits === undefined) return number;
  if (!digits.includes('.')) return Number.isSafeInteger(number) ? number : BigInt(digits);
  return plainDigits(String(number)) === digits ? number : digits;
}

export function exactInteger(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** The shortest decimal that a 32-bit float stands for: 0.1 rather than 0.10000000149. */
export function shortestSingle(single: number): number {
  for (let digits = 6; digits <= 9; digits++) {
    const candidate = Number(single.toPrecision(digits));
    if (Math.fround(candidate) === single) return candidate;
  }
  return single;
}
