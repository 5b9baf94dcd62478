import { locale } from '../api/locale.ts';

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString(locale)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${withDecimals(milliseconds / 1000, 1)} s`;
  return `${withDecimals(milliseconds, milliseconds < 10 ? 1 : 0)} ms`;
}

function withDecimals(value: number, digits: number): string {
  return value.toLocaleString(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}
