import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { describe, expect, test } from 'vitest';
import { cellOf, expectQueryError, memberNames, run, scalar, values } from '../../test/harness.ts';
import { at, fails, rules } from '../../test/rules.ts';

const microsoft = { settings: { compatibility: 'analysis-services' } };
const Y = { where: '[Time].[2024]' };

describe('sets', () => {
  test.each([
    ['a level is its members', '[Store].[Country]', ['France', 'Norway', 'Spain']],
    [
      'a level beside [All]',
      'NonEmpty({[Store].[All], [Store].[Country]}, {[Units]})',
      ['All Stores', 'France', 'Norway'],
    ],
    ['[All] leads on', '[Product].[All].[Bikes].[Road]', ['Road']],
    [
      'the complement of no members of a level',
      '-Filter([Store].[Country].Members, 1 = 2)',
      ['France', 'Norway', 'Spain'],
    ],
    ['the complement across levels', '-{[Store].[Norway], [Store].[France].[Lyon]}', ['Paris', 'Madrid']],
    ['Exists with facts', 'Exists([Store].[City].Members, {[Product].[Gear]}, "Shop")', ['Lyon']],
    ['Exists with facts alone', 'Exists([Store].[Country].Members, , "shop")', ['France', 'Norway']],
    ['Exists with facts, in one hierarchy', 'Exists([Store].[City].Members, {[Store].[France]}, "Shop")', ['Lyon']],
    [
      'NonEmptyCrossJoin of three',
      'NonEmptyCrossJoin([Store].[Country], {[Gear]}, {[Time].[2023]})',
      ['France, Gear, 2023'],
    ],
    [
      'keeping one',
      'NonEmptyCrossJoin([Store].[Country], [Product].[Category], {[Time].[2024]}, 1)',
      ['France', 'Norway'],
    ],
    ['Leaves', 'Leaves([Store])', ['Lyon', 'Paris', 'Bergen', 'Oslo', 'Madrid']],
    ['NameToSet', 'NameToSet("[Store].[Spain]")', ['Spain']],
    ['Root of the cube', 'Root()', ['2023, All Products, All Stores']],
    ['an index after a function', 'Tail([Store].[Country], 2)(0)', ['Norway']],
    ['an index after a property', '[Store].[Norway].Children(1)', ['Oslo']],
    ['an expression in StrToMember', 'StrToMember("[Time].[2024].[Q3].Lag(1)")', ['Q2']],
    ['an expression in StrToTuple', 'StrToTuple("([Time].[2024].LastChild, [Store].[Spain])")', ['Q4, Spain']],
    [
      'a search of captions',
      'Filter([Store].[City], InStr(1, [Store].CurrentMember.member_caption, "O") > 0)',
      ['Lyon', 'Oslo'],
    ],
    ['a part of a caption', 'Filter([Store].[City], Left([Store].CurrentMember.member_caption, 1) = "p")', ['Paris']],
    [
      'a range of captions',
      'Filter([Store].[City], [Store].CurrentMember.member_caption >= "oslo")',
      ['Paris', 'Oslo'],
    ],
    ['a name still minds case', 'Filter([Store].[City], [Store].CurrentMember.Name = "oslo")', []],
  ])('%s', async (_, set, names) => {
    expect(await memberNames(set)).toEqual(names);
  });

  test('a set takes an index, and may be called dynamic', async () => {
    expect(await memberNames('[S](1)', { with: 'DYNAMIC SET [S] AS [Store].[Country]' })).toEqual(['Norway']);
  });

  test.each(['-{}', '-Filter([Product].Members, InStr([Product].CurrentMember.Member_Caption, "zzz"))'])(
    'a subselect of %s keeps everything',
    async (kept) => {
      expect(await values(`SELECT [Units] ON 0 FROM (SELECT ${kept} ON 0 FROM Shop) WHERE [Time].[2024]`)).toEqual([
        26,
      ]);
    },
  );

  test('Axis gives the tuples of an axis', async () => {
    const mdx = `WITH MEMBER Measures.R AS Rank([Store].CurrentMember, Axis(1)) MEMBER Measures.T AS Sum(Axis(1), [Units])
      SELECT {Measures.R, Measures.T} ON 0, {[Store].[Norway].[Oslo], [Store].[France]} ON 1 FROM Shop WHERE [Time].[2024]`;
    expect(await values(mdx)).toEqual([1, 25, 2, 25]);
  });

  test('an axis cannot rest on itself', () => expectQueryError('SELECT Head(Axis(0)) ON 0 FROM Shop', 'MDX_CYCLE'));
});

