import { describe, expect, test } from 'vitest';
import { cellOf, memberNames, values } from '../../../test/harness.ts';
import { elementRules, fails, rules } from '../../../test/rules.ts';

const EMPTY = '([Measures].[Units], [Store].[Spain])';
const FAILS = '[Store].Levels(9).Ordinal';

rules('arithmetic', [
  ['a sum takes one empty operand as zero', `${EMPTY} + 2`, 2],
  ['a difference of two empty operands is empty', `${EMPTY} - NULL`, null],
  ['a product with an empty operand is empty', `2 * ${EMPTY}`, null],
  ['an empty numerator gives empty', `${EMPTY} / 0`, null],
  ['an empty denominator gives infinity, whatever the sign', `-1 / ${EMPTY}`, Infinity],
  ['or empty, by a setting', '1 / NULL', null, { settings: { nullDenominatorProducesNull: true } }],
  ['zero over zero is NaN', '0 / 0', NaN],
  ['the negative of empty is empty', `-${EMPTY}`, null],
  ['a plus sign changes nothing', '+[Measures].[Units]', 6],
  ['a power', '2 ^ -1', 0.5],
  ['a power of empty is empty', 'NULL ^ 0', null],
  ['two members multiply', '[Product].[Bikes] * [Product].[Gear]', 8],
  ['text is never read as a number', '«"2"» * 2', fails('MDX_ARGUMENT_TYPE')],
]);

rules('Divide', [
  ['divides', 'Divide(3, 4)', 0.75],
  ['is empty over zero', 'Divide(3, 0)', null],
  ['gives the alternative over an empty denominator', `Divide(3, ${EMPTY}, -1)`, -1],
  ['is empty for an empty numerator, even with an alternative', 'Divide(NULL, 4, -1)', null],
]);

rules('concatenation', [
  ['|| joins strings', '"a" || "b"', 'ab'],
  ['|| writes an empty operand as null', '"a" || NULL', 'anull'],
  ['+ joins strings, and skips an empty one', '"a" + NULL + "b"', 'ab'],
  ['a number is written out', '"a" || 1', 'a1'],
  ['as is a cell that holds one', '"a" || [Measures].[Units]', 'a6'],
]);

rules('comparison', [
  ['orders numbers', '1 < 2 AND 2 <= 2 AND 3 > 2 AND 3 >= 3 AND 1 <> 2 AND 2 = 2.0', true],
  ['and knows when they are not in order', '2 < 2 OR 3 <= 2 OR 2 > 2 OR 2 >= 3 OR 2 <> 2 OR 1 = 2', false],
  ['is false with an empty operand, <> too', `${EMPTY} <> 1 OR 1 <> ${EMPTY} OR NULL = NULL OR ${EMPTY} < 1`, false],
  ['is false with NaN, <> too', '0 / 0 <> 1 OR 0 / 0 = 0 / 0', false],
  ['orders strings by code unit', '"Z" < "a" AND "a" <> "A"', true],
  ['compares dates by their time', 'DateSerial(2024, 1, 32) = DateSerial(2024, 2, 1)', true],
  [
    'compares two properties as what they are',
    '[Bikes].[Road].Properties("Colour") > [Gear].[Lock].Properties("Colour")',
    true,
  ],
  ['compares members by their cells', '[Product].[Bikes] > [Product].[Gear]', true],
  ['refuses a number beside a string', '1 = «"1"»', fails('MDX_ARGUMENT_TYPE')],
  [
    'also where only evaluation shows it',
    '[Measures].[Units] = «[Time].[2023].Properties("MEMBER_NAME")»',
    fails('MDX_VALUE_TYPE'),
  ],
]);

