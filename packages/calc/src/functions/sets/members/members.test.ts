import { describe } from 'vitest';
import { setRules } from '../../../../test/set-rules.ts';

const TOYS = { with: 'MEMBER [Product].[All Products].[Toys] AS 1 MEMBER [Product].[Bikes].[Any] AS 2' };

describe('Members and AllMembers', () =>
  setRules([
    ['a level runs across parents', '[Store].[City].Members', 'Lyon | Paris | Bergen | Oslo | Madrid'],
    [
      'a hierarchy has each parent before its children',
      '[Store].Members',
      'All Stores | France | Lyon | Paris | Norway | Bergen | Oslo | Spain | Madrid',
    ],
    ['Members leaves out calculated members', '[Product].[Category].Members', 'Bikes | Gear | Parts', TOYS],
    [
      'AllMembers has them after their stored siblings',
      '[Product].[Item].AllMembers',
      'Mountain | Road | Tandem | Any | Helmet | Lock | Chain',
      TOYS,
    ],
    ['and after the descendants of those', 'Tail([Product].AllMembers, 3)', 'Parts | Chain | Toys', TOYS],
    [
      'a member without a parent is on the first level',
      '[Product].[(All)].AllMembers',
      'All Products | X',
      { with: 'MEMBER [Product].[X] AS 1' },
    ],
    [
      "the query's measures come last, by name",
      'Tail([Measures].AllMembers, 3)',
      'Mean | A | B',
      { with: 'MEMBER [Measures].[B] AS 1 MEMBER [Measures].[A] AS 1' },
    ],
  ]));

describe('AddCalculatedMembers and StripCalculatedMembers', () =>
  setRules([
    [
      'levels are taken in order of appearance',
      'AddCalculatedMembers({[Product].[Gear].[Lock], [Product].[Gear]})',
      'Lock | Gear | Any | Toys',
      TOYS,
    ],
    [
      'a whole level gets its own',
      'AddCalculatedMembers([Product].[Category].Members)',
      'Bikes | Gear | Parts | Toys',
      TOYS,
    ],
    [
      'a member that is there is not added again',
      'AddCalculatedMembers({[Product].[Toys], [Product].[Gear]})',
      'Toys | Gear',
      TOYS,
    ],
    ['tuples are refused', 'AddCalculatedMembers(«{([Product].[Gear], [Time].[2024])}»)', 'MDX_ARGUMENT_TYPE'],
    [
      'stripping keeps order and duplicates',
      'StripCalculatedMembers({[Product].[Gear], [Product].[Toys], [Product].[Gear]})',
      'Gear | Gear',
      TOYS,
    ],
    [
      'stripping drops a tuple for any of its members',
      'StripCalculatedMembers([Time].[2024] * {[Product].[Toys], [Product].[Gear]})',
      '2024, Gear',
      TOYS,
    ],
  ]));

describe('Children, Siblings, Ascendants and Ancestors', () =>
  setRules([
    ['children are stored members', '[Product].[Bikes].Children', 'Mountain | Road | Tandem', TOYS],
    ['a leaf has no children', '[Product].[Gear].[Lock].Children', ''],
    ['siblings include the member', '[Product].[Gear].[Lock].Siblings', 'Helmet | Lock'],
    ["a root's siblings are the roots", '[Time].[2024].Siblings', '2023 | 2024'],
    ['the null member has no siblings', '[Time].[2024].Parent.Siblings', ''],
    ['ascendants go up from the member', 'Ascendants([Product].[Gear].[Lock])', 'Lock | Gear | All Products'],
    ['the null member has no ascendants', 'Ascendants([Time].[2024].Parent)', ''],
    ['ancestors up to a distance', 'Ancestors([Product].[Gear].[Lock], 1)', 'Gear'],
    ['a distance past the root gives them all', 'Ancestors([Product].[Gear].[Lock], 9)', 'Gear | All Products'],
    ['a negative distance gives none', 'Ancestors([Product].[Gear].[Lock], -1)', ''],
    ['ancestors up to a level', 'Ancestors([Time].[2024].[Q1].[Feb], [Time].[Year])', 'Q1 | 2024'],
    [
      'a level of another hierarchy is refused',
      'Ancestors([Time].[2024].[Q1], [Store].[City])',
      'MDX_HIERARCHY_MISMATCH',
    ],
  ]));

describe('Descendants', () => {
  const of = (args) => `Descendants([Store].[All Stores], ${args})`;
  const CITIES = 'Lyon | Paris | Bergen | Oslo | Madrid';
  const BELOW_ALL = 'France | Lyon | Paris | Norway | Bergen | Oslo | Spain | Madrid';
  const FLAGS = {
    SELF: 'France | Norway | Spain',
    AFTER: CITIES,
    BEFORE: 'All Stores',
    BEFORE_AND_AFTER: `All Stores | ${CITIES}`,
    SELF_AND_AFTER: BELOW_ALL,
    SELF_AND_BEFORE: 'All Stores | France | Norway | Spain',
    SELF_BEFORE_AFTER: `All Stores | ${BELOW_ALL}`,
  };
  setRules([
    ...Object.entries(FLAGS).flatMap(([flag, names]) => [
      [`${flag} with a level`, of(`[Store].[Country], ${flag}`), names],
      [`${flag} with a depth`, of(`1, ${flag}`), names],
    ]),
    ['alone, it is the member and all below', 'Descendants([Store].[Norway])', 'Norway | Bergen | Oslo'],
    ['the default flag is SELF', of('2'), CITIES],
    ['members without facts count', 'Descendants([Store].[Spain], 1)', 'Madrid'],
    ['a level above the member has nothing', 'Descendants([Store].[Norway].[Oslo], [Store].[Country])', ''],
    ['the member is after a negative depth', 'Descendants([Store].[Norway], -1, AFTER)', 'Norway | Bergen | Oslo'],
    ['LEAVES without a depth', of(', LEAVES'), CITIES],
    ['LEAVES reaches one step past its depth', of('1, LEAVES'), CITIES],
    ['and no further', of('0, LEAVES'), ''],
    ['LEAVES with a level wants childless members on it', of('[Store].[Country], LEAVES'), ''],
    [
      'a set is taken in order, without duplicates',
      'Descendants({[Store].[Spain], [Store].[All Stores]}, [Store].[City])',
      'Madrid | Lyon | Paris | Bergen | Oslo',
    ],
    ['the empty set has none', 'Descendants({}, 1)', ''],
    ['a calculated member has only itself', 'Descendants([Product].[Toys])', 'Toys', TOYS],
    [
      'a visual total has those of its member',
      'Descendants(Head(VisualTotals({[Store].[Norway], [Store].[Norway].[Oslo]}, "* seen")))',
      'Norway seen | Bergen | Oslo',
    ],
    ['a level of another hierarchy is refused', of('[Time].[Month]'), 'MDX_HIERARCHY_MISMATCH'],
    ['tuples are refused', 'Descendants(«[Store].[Spain] * [Time].[2024]», 1)', 'MDX_ARGUMENT_TYPE'],
  ]);
});
