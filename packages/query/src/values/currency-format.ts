/** How many decimals currencies have, the usual first. */
const DECIMALS = [2, 0, 3];

/**
 * The formats `Currency` and `¤` take their symbol from a locale, which a file does not have. One value as the engine wrote
 * it shows what they stood for: 1234.5 as `1.234,50 €` gives `#,##0.00" €";(#,##0.00" €")`. Undefined for any other format.
 */
export function currencyFormat(
  formatString: string,
  value: unknown,
  formatted: string | undefined,
): string | undefined {
  if (typeof value !== 'number' || formatted === undefined) return undefined;
  const symbol = /\p{Sc}/u.exec(formatted)?.[0];
  if (formatString.includes('¤')) return symbol && formatString.replaceAll('¤', () => symbol);
  if (formatString.toLowerCase() !== 'currency') return undefined;

  const [, before, number, after] = /^\(?(\D*)(\d(?:.*\d)?)([^\d)]*)\)?$/.exec(formatted) ?? [];
  const digitsIn = (text = ''): number => text.replace(/\D/g, '').length;
  const decimals = DECIMALS.find((count) => digitsIn(Math.abs(value).toFixed(count)) === digitsIn(number));
  if (number === undefined || decimals === undefined) return undefined;
  const section = `${before && `"${before}"`}#,##${(0).toFixed(decimals)}${after && `"${after}"`}`;
  return `${section};(${section})`;
}