rules('logic', [
  ['AND stops at false', `1 = 2 AND ${FAILS} = 0`, false],
  ['OR stops at true', `[Measures].[Units] > 0 OR ${FAILS} = 0`, true],
  ['XOR is true for exactly one', '(1 = 1 XOR 1 = 2) AND NOT (1 = 1 XOR 2 = 2)', true],
  ['there is no third truth value', 'NOT (NULL = 0)', true],
  ['a number other than zero is true', '-2 AND NOT 0', true],
  ['an empty cell is false', `NOT ${EMPTY}`, true],
]);

rules('IIf', [
  ['evaluates only the chosen branch', `IIf(1 = 1, 5, ${FAILS})`, 5],
  ['takes an empty condition as false', `IIf(${EMPTY} * 1, "a", "b")`, 'b'],
  ['gives a measure beside text', 'IIf(1 = 1, [Measures].[Units], "none")', 6],
  ['takes NULL beside a logical value as false', 'IIf(1 = 1, NULL, 2 > 1)', false],
  ['takes a number beside a logical value as one', 'IIf(1 = 1, 5, 2 < 1)', true],
  ['gives a tuple beside a member', 'IIf(1 = 1, ([Measures].[Revenue], [Product].[Gear]), [Time].[2024])', 20],
  ['gives a set', 'IIf(1 = 2, {}, [Store].[Norway].Children).Count', 2],
  ['gives a member beside a set as a set', 'IIf(1 = 1, [Store].[Spain], [Store].[Norway].Children).Count', 1],
  [
    'refuses sets of different hierarchies',
    'IIf(1 = 1, {[Time].[2024]}, [Store].Children).Count',
    fails('MDX_HIERARCHY_MISMATCH'),
  ],
]);

elementRules('IIf of elements', [
  ['gives a member', 'IIf(1 = 2, [Time].[2023], [Time].[2024]).LastChild', '[Time].[2024].[Q4]'],
  ["gives the other branch's null member for NULL", 'IIf(1 = 1, NULL, [Time].[2024])', '[Time].[#null]'],
  ['gives a level', 'IIf(1 = 2, [Time].[Year], [Time].[Month])', '[Time].[Month]'],
  ['gives a dimension', 'IIf(1 = 1, [Store], [Product])', '[Store]'],
]);

rules('CASE', [
  [
    'takes the first condition that holds',
    `CASE WHEN 1 = 2 THEN ${FAILS} WHEN 2 = 2 THEN 2 WHEN ${FAILS} THEN 3 END`,
    2,
  ],
  ['is empty without a match', 'CASE WHEN 1 = 2 THEN 1 = 1 END', null],
  ['chooses between measures', 'CASE WHEN 1 = 2 THEN [Measures].[Units] ELSE [Measures].[Revenue] END', 570],
  ['is the null member without a match', '(CASE WHEN 1 = 2 THEN [Time].[2024] END).UniqueName', '[Time].[#null]'],
  ['chooses between sets', '(CASE 2 WHEN 1 THEN {} WHEN 2 THEN [Time].[2024].Children END).Count', 4],
  ['matches text in its case', 'CASE "a" WHEN "A" THEN 1 WHEN "a" THEN 2 ELSE 3 END', 2],
  ['matches members by their cells', 'CASE [Product].[Gear] WHEN [Store].[France] THEN "same" END', 'same'],
  ['matches nothing with an empty value', `CASE ${EMPTY} WHEN NULL THEN 1 WHEN 0 THEN 2 ELSE 3 END`, 3],
  ['refuses a WHEN of another type', 'CASE 1 WHEN «"a"» THEN 1 END', fails('MDX_ARGUMENT_TYPE')],
]);

rules('emptiness', [
  ['a cell without facts is empty', `IsEmpty(${EMPTY}) AND ${EMPTY} IS EMPTY`, true],
  ['zero, NaN and the empty string are not', 'IsEmpty(0) OR IsEmpty(0 / 0) OR IsEmpty("")', false],
  ['NullValue is', 'IsEmpty(NullValue())', true],
  ['CoalesceEmpty takes the first value, of any type', `CoalesceEmpty(${EMPTY}, NULL, "none", ${FAILS})`, 'none'],
  ['CoalesceEmpty keeps a zero', 'CoalesceEmpty(0, 1)', 0],
  ['CoalesceEmpty of nothing but empties is empty', `CoalesceEmpty(${EMPTY})`, null],
]);

