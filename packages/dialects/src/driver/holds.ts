import type { Parameter } from '../statement/value.ts';
import { plainDigits } from '../values/numbers.ts';

type Holds = (value: Parameter) => boolean;

export function holdsInteger(bits: number, sign: 'signed' | 'unsigned' = 'signed'): Holds {
  const end = 2n ** BigInt(sign === 'signed' ? bits - 1 : bits);
  const start = sign === 'signed' ? -end : 0n;
  return (value) => {
    const integer = typeof value === 'number' ? value : BigInt(value as string);
    return integer >= start && integer < end;
  };
}

export function holdsDecimal(precision: number, scale: number): Holds {
  return (value) => {
    const [whole, fraction = ''] = plainDigits(String(value))?.split('.') ?? [];
    return whole !== undefined && whole.replace(/^-?0*/, '').length <= precision - scale && fraction.length <= scale;
  };
}

export function holdsSingleFloat(value: Parameter): boolean {
  const number = Number(value);
  const single = Math.fround(number);
  return !Number.isFinite(number) || number === 0 || (Number.isFinite(single) && single !== 0);
}

export function holdsUuid(value: Parameter): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(value));
}

/** For bytes, which read as hexadecimal digits. */
export function holdsHex(value: Parameter): boolean {
  return /^([\da-f]{2})*$/i.test(String(value));
}

/** For dates and timestamps of our era, with some digits of a second at most. */
export function holdsYears(first: number, last: number, digits = 6): Holds {
  return (value) => {
    const [, year, fraction = ''] = /^(\d+)-[\d :-]+(?:\.(\d+))?$/.exec(String(value)) ?? [];
    return Number(year) >= first && Number(year) <= last && fraction.length <= digits;
  };
}
