import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileFormat } from './compile-format.ts';

const wednesday = new Date('2013-08-07T15:04:09Z');
const midnight = new Date('2013-08-07T00:00:00Z');

describe('numbers', () => {
  test.each([
    ['pads with zeros', '00000', -42, '-00042'],
    ['leaves out a zero whole part', '#.00', 0.75, '.75'],
    ['writes nothing for zero in hashes', '#,###', 0, ''],
    ['always writes the point', '#.##', 12, '12.'],
    ['drops optional decimals', '0.0##', 3.1004, '3.1'],
    ['continues the decimals after a second point', '0.0.00', 2.34567, '2.346'],
    ['rounds the digits as they read', '0.00', 1.005, '1.01'],
    ['rounds half away from zero', '0', -2.5, '-3'],
    ['carries into a new group', '#,##0.0', 999.95, '1,000.0'],
    ['writes zeros beyond the shortest digits', '#,##0', 1e22, '10,000,000,000,000,000,000,000'],
    ['groups by three wherever one comma stands', '#,#', 7654321, '7,654,321'],
    ['gives the mantissa of zero a digit', '#E+00', 0, '0E+00'],
    ['keeps a tiny negative in the first section if the second is empty', '$0;;none', -0.004, '$0'],
    ['repeats the leftmost of several groups', '##,##,##0', 987654321, '98,76,54,321'],
    ['groups padding', '0,000,000', 4321, '0,004,321'],
    ['scales before the point', '0,,.00', 87654321, '87.65'],
    ['scales after the decimals', '0.0,', 87654, '87.7'],
    ['scales before text', '#,##0,\\k', 87654321, '87,654k'],
    ['moves the point for percent', '0.0%', 0.0725, '7.3%'],
    ['does not scale for a quoted percent', '0"%"', 31, '31%'],
    ['keeps text among whole digits', '000-0000', 5551234, '555-1234'],
    ['keeps text among decimals', '0.00 00', 1.23456, '1.23 46'],
    ['takes a lone point as text', '0.0 Mio.', 12, '12.0 Mio.'],
    ['takes date letters as text', '0 days', 12, '12 days'],
    ['takes date letters before the digits as text', 'CHF #,##0', 1200, 'CHF 1,200'],
    ['closes an open quotation', '0 "pcs', 12, '12 pcs'],
    ['signs a small scientific number', '0.00E+00', -0.00086, '-8.60E-04'],
    ['carries into the exponent', '0.0E+00', 9990, '1.0E+04'],
    ['widens the mantissa', '00.0E+00', 86429.75, '86.4E+03'],
    ['pads the exponent', '0.0E+000', 3e-20, '3.0E-020'],
    ['signs only a negative exponent', '0.0e-0', 500, '5.0e2'],
    ['keeps literals around infinity', '$0.0%', -Infinity, '-$Infinity%'],
    ['writes NaN alone', '#,##0.00', NaN, 'NaN'],
    ['puts the sign before the whole section', '$0.0', -4.2, '-$4.2'],
    ['puts the sign after a bar', '|0|style=red', -12, '|-12|style=red'],
    ['adds no sign in the second section', '0;(0)', -4, '(4)'],
    ['drops the sign of what rounds to zero', '0.0;(0.0)', -0.04, '0.0'],
    ['sends what rounds to zero to the third section', '0;(0);nil', -0.4, 'nil'],
    ['signs it again where it shows', '0.000;(0)', -0.04, '-0.040'],
    ['keeps a small positive number in the first section', '0;(0);nil', 0.4, '0'],
    ['gives any negative number to a section without digits', 'up;down', -0.001, 'down'],
    ['allows an empty first section', ';(0.0)', -4.26, '(4.3)'],
    ['groups in the empty format', '', 1234.56789, '1,234.568'],
    ['has no negative zero in the empty format', '', -0.0001, '0'],
    ['rounds an exact tie down to even in the empty format', '', 1.0625, '1.062'],
    ['rounds an exact tie up to even in the empty format', '', 1.1875, '1.188'],
    ['rounds the binary value in the empty format', '', 0.0025, '0.003'],
    ['has a symbol for infinity in the empty format', '', Infinity, '∞'],
    ['knows Currency', 'Currency', -1234.5, '($1,234.50)'],
    ['knows Standard', 'Standard', 1234.5, '1,235'],
    ['knows names in any case', 'fixed', 12.7, '13'],
    ['takes a number in a date format as a serial date', 'yyyy-mm-dd', 41493, '2013-08-07'],
    ['keeps a number that is no date', 'yyyy', 1e15, '1,000,000,000,000,000'],
  ])('%s', (_, format, value, text) => {
    expect(compileFormat(format, 'en-US').format(value)).toBe(text);
  });
});