rules('values', [
  ['DistinctCount', 'DistinctCount({[Store].[Country], [Store].[Norway]} * {[Units]})', 2],
  ['Root', '([Units], Root([Store]))', 26, { where: '([Time].[2024], [Store].[Spain])' }],
  ['Levels.Count', '[Store].Levels.Count', 3],
  ['Levels.Count after a call', 'Axis(0).Item(0).Hierarchy.Levels.Count', 1],
  ['Dimensions.Count', 'Dimensions.Count', 4],
  ['an axis that is not there', 'Axis(«1»).Count', fails()],
  ['MeasureGroupMeasures', 'MeasureGroupMeasures("Shop").Count', 7],
  ['an unknown group', 'MeasureGroupMeasures(«"Shed"»).Count', fails('MDX_UNKNOWN_NAME')],
  ['MemberToStr', 'MemberToStr([Spain])', '[Store].[Spain]'],
  ['StrToValue', 'StrToValue("[Units] * 2")', 52, Y],
  ['StrToValue of a constant', 'StrToValue("-2", CONSTRAINED)', -2],
  ['CONSTRAINED takes no formula', 'StrToValue("[Units]", CONSTRAINED)', fails()],
  ['nor in StrToMember', 'StrToMember("[Time].[2024].LastChild", CONSTRAINED).Name', fails('MDX_UNKNOWN_MEMBER')],
  ['a text reads the context', 'Generate([Time].[Year], StrToMember("[Time].CurrentMember").Name)', '20232024'],
  ['UserName', 'UserName + "/" + CustomData()', 'ada/7', { userName: 'ada', customData: '7' }],
  ['HINT', 'IIf(1 = 1, 2 HINT STRICT, 3 HINT EAGER)', 2],
  ['Error', 'Error("No rate")', fails('MDX_RAISED')],
  ['SCOPE_ISOLATION', '[Measures].[A]', 1, { with: 'MEMBER [Measures].[A] AS 1, SCOPE_ISOLATION = CUBE' }],
  ['numbers in Generate', 'Generate(Ascendants([Spain]), [Store].CurrentMember.Siblings.Count, "|")', '3|1'],
  ['a key in a text', '"[" + [Time].CurrentMember.Properties("Key") + "]"', '[2023]'],
  ['a number in a text function', 'Left([Time].CurrentMember.Member_Key, 2) || (0.1 + 0.2)', '200.3'],
  ['a key beside a text', '[Time].CurrentMember.Properties("Key") = "2023"', true],
  ['which has no order with it', '[Time].CurrentMember.Properties("Key") > "5"', fails('MDX_VALUE_TYPE')],
  ['a literal number and a string', '"1" + 2', fails('MDX_ARGUMENT_TYPE')],
  ['a date less days', 'CDate("2024-03-07") - 7', at('2024-02-29')],
  ['days and a date', '1.5 + CDate("2024-03-07")', at('2024-03-08T12:00:00')],
  ['two dates do not add', 'CDate("2024-03-07") + CDate("2024-03-07")', fails('MDX_VALUE_TYPE')],
  ['a measure of dates', '[D] - ([D] - 3)', 3, { with: 'MEMBER [Measures].[D] AS CDate("2024-03-07")' }],
  ['the latest date', 'Max([Time].[Year], DateSerial([Time].CurrentMember.Member_Key, 1, 2))', at('2024-01-02')],
  ['the first text', 'Min([Store].[City], [Store].CurrentMember.Name)', 'Bergen'],
]);

describe('compatibility', () => {
  test.each([
    ['IIf(([Units], [Spain]) = 0, NULL, 1 / ([Units], [Spain]))', Infinity, null],
    ['([Units], [Spain]) < 1', false, true],
    ['NULL = ""', false, true],
    ['CASE ([Units], [Spain]) WHEN 0 THEN "none" ELSE "some" END', 'some', 'none'],
    ['Filter([Store].[City], [Units] = 0).Count', 0, 2],
    ['"a" = "A"', false, true],
    ['"Z" < "a"', true, false],
    ['InStr("Oslo", "o")', 4, 1],
    ['InStr(1, "Oslo", "o", 0)', 4, 4],
    ['([Spain], [Bikes]).Count', 1, 2],
    ['Exists([Store].[Country], {[Time].[2024]}).Count', 0, 3],
  ])('%s', async (expression, ofMondrian, ofMicrosoft) => {
    expect([await scalar(expression), await scalar(expression, microsoft)]).toEqual([ofMondrian, ofMicrosoft]);
  });
});

test('a count is typed as an integer, and a sum that happens to be whole is not', async () => {
  const cells = await Promise.all(['[Store].Children.Count', '[Units] + 1'].map((each) => cellOf(each)));
  expect(cells.map(({ isInteger }) => isInteger)).toEqual([true, undefined]);
});

test("a plug-in's function wins over one that Mondrian lacks", async () => {
  const own = (name) =>
    defineFunction({
      name,
      summary: 'Its own.',
      overloads: [overload({ params: {}, returns: types.string, compile: () => () => name })],
    });
  const functions = ['UserName', 'Root', 'KPIValue'].map(own);
  expect(await scalar('UserName || Root() || KPIValue()', { functions })).toBe('UserNameRootKPIValue');
});

describe('errors', () => {
  const errorOf = async (mdx) => (async () => run(mdx))().catch((error) => error);
  const formula = (text) => `WITH MEMBER Measures.X AS ${text} SELECT FROM Shop`;

  test.each([
    ['SCOPE', 'SCOPE([Units]); THIS = 1; END SCOPE'],
    ['CELL CALCULATION', `WITH CELL CALCULATION C FOR '([Units])' AS 1 SELECT FROM Shop`],
    ['CELL CALCULATION', `CREATE CELL CALCULATION Shop.C FOR '([Units])' AS 1`],
    ['KPI', 'CREATE KPI Shop.K AS 1'],
    ['UPDATE CUBE', 'UPDATE CUBE Shop SET [Units] = 1'],
    ['KPIValue', formula('KPIValue("K")')],
    ['LookupCube', formula('LookupCube("A", "1")')],
    ['UnknownMember', formula('[Store].UnknownMember')],
    ['CalculationCurrentPass', formula('CalculationCurrentPass')],
  ])('%s is refused by name', async (name, mdx) => {
    const { code, message } = await errorOf(mdx);
    expect(code).toMatch(/^MDX_UNSUPPORTED_/);
    expect(message).toContain(`${name} is not available`);
  });

  test.each(['1 + "a"', 'IIf(1)', '[Store].Members.Name'])('%s repeats no hint', async (text) => {
    const hints = (await errorOf(formula(text))).message.split('Write ')[1].slice(0, -1).split(' or ');
    expect(hints).toEqual([...new Set(hints)]);
  });
});
