import { expect, test } from 'vitest';
import { scalar } from '../../../../test/harness.ts';
import { describeRules, fails } from '../../../../test/rules.ts';

const TOO_LONG = fails('LIMIT_STRING_LENGTH');

describeRules({
  Len: [
    ['counts characters', 'Len("größe")', 5],
    ['is 0 of NULL', 'Len(NULL)', 0],
  ],
  'Left, Right and Mid': [
    ['truncate a length', 'Left("Tandem", 2.9)', 'Ta'],
    ['stop at the ends', 'Left("ab", 9) || Right("cd", 9) || Mid("ef", 2, 9)', 'abcdf'],
    ['take nothing', 'Left("ab", 0) || Right("cd", 0) || Mid("ef", 1, 0)', ''],
    ['Mid goes to the end by default', 'Mid("Tandem", 4)', 'dem'],
    ['Mid may start past the end', 'Mid("Tandem", 7)', ''],
    ['Left refuses a negative length', 'Left("a", «-1»)', fails()],
    ['Right refuses a negative length', 'Right("a", «-1»)', fails()],
    ['Mid refuses a negative length', 'Mid("a", 1, «-1»)', fails()],
    ['Mid starts at 1', 'Mid("a", «0»)', fails()],
    ['are empty of NULL', 'Left(NULL, -1)', null],
  ],
  'Trim, LTrim and RTrim': [
    ['remove control characters', 'Trim(Chr(9) || " a b" || Chr(10))', 'a b'],
    ['keep a no-break space', 'Len(Trim(Chr(160)))', 1],
    ['may leave nothing', 'LTrim("  ") || RTrim("  ")', ''],
    ['keep the other end', 'LTrim(" a ") || RTrim(" b ")', 'a  b'],
  ],
  InStr: [
    ['minds case, whatever compare says', 'InStr(1, "Tandem", "t", 1)', 0],
    ['finds "" at once', 'InStr("Tandem", "")', 1],
    ['starts where told', 'InStr(3, "banana", "a")', 4],
    ['takes -1 as the default', 'InStr(-1, "banana", "b")', 1],
    ['finds nothing past the end', 'InStr(20, "banana", "a")', 0],
    ['refuses a start of 0', 'InStr(«0», "banana", "a")', fails()],
  ],
  InStrRev: [
    ['lets a match begin at the start', 'InStrRev("banana", "ana", 4)', 4],
    ['finds nothing before the first match', 'InStrRev("banana", "a", 1)', 0],
    ['takes -1 as the end', 'InStrRev("banana", "a", -1)', 6],
    ['refuses a start of 0', 'InStrRev("banana", "a", «0»)', fails()],
  ],
  Replace: [
    ['does not search what it wrote', 'Replace("aaa", "a", "aa")', 'aaaaaa'],
    ['takes both texts literally', 'Replace("1.5", ".", "$&")', '1$&5'],
    ['keeps the text before the start', 'Replace("banana", "a", "o", 3)', 'banono'],
    ['stops at the count', 'Replace("banana", "a", "o", 1, 2)', 'bonona'],
    ['does nothing for a count of 0', 'Replace("banana", "a", "o", 1, 0)', 'banana'],
    ['takes an omitted start', 'Replace("banana", "a", "o", , 1)', 'bonana'],
    ['does nothing when "" is sought', 'Replace("abc", "", "x")', 'abc'],
    ['has a limit', 'Replace(Space(100000), " ", Space(100000))', TOO_LONG],
  ],
  StrComp: [
    ['gives only a sign', 'StrComp("apple", "pear")', -1],
    ['compares codes', 'StrComp("a", "Z")', 1],
    ['is 0 of equals', 'StrComp("a", "a")', 0],
  ],
  'Asc and Chr': [
    ['read the first character', 'Asc("quay")', 113],
    ['are not held to a byte', 'AscW("€")', 8364],
    ['AscB takes the low byte', 'AscB("€")', 172],
    ['Asc refuses ""', 'Asc(«""»)', fails()],
    ['write a code', 'Chr(233) || ChrW(8364)', 'é€'],
    ['ChrB takes the low byte', 'ChrB(363)', 'k'],
  ],
  'LCase, UCase, StrConv and StrReverse': [
    ['go beyond ASCII', 'UCase("größe") || LCase("É")', 'GRÖSSEé'],
    ['are empty of NULL', 'UCase(NULL)', null],
    ['StrConv starts words with capitals', 'StrConv("o\'neil éCOLE", 3)', "O'neil École"],
    ['StrConv changes case', 'StrConv("a", 1) || StrConv("B", 2)', 'Ab'],
    ['StrConv does nothing else', 'StrConv("a", «64»)', fails()],
    ['StrReverse keeps a character of two code units', 'StrReverse("a🚲b")', 'b🚲a'],
  ],
  'Space and String': [
    ['repeat the first character', 'String(2, "hello") || Space(1)', 'hh '],
    ['repeat nothing', 'String(3, "")', ''],
    ['take a code', 'String(2, 65)', 'AA'],
    ['refuse a negative count', 'Space(«-1»)', fails()],
    ['Space has a limit', 'Space(1e12)', TOO_LONG],
    ['so has joining with ||', 'Space(6e6) || Space(6e6)', TOO_LONG],
    ['so has joining with +', 'Space(6e6) + Space(6e6)', TOO_LONG],
    ['String has a limit', 'String(1 / 0, "")', TOO_LONG],
    ['a cell that is not yet loaded does not pass the limit', 'Space(6e9 + 1 - 1e9 * [Measures].[Units])', ' '],
  ],
  FormatNumber: [
    ['has up to three decimals', 'FormatNumber(98765.4321) || " " || FormatNumber(7)', '98,765.432 7'],
    ['pads to the places', 'FormatNumber(7, 2)', '7.00'],
    ['rounds a half to even', 'FormatNumber(1 / 8, 2) || " " || FormatNumber(3 / 8, 2)', '0.12 0.38'],
    ['rounds a literal as it is written', 'FormatNumber(2.675, 2)', '2.68'],
    ['rounds a computed number as it is held', 'FormatNumber(2.675 * 1, 2)', '2.67'],
    ['carries', 'FormatNumber(999.96, 1)', '1,000.0'],
    ['drops the leading zero', 'FormatNumber(0.25, 2, 0)', '.25'],
    ['keeps a lone zero', 'FormatNumber(0, 0, 0)', '0'],
    ['takes -1 as the default', 'FormatNumber(-4321, -1, -1, -1, -1)', '-4,321'],
    ['drops the grouping', 'FormatNumber(-4321, 0, 1, 1, 0)', '(4321)'],
    ['gives zero no sign', 'FormatNumber(-0.0001, 2)', '0.00'],
    ['writes a large number in full', 'FormatNumber(1e22 * 1)', '10,000,000,000,000,000,000,000'],
    ['writes infinity', 'FormatNumber(-1 / 0)', '-∞'],
    ['refuses endless places', 'FormatNumber(1, «1e9»)', fails()],
  ],
  FormatPercent: [
    ['has no decimals', 'FormatPercent(25)', '2,500%'],
    ['rounds a half to even', 'FormatPercent(0.285) || FormatPercent(0.575)', '28%58%'],
    ['puts its sign inside the parentheses', 'FormatPercent(-0.25, 0, 1, 1)', '(25%)'],
  ],
  FormatCurrency: [
    ['puts the minus first', 'FormatCurrency(-12)', '-$12.00'],
    ['takes -2 as the default', 'FormatCurrency(-4321, 2, -2, -2, -2)', '-$4,321.00'],
    ['takes -1 as on', 'FormatCurrency(-4321, 2, -1, -1, -1)', '($4,321.00)'],
    ['takes 0 as off', 'FormatCurrency(4321, 2, 0, 0, 0)', '$4321.00'],
  ],
  Partition: [
    ['has a range before the first', 'Partition(-3, 0, 99, 5)', '   : -1'],
    ['counts ranges from the start', 'Partition(119.4, 100, 1010, 20)', ' 100: 119'],
    ['ends the last range at the stop', 'Partition(1005, 100, 1010, 20)', '1000:1010'],
    ['has a range after the last', 'Partition(200, 20, 199, 10)', '200:   '],
    ['stops after it starts', 'Partition(1, 5, «5», 1)', fails()],
    ['needs an interval', 'Partition(1, 0, 5, «0»)', fails()],
  ],
});

test('the limit on a text is a setting, and its error says so', async () => {
  const settings = { maxStringLength: 5 };
  expect(await scalar('Space(5)', { settings })).toBe('     ');
  await expect(scalar('Replace("abcde", "a", "aa")', { settings })).rejects.toThrow('maxStringLength allows 5');
});

test('the locale of the query plays no part', async () => {
  expect(await scalar('FormatCurrency(1234.5) || MonthName(3)', { locale: 'de-DE' })).toBe('$1,234.50March');
});
