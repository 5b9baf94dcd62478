import { describe, expect, test } from 'vitest';
import { expectScalarError, scalar } from '../../../../test/harness.ts';
import { setRules } from '../../../../test/set-rules.ts';
import { shop } from '../../../../test/shop.ts';

const MAY = '[Time].[2024].[Q2].[May]';

describe('a range', () =>
  setRules([
    ['runs across parents', '[Time].[2023].[Q4].[Dec] : [Time].[2024].[Q1].[Feb]', 'Dec | Jan | Feb'],
    [
      'is in natural order whichever end comes first',
      '[Store].[Norway].[Bergen] : [Store].[France].[Lyon]',
      'Lyon | Paris | Bergen',
    ],
    ['can stay under one parent', '[Product].[Bikes].[Road] : [Product].[Bikes].[Tandem]', 'Road | Tandem'],
    ['can be of measures', '[Measures].[Revenue] : [Measures].[Buyers]', 'Revenue | Sales | Buyers'],
    [
      'can end at a calculated member',
      '[Store].[Norway] : [Store].[X]',
      'Norway | Spain | X',
      { with: 'MEMBER [Store].[All Stores].[X] AS 1' },
    ],
    ['is empty with a null end', `${MAY} : NULL`, ''],
    ['is empty with a start that comes out null', `${MAY}.Lag(99) : ${MAY}`, ''],
    ["starts at the level's first after the word NULL", 'NULL : [Store].[France].[Paris]', 'Lyon | Paris'],
    ['needs one level', `«[Time].[2024] : ${MAY}»`, 'MDX_ARGUMENT_VALUE'],
    ['needs one hierarchy', '[Time].[2024] : [Store].[Spain]', 'MDX_HIERARCHY_MISMATCH'],
  ]));

describe('LastPeriods', () =>
  setRules([
    ['ends at the member', `LastPeriods(3, ${MAY})`, 'Mar | Apr | May'],
    ['starts there for a negative count', `LastPeriods(-3, ${MAY})`, 'May | Jun | Jul'],
    ['is empty for 0', `LastPeriods(0, ${MAY})`, ''],
    ['stops at the start of the level', 'LastPeriods(9, [Time].[2023].[Q2])', 'Q1 | Q2'],
    ['stops at its end', 'LastPeriods(-9, [Time].[2024].[Q3])', 'Q3 | Q4'],
    ['takes any dimension', 'LastPeriods(2, [Store].[Norway].[Bergen])', 'Paris | Bergen'],
    ['of a calculated member is itself', 'LastPeriods(3, [Time].[X])', 'X', { with: 'MEMBER [Time].[X] AS 1' }],
    [
      'starts from the current period',
      'Generate([Time].[2024].[Q2].Children, LastPeriods(2), ALL)',
      'Mar | Apr | Apr | May | May | Jun',
    ],
  ]));

describe('PeriodsToDate, Ytd, Qtd, Mtd and Wtd', () => {
  setRules([
    ['from the start of the ancestor', `PeriodsToDate([Time].[Quarter], ${MAY})`, 'Apr | May'],
    ['its own level gives the member', `PeriodsToDate([Time].[Month], ${MAY})`, 'May'],
    ['a level below gives nothing', 'PeriodsToDate([Time].[Month], [Time].[2024])', ''],
    ['any dimension will do', 'PeriodsToDate([Store].[(All)], [Store].[Norway].[Bergen])', 'Lyon | Paris | Bergen'],
    ['the member is the current one', `Generate(${MAY}, PeriodsToDate([Time].[Quarter]))`, 'Apr | May'],
    ['the level is the one above it', `Generate({${MAY}, [Time].[2024].[Q2]}, PeriodsToDate())`, 'Apr | May | Q1 | Q2'],
    ['the level must be of its hierarchy', `PeriodsToDate([Store].[Country], ${MAY})`, 'MDX_HIERARCHY_MISMATCH'],
    ['Ytd', `Ytd(${MAY})`, 'Jan | Feb | Mar | Apr | May'],
    ['Ytd follows the current period', 'Generate({[Time].[2023].[Q1], [Time].[2024].[Q2]}, Ytd())', 'Q1 | Q1 | Q2'],
    ['Qtd', `Qtd(${MAY})`, 'Apr | May'],
    ['Mtd of a quarter is empty', 'Mtd([Time].[2024].[Q2])', ''],
    ['Wtd needs a level of weeks', '«Wtd()»', 'MDX_ARGUMENT_VALUE'],
    ['Ytd needs a period', 'Ytd(«[Store].[Spain]»)', 'MDX_ARGUMENT_VALUE'],
  ]);

  test('a total to date', async () => expect(await scalar('Sum(Ytd(), [Measures].[Units])', { where: MAY })).toBe(12));

  test.each(['LastPeriods(2)', 'PeriodsToDate()', 'Ytd()'])('%s needs a time dimension', (set) =>
    expectScalarError(`Count(«${set}»)`, 'MDX_ARGUMENT_VALUE', {
      cube: { ...shop, dimensions: shop.dimensions.slice(1) },
    }),
  );
});
