import type { LocaleSymbols } from './locale-symbols.ts';

const patterns: ReadonlyMap<string, string> = new Map([
  // An empty first section, like the empty format, but a date in it is its serial number.
  ['general number', ';'],
  ['standard', '#,##0'],
  ['fixed', '0'],
  ['percent', '0.00%'],
  ['scientific', '0.00e+00'],
  ['yes/no', '"Yes";"Yes";"No";"No"'],
  ['true/false', '"True";"True";"False";"False"'],
  ['on/off', '"On";"On";"Off";"Off"'],
  ['long date', 'dddd, mmmm dd, yyyy'],
  ['medium date', 'dd-mmm-yy'],
  ['short date', 'm/d/yy'],
  ['long time', 'h:mm:ss AM/PM'],
  ['medium time', 'h:mm AM/PM'],
  ['short time', 'hh:mm'],
]);

/** The pattern that a name such as `Percent` stands for, in any letter case. */
export function namedFormat(name: string, symbols: LocaleSymbols): string | undefined {
  const key = name.toLowerCase();
  if (key === 'currency') return `${symbols.currencyPattern};(${symbols.currencyPattern})`;
  if (key === 'general date') return symbols.dateTimePattern();
  return patterns.get(key);
}