rules('CAST', [
  ['to INTEGER truncates', 'CAST(-8.9 AS INTEGER) + CAST("2.5" AS INTEGER)', -6],
  ['to NUMERIC reads text', 'CAST(" 1e3 " AS NUMERIC)', 1000],
  ['refuses text that is no number', 'CAST(«""» AS NUMERIC)', fails('MDX_VALUE_TYPE')],
  ['refuses a logical value as a number', 'CAST(«1 = 1» AS NUMERIC)', fails('MDX_VALUE_TYPE')],
  ['refuses an unknown type', 'CAST(1 AS «MONEY»)', fails('MDX_ARGUMENT_TYPE')],
  ['to BOOLEAN takes only the text "true"', 'CAST("TRUE" AS BOOLEAN) AND NOT CAST("1" AS BOOLEAN)', true],
  ['to BOOLEAN takes any number but zero', 'CAST(-3 AS BOOLEAN) AND NOT CAST(0 AS BOOLEAN)', true],
  ['to BOOLEAN makes empty false', 'CAST(NULL AS BOOLEAN)', false],
  ['otherwise leaves empty alone', `CAST(${EMPTY} AS STRING)`, null],
  ['writes a logical value in lower case', 'CAST(1 = 1 AS STRING)', 'true'],
  ['writes a date as a timestamp', 'CAST(DateSerial(2024, 3, 9) AS STRING)', '2024-03-09 00:00:00.0'],
]);

rules(
  'a number as text',
  [
    ['a literal keeps its trailing zeros', '12.50', '12.50'],
    ['but not its leading ones', '007', '7'],
    ['a literal gains a zero before its point', '.5', '0.5'],
    ['a literal keeps its exponent', '1e3', '1E+3'],
    ['an integer is bare', '[Time].[2024].Children.Count', '4'],
    [
      'also through a calculated member',
      '[Measures].[N]',
      '3',
      { with: 'MEMBER [Measures].[N] AS [Store].Children.Count' },
    ],
    ['also through CASE', 'CASE WHEN 1 = 1 THEN 12 END', '12'],
    ['a whole property is bare', '[Time].[2024].Properties("KEY")', '2024'],
    ['any other number has a point', '-12', '-12.0'],
    ['the result of IIf too', 'IIf(1 = 1, 12, 13)', '12.0'],
    ['from ten million it has an exponent', '5000 * 4000', '2.0E7'],
    ['and below a thousandth', '1 / 4000', '2.5E-4'],
  ].map(([rule, mdx, ...rest]) => [rule, `CAST(${mdx} AS STRING)`, ...rest]),
);

rules('IS', [
  ['compares members', '[Time].[2024].[Q1].Parent IS [Time].[2024] AND NOT [Time].[2023] IS [Time].[2024]', true],
  ['compares tuples in any order', '([Time].[2024], [Store].[Spain]) IS ([Store].[Spain], [Time].[2024])', true],
  ['tells a tuple from a part of it', '([Time].[2024], [Store].[Spain]) IS [Store].[Spain]', false],
  ['compares levels', '[Time].[2024].Level IS [Time].[Year]', true],
  ['finds null members equal within a hierarchy', '[Time].[2023].PrevMember IS [Time].[2024].NextMember', true],
  ['but not across two', '[Time].[2023].PrevMember IS [Store].Parent', false],
  ['converts nothing', '[Store] IS [Store].[All Stores] OR [Store].[Spain] IS [Store].[Country]', false],
  ['refuses a number', '«1» IS [Store]', fails('MDX_ARGUMENT_TYPE')],
  ['NULL finds the null member', '[Time].[2023].Parent IS NULL AND NOT [Store].[Spain] IS NULL', true],
  ['NULL finds a tuple that holds one', '([Store].[Spain], [Time].[2023].Parent) IS NULL', true],
]);