describe('other values', () => {
  test.each([
    ['null is empty', '0.00', null, ''],
    ['null takes the fourth section', '0;0;0;0.0', null, '0.0'],
    ['null is No', 'Yes/No', null, 'No'],
    ['a boolean ignores the format', 'Yes/No', true, 'true'],
    ['a string ignores a numeric format', '0.00', '12.5', '12.5'],
    ['a string changes case', '>"!"', 'Loud', 'LOUD!'],
    ['a date is a serial number in a numeric format', '0', new Date(0), '25569'],
    ['a date is a serial number in General Number', 'General Number', wednesday, '41,493.628'],
    ['a date has its time in the empty format', '', wednesday, '8/7/13, 3:04:09 PM'],
    ['Long Date', 'Long Date', wednesday, 'Wednesday, August 07, 2013'],
    ['short day names', 'ddd Ddd', wednesday, 'Wed Wed'],
    ['capital months', 'yyyy-MM-dd HH:mm', wednesday, '2013-08-07 15:04'],
    ['minutes before seconds', 'mm:ss', wednesday, '04:09'],
    ['noon is twelve', 'h:nn AM/PM', new Date('2013-08-07T12:30:00Z'), '12:30 PM'],
    ['midnight is twelve', 'hh a/p', midnight, '12 a'],
    ['quarter, day of year, weekday and week', 'q y w ww', wednesday, '3 219 4 32'],
    ['the week that holds 1 January is the first', 'ww', new Date('2013-12-31T00:00:00Z'), '1'],
    ['C has the time', 'C', wednesday, '8/7/13 15:04:09'],
    ['C leaves out midnight', 'C', midnight, '8/7/13'],
  ])('%s', (_, format, value, text) => {
    expect(compileFormat(format, 'en-US').format(value)).toBe(text);
  });
});

describe('locales', () => {
  test.each([
    ['de-DE', 'Currency', -8642.97, '(8.642,97\u00a0€)'],
    ['fr-FR', 'Currency', 8642.97, '8\u202f642,97\u00a0€'],
    ['es-ES', 'Currency', 8642.97, '8.642,97\u00a0€'],
    ['pt-BR', 'Currency', 8642.97, 'R$\u00a08.642,97'],
    ['ja-JP', 'Currency', 8642.97, '￥8,643'],
    ['en-GB', '¤0 $', 12, '£12 $'],
    ['de', '¤0', 12, '$12'],
    ['de-DE', '', 1234, '1.234'],
    ['de-DE', 'Short Date', wednesday, '8.7.13'],
    ['de-DE', 'General Date', wednesday, '07.08.13, 15:04:09'],
    ['fr-FR', 'ddd d mmmm', wednesday, 'mer. 7 août'],
    ['es-ES', 'hh:nn', wednesday, '15:04'],
    ['ja-JP', 'yyyy/mm/dd hh:nn mmm', wednesday, '2013/08/07 15:04 8月'],
    ['not a locale', '#,##0.0', 1234, '1,234.0'],
  ])('%s %s', (locale, format, value, text) => {
    expect(compileFormat(format, locale).format(value)).toBe(text);
  });
});

test('any format string formats any value', () => {
  const pieces = [...'0#.,;%"\\|<>¤/: dmyhnswqCMHDYx😀', 'E+', 'e-', 'AM/PM', 'ttttt', 'ddd', 'Currency'];
  const formats = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 24 }),
    fc.string({ unit: 'binary' }),
  );
  const values = fc.oneof(fc.double(), fc.integer(), fc.date(), fc.string(), fc.boolean(), fc.constant(null));
  const locales = fc.constantFrom('en-US', 'de-CH', 'ar-EG', 'th-TH', '');
  fc.assert(
    fc.property(formats, values, locales, (format, value, locale) => {
      expect(compileFormat(format, locale).format(value)).not.toMatch(/undefined|\[object/);
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 10_000) },
  );
});
