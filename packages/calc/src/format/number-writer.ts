import type { LocaleSymbols } from './locale-symbols.ts';
import { generalSection, numberSection } from './number-section.ts';
import type { Section } from './scan.ts';

/** `digits` are those of the integer that the value is the nearest double to, without a sign. */
export type NumberWriter = (value: number, digits?: string) => string;

/** Compiles the sections `positive;negative;zero`, any of which may be empty or missing. */
export function numberWriter(sections: readonly Section[], symbols: LocaleSymbols): NumberWriter {
  const [first, second, third] = sections
    .slice(0, 3)
    .map((section) => (section.length > 0 ? numberSection(section, symbols) : undefined));
  const positive = first ?? generalSection(symbols);
  const negative = second ?? positive;
  const zero = third ?? positive;
  const writePositive = positive.write;
  const writeNegative = second?.write ?? positive.writeNegative;

  return (value, digits) => {
    if (value > 0) return writePositive(value, digits);
    if (Number.isNaN(value)) return positive.notANumber;
    if (value < 0 && -value >= negative.smallest) return writeNegative(-value, digits);
    if (value < 0 && second === undefined) return writePositive(0);
    // Too small for its own section, it may still show in this one.
    return value < 0 && zero.smallest > 0 && -value >= zero.smallest ? zero.writeNegative(-value) : zero.write(0);
  };
}