rules('IN', [
  ['finds a member', '[Store].[Spain] IN [Store].Children', true],
  ['finds a tuple', '([Store].[Spain], [Time].[2024]) IN [Store].Children * [Time].[Year].Members', true],
  ['never finds the null member', '[Store].Parent NOT IN [Store].Members', true],
]);

rules('MATCHES', [
  ['matches the whole string', '"Oslo" MATCHES "Os" OR "Oslo" NOT MATCHES "Os|Oslo"', false],
  ['takes flags', '"Øst" MATCHES "(?iu)øST"', true],
  ['takes quoted text', '"[a]$" MATCHES "\\Q[a]$\\E"', true],
  ["takes Java's named classes, also inside another", '"ab 1" MATCHES "\\p{Lower}+[\\p{Digit}\\h]+"', true],
  ['and their negations', '"a" MATCHES "\\P{Alpha}"', false],
  ['takes a class inside a class', '"n" MATCHES "[a-d[m-p]]"', true],
  ['takes a Unicode escape', '"é" MATCHES "\\u00e9"', true],
  ['does not backtrack', `"${'a'.repeat(60)}!" MATCHES "(a+)+"`, false],
  ['is false for an empty string value', 'NULL MATCHES ".*"', false],
  ['refuses a broken pattern', '"a" MATCHES «"("»', fails('MDX_ARGUMENT_VALUE')],
  ['refuses an intersection rather than misread it', '"&" MATCHES «"[a-z&&[def]]"»', fails('MDX_ARGUMENT_VALUE')],
]);

rules('Format', [
  ["writes a member's cell", 'Format([Measures].[Revenue], "0.00")', '570.00'],
  ['follows the locale', 'Format(1234.5, "#,##0.00")', '1.234,50', { locale: 'de-DE' }],
  ['writes an empty value by the fourth section', 'Format(NULL, "0;;;\\-")', '-'],
]);

describe('in a query', () => {
  test('Cache gives the value of each context', async () => {
    const mdx =
      'WITH MEMBER [Measures].[x] AS Cache([Measures].[Units] * 2) SELECT [Store].Children ON 0 FROM Shop WHERE [x]';
    expect(await values(mdx)).toEqual([4, 8, null]);
  });

  test('IIf and Cache pass on that a product is a set', async () => {
    expect(await memberNames('Cache(IIf(1 = 1, [Time].[2024] * [Store].[Spain], {}))')).toEqual(['2024, Spain']);
  });

  test.each([
    ['IS', 'IIf([Store].CurrentMember IS [Store].[Spain].[Madrid], 1, NULL)', ['Madrid']],
    [
      'IS, on another level',
      'IIf([Store].CurrentMember IS [Store].[Spain], 1, [Measures].[Units])',
      ['Lyon', 'Bergen', 'Oslo'],
    ],
    ['CASE', 'CASE WHEN IsEmpty([Measures].[Units]) THEN 0 END', ['Paris', 'Madrid']],
    [
      'a choice of members',
      '([Measures].[Units], IIf(1 = 1, [Store].CurrentMember, NULL).Parent)',
      ['Lyon', 'Paris', 'Bergen', 'Oslo'],
    ],
  ])('a filter through %s keeps tuples that have no facts', async (_, formula, names) => {
    expect(await memberNames(`Filter([Store].[City].Members, NOT IsEmpty(${formula}))`)).toEqual(names);
  });

  test('an integer does not inherit the format of its measure, but a count does', async () => {
    expect((await cellOf('CAST([Measures].[Revenue] AS INTEGER)')).formatted).toBe('570');
    expect((await cellOf('Count({[Measures].[Revenue]})')).formatted).toBe('$1.00');
  });
});
