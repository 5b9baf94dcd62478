import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactDigits } from './exact-digits.ts';
import { localeSymbols } from './locale-symbols.ts';
import { parseNumberPattern } from './number-pattern.ts';
import { quickDigits } from './quick-digits.ts';
import { scanSections } from './scan.ts';

const decimal = (digits, places) => Number(`${digits}e-${places}`);
const places = fc.integer({ min: 0, max: 12 });
const tie = fc.tuple(fc.maxSafeNat(), fc.integer({ min: 1, max: 15 }), places).map(([digits, length, at]) => {
  return decimal(`${String(digits).slice(0, length)}5`, at);
});
const magnitudes = fc.oneof(
  fc.double({ min: 0, max: 1e17, noNaN: true }),
  fc.tuple(fc.maxSafeNat(), places).map(([digits, at]) => decimal(digits, at)),
  tie,
  fc.tuple(tie, fc.integer({ min: -12, max: 12 })).map(([value, steps]) => value * (1 + steps * Number.EPSILON)),
);

test.each(['#,##0', '#,###.00', '0.0%', '#,##0.###', '#.##', '0.', '#,##0,.0', '0,,', '0.000000##'])(
  'the quick path agrees with the exact one on %s',
  (format) => {
    const symbols = localeSymbols('de-DE');
    const pattern = parseNumberPattern(scanSections(format, 'number')[0], '');
    const quick = quickDigits(pattern, symbols);
    const answered = fc.sample(magnitudes, { seed: 2, numRuns: 10_000 }).filter((value) => quick(value) !== undefined);

    expect(answered.length).toBeGreaterThan(3000);
    expect(answered.filter((value) => quick(value) !== exactDigits(value, pattern, symbols))).toEqual([]);
  },
);
