import { expect, test } from 'vitest';
import { cellOf, scalar } from '../../../test/harness.ts';
import { at, describeRules, fails } from '../../../test/rules.ts';

describeRules({
  CBool: [
    ['is true of any other number than 0', 'CBool(-1)', true],
    ['rounds first, a half to even', 'CBool(0.5)', false],
    ['reads a number from text', 'CBool("0")', false],
    ['reads a word', 'CBool("True") AND NOT CBool("false")', true],
    ['refuses other text', 'CBool(«"yes"»)', fails()],
  ],
  'CInt, CLng and CByte': [
    ['round a literal', 'CInt(2.7)', 3],
    ['round a half down to even', 'CInt(5 / 2)', 2],
    ['round a half up to even', 'CLng(7 / 2)', 4],
    ['round a negative half to even', 'CInt(-3.5)', -4],
    ['give no negative zero', 'CInt(-0.5)', 0],
    ['drop the fraction of text', 'CInt("8.7")', 8],
    ['take true as -1', 'CInt(TRUE)', -1],
    ['refuse text that is no number', 'CInt(«"8 apples"»)', fails()],
    ['refuse blank text', 'CInt(«" "»)', fails()],
    ['a byte has no sign', 'CByte(200)', 200],
    ['a byte overflows', 'CByte(«256»)', fails()],
  ],
  'CDbl, CSng, CCur and CVar': [
    ['keep the fraction of text', 'CDbl(" 17.75 ")', 17.75],
    ['read an exponent', 'CDbl("1e3")', 1000],
    ['read hexadecimal', 'CDbl("&H1F")', 31],
    ["give a date's serial number", 'CDbl(DateSerial(2013, 8, 7))', 41493],
    ['are empty of NULL', 'CDbl(NULL)', null],
    ['CSng loses digits', 'CSng(0.1)', 0.10000000149011612],
    ['CCur keeps four places', 'CCur("1.23456")', 1.2346],
    ['CVar changes nothing', 'CVar("a") || "b"', 'ab'],
  ],
  CDate: [
    ['reads a short month', 'CDate("Mar 9, 2011")', at('2011-03-09')],
    ['reads a weekday and a long month', 'CDate("Wednesday, March 09, 2011")', at('2011-03-09')],
    ['keeps a time after a comma', 'CDate("Oct 19, 2009, 6:45:30 PM")', at('2009-10-19T18:45:30')],
    ['keeps a time after a space', 'CDate("Aug 7, 2013 3:04:09 PM")', at('2013-08-07T15:04:09')],
    ['puts a bare time in 1970', 'CDate("12:05:00 AM")', at('1970-01-01T00:05:00')],
    ['reads ISO', 'CDate("2013-08-07T15:04:09.25")', at('2013-08-07T15:04:09.250')],
    ['reads the month first', 'CDate("12/30/91")', at('1991-12-30')],
    ['reads the day first before a name', 'CVDate("31-Jan-29")', at('2029-01-31')],
    ['reads a serial number', 'CDate(41493.5)', at('2013-08-07T12:00:00')],
    ['refuses a day that does not exist', 'CDate(«"Feb 30, 2011"»)', fails()],
    ['refuses an hour that does not exist', 'CDate(«"13:00 PM"»)', fails()],
    ['refuses other text', 'CDate(«"next week"»)', fails()],
    ['is empty of NULL', 'Year(CDate(NULL))', null],
  ],
  CStr: [
    ['writes a whole number bare', 'CStr(50 + 8)', '58'],
    ['hides binary noise', 'CStr(0.1 + 0.2)', '0.3'],
    ['writes a logical value', 'CStr(1 = 1)', 'True'],
    ['writes a day', 'CStr(DateSerial(2013, 8, 7))', '8/7/2013'],
    ['writes a moment', 'CStr(CDate("2013-08-07 15:04"))', '8/7/2013 3:04:00 PM'],
  ],
  Str: [
    ['writes a literal as written', 'Str(12.50)', ' 12.50'],
    ['writes a computed number with a point', 'Str(-58)', '-58.0'],
    ['writes an integer bare', 'Str(Len("abc"))', ' 3'],
    ['refuses text', 'Str(«"58"»)', fails()],
  ],
  Val: [
    ['drops blanks', 'Val(" 1 2 3 go")', 123],
    ['stops at a comma', 'Val("1,500")', 1],
    ['stops at a second point', 'Val("-.5.3")', -0.5],
    ['reads no exponent', 'Val("1e3")', 1],
    ['reads hexadecimal', 'Val("&HFFFFx")', 65535],
    ['reads octal', 'Val("&O178")', 15],
    ['is 0 without a number', 'Val("abc")', 0],
    ['is 0 of an empty cell', 'Val(([Measures].[Units], [Store].[Spain]))', 0],
    ['leaves a number', 'Val([Measures].[Units])', 6],
  ],
  'Hex and Oct': [
    ['truncate', 'Hex(16.9)', '10'],
    ["use two's complement", 'Hex(-2.7) || Oct(-1)', 'FFFFFFFE37777777777'],
    ['refuse text', 'Oct(«"7"»)', fails()],
  ],
  'IsDate, IsNumeric and IsNull': [
    ['a time is a date', 'IsDate("7:15:00 PM")', true],
    ['a number is no date', 'IsDate(5)', false],
    ['IsDate of NULL is empty', 'IsDate(NULL)', null],
    ['text may be numeric', 'IsNumeric("-1.5e3")', true],
    ['but only as a whole', 'IsNumeric("12 kg")', false],
    ['NULL is not numeric', 'IsNumeric(NULL)', false],
    ['a date is not numeric', 'IsNumeric(Date())', false],
    ['an empty cell is null', 'IsNull([Store].[Spain])', true],
    ['zero is not null', 'IsNull(0)', false],
    ["a function's null is empty", 'IsEmpty(Left(NULL, 1))', true],
  ],
  IsError: [
    ['is true of a failure', 'IsError(Mod(1, 0))', true],
    ['is false of infinity', 'IsError(1 / 0)', false],
    ['restores the context', 'IIf(IsError(Sum([Store].[Spain], Mod(1, 0))), [Measures].[Units], 0)', 6],
    ['does not hide a limit', 'IsError(Space(1e12))', fails('LIMIT_STRING_LENGTH')],
  ],
  'TypeName and VarType': [
    ['of text', 'TypeName("a")', 'String'],
    ['of a computed number', 'TypeName(1 + 1)', 'Double'],
    ['of an integer', 'TypeName(Year(Now()))', 'Integer'],
    ['of a date', 'TypeName(Now())', 'Date'],
    ['of a logical value', 'VarType(1 = 1)', 11],
    ['TypeName of NULL is empty', 'TypeName(NULL)', null],
    ['VarType of NULL is 1', 'VarType(NULL)', 1],
  ],
  Choose: [
    ['truncates the position', 'Choose(2.9, 10, 20, 30) + 1', 21],
    ['is empty before the first', 'Choose(0, 10)', null],
    ['is empty past the last', 'Choose(2, 10)', null],
    ['evaluates only its choice', 'Choose(1, "a", Mod(1, 0))', 'a'],
    ['reads a cell', 'Choose(2, 0, [Measures].[Units])', 6],
    ['refuses a set', 'Choose(1, «[Store].Members»)', fails('MDX_ARGUMENT_TYPE')],
  ],
  Switch: [
    ['takes the first that holds', 'Switch(1 = 2, "a", 1 = 1, "b", 2 = 2, "c")', 'b'],
    ['is empty if none does', 'Switch(1 = 2, "a")', null],
    ['stops at the first that holds', 'Switch(1 = 1, NULL, Mod(1, 0) = 1, 2)', null],
    ['needs pairs', 'Switch(1 = 2, "a", «1 = 1»)', fails('MDX_ARGUMENT_TYPE')],
  ],
  'RGB and QBColor': [
    ['blue is the high byte', 'RGB(1, 2, 3)', 0x030201],
    ['a part stops at 255', 'RGB(300, 0, 0)', 255],
    ['a part is not negative', 'RGB(0, «-1», 0)', fails()],
    ['colour 1 is blue', 'QBColor(1) = RGB(0, 0, 128)', true],
    ['there are sixteen', 'QBColor(«16»)', fails()],
  ],
  'what a query may not do': [
    ['run a program', '«Shell»("ls")', fails('MDX_UNSUPPORTED_FUNCTION')],
    ['read a file, in any letter case', '«filelen»("a")', fails('MDX_UNSUPPORTED_FUNCTION')],
    ['show a message', '«MsgBox»("a")', fails('MDX_UNSUPPORTED_FUNCTION')],
    ['make an array', '«Split»("a b")', fails('MDX_UNSUPPORTED_FUNCTION')],
  ],
});

test('an error names the function, the parameter and the value', async () => {
  await expect(scalar('Mid("abc", 0)')).rejects.toThrow('Mid needs 1 or more for <start>, not 0.');
});

test.each([
  { rule: 'Int shows no decimals', formula: 'Int([Measures].[Half])', formatted: '3' },
  { rule: 'arithmetic on it inherits again', formula: 'Int([Measures].[Half]) + 0', formatted: '3.00' },
  { rule: 'Round inherits', formula: 'Round([Measures].[Half])', formatted: '4.00' },
  { rule: 'Len inherits, as in Mondrian', formula: 'Len(Str([Measures].[Half]))', formatted: '4.00' },
])('the format of a whole number: $rule', async ({ formula, formatted }) => {
  const cell = await cellOf(formula, { with: 'MEMBER [Measures].[Half] AS 3.5, FORMAT_STRING = "0.00"' });
  expect(cell.formatted).toBe(formatted);
});
