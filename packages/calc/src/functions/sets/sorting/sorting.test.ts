import { describe } from 'vitest';
import { setRules } from '../../../../test/set-rules.ts';

// Units in 2024: Oslo 13, Paris 8, Lyon 4, Bergen 1; Norway 14, France 12; Gear 19, Bikes 7.
const CITIES = '[Store].[City].Members';
const UNITS = '[Measures].[Units]';
const in2024 = (rows) =>
  setRules(rows.map(([rule, set, names, options]) => [rule, set, names, { where: '[Time].[2024]', ...options }]));

describe('Order', () => {
  const PAIRS = '{[Store].[France], [Store].[Norway]} * {[Product].[Bikes], [Product].[Gear]}';
  const SPECIAL =
    'IIf(q.CurrentOrdinal = 0, 1 / 0, IIf(q.CurrentOrdinal = 1, 0 / 0, IIf(q.CurrentOrdinal = 2, 5, IIf(q.CurrentOrdinal = 3, -1 / 0, NULL))))';
  in2024([
    ['BASC has empty values first', `Order(${CITIES}, ${UNITS}, BASC)`, 'Madrid | Bergen | Lyon | Paris | Oslo'],
    ['BDESC has them last', `Order(${CITIES}, ${UNITS}, BDESC)`, 'Oslo | Paris | Lyon | Bergen | Madrid'],
    [
      'BDESC leaves ties as they were',
      'Order({[Store].[Spain], [Store].[France], [Store].[Norway]}, 1, BDESC)',
      'Spain | France | Norway',
    ],
    [
      'DESC sorts by ancestors that are not in the set',
      `Order(${CITIES}, ${UNITS}, DESC)`,
      'Oslo | Bergen | Paris | Lyon | Madrid',
    ],
    [
      'ASC is the default, and keeps parents first',
      `Order([Store].Members, ${UNITS})`,
      'All Stores | Spain | Madrid | France | Lyon | Paris | Norway | Bergen | Oslo',
    ],
    [
      'DESC leaves tied members in natural order',
      'Order({[Store].[Spain], [Store].[France], [Store].[Spain]}, 1, DESC)',
      'France | Spain | Spain',
    ],
    [
      'DESC sorts tuples a position at a time',
      `Order(${PAIRS}, ${UNITS}, DESC)`,
      'Norway, Gear | Norway, Bikes | France, Gear | France, Bikes',
    ],
    [
      'and reverses their ties',
      `Order(${PAIRS}, 1, DESC)`,
      'Norway, Gear | Norway, Bikes | France, Gear | France, Bikes',
    ],
    [
      'BDESC sorts whole tuples',
      `Order(${PAIRS}, ${UNITS}, BDESC)`,
      'Norway, Gear | France, Gear | France, Bikes | Norway, Bikes',
    ],
    [
      'a later key breaks ties',
      `Order(${CITIES}, [Store].CurrentMember.Parent.Name, BDESC, ${UNITS}, BDESC)`,
      'Madrid | Oslo | Bergen | Paris | Lyon',
    ],
    [
      'text ignores case',
      'Order([Store].Children, IIf([Store].CurrentMember.Name = "Spain", "a", "B"), BASC)',
      'Spain | France | Norway',
    ],
    [
      'empty, -Infinity, numbers, NaN, Infinity',
      `Order(${CITIES} AS q, ${SPECIAL}, BASC)`,
      'Madrid | Oslo | Bergen | Paris | Lyon',
    ],
    ['a flag needs a key', `Order(${CITIES}, ${UNITS}, BASC, «DESC»)`, 'MDX_ARGUMENT_TYPE'],
    ['a set is no key', `Order(${CITIES}, «${CITIES}»)`, 'MDX_ARGUMENT_TYPE'],
  ]);

  setRules([
    [
      'DESC sees the outer member of a later position',
      'Generate({[Time].[2023], [Time].[2024]}, Head(Order({[Product].[Gear], [Product].[Bikes]} * [Time].[2024].[Q4], [Measures].[Units], DESC)))',
      'Bikes, Q4 | Gear, Q4',
    ],
  ]);
});

describe('OrderKey', () =>
  setRules([
    [
      'it sorts by key, not by name',
      'Order([Time].[2024].[Q1].Children, [Time].CurrentMember.OrderKey, BDESC)',
      'Mar | Feb | Jan',
    ],
    [
      'BASC sorts across parents',
      `Order(${CITIES}, [Store].CurrentMember.OrderKey, BASC)`,
      'Bergen | Lyon | Madrid | Oslo | Paris',
    ],
    [
      'calculated members are last',
      'Order({[Store].[A], [Store].[Spain]}, [Store].CurrentMember.OrderKey, BASC)',
      'Spain | A',
      { with: 'MEMBER [Store].[All Stores].[A] AS 1' },
    ],
    [
      'among several keys of tuples it sorts just its member',
      'Order([Time].[Year].Members * {[Store].[Spain], [Store].[Spain].[Madrid]}, [Store].CurrentMember.OrderKey, DESC, [Time].CurrentMember.OrderKey, ASC)',
      '2023, Madrid | 2024, Madrid | 2023, Spain | 2024, Spain',
    ],
  ]));

describe('Hierarchize, Unorder and NativizeSet', () => {
  const MIXED = '{[Store].[Norway].[Oslo], [Store].[Spain], [Store].[Norway], [Store].[France].[Paris]}';
  setRules([
    ['a parent precedes its descendants', `Hierarchize(${MIXED})`, 'Paris | Norway | Oslo | Spain'],
    ['POST has it follow them', `Hierarchize(${MIXED}, POST)`, 'Paris | Oslo | Norway | Spain'],
    [
      'tuples are sorted a position at a time',
      'Hierarchize({[Time].[2024], [Time].[2023]} * {[Store].[Spain], [Store].[France]})',
      '2023, France | 2023, Spain | 2024, France | 2024, Spain',
    ],
    [
      'equal tuples come together',
      'Hierarchize({[Time].[2024], [Time].[2024]} * {[Store].[Spain], [Store].[France]})',
      '2024, France | 2024, France | 2024, Spain | 2024, Spain',
    ],
    [
      'a named set stays as it was',
      '{Hierarchize([S]), [S]}',
      '2023 | 2024 | 2024 | 2023',
      { with: 'SET [S] AS {[Time].[2024], [Time].[2023]}' },
    ],
    ['Unorder changes nothing', `Unorder(${MIXED})`, 'Oslo | Spain | Norway | Paris'],
    ['NativizeSet changes nothing', `NativizeSet(${MIXED})`, 'Oslo | Spain | Norway | Paris'],
  ]);
});

describe('TopCount and BottomCount', () =>
  in2024([
    ['the greatest come first', `TopCount(${CITIES}, 2, ${UNITS})`, 'Oslo | Paris'],
    ['a late tuple can win', `TopCount(${CITIES}, 1, ${UNITS})`, 'Oslo'],
    ['ties keep the order of the set', `TopCount(${CITIES}, 2, 7)`, 'Lyon | Paris'],
    [
      'empty tuples pad the top, in order',
      `TopCount([Product].Children * [Store].Children, 6, ${UNITS})`,
      'Gear, Norway | Gear, France | Bikes, France | Bikes, Norway | Bikes, Spain | Gear, Spain',
    ],
    ['a negative value beats an empty one', `TopCount([Store].Children, 3, ${UNITS} * -1)`, 'France | Norway | Spain'],
    ['empty tuples lead the bottom', `BottomCount(${CITIES}, 2, ${UNITS})`, 'Madrid | Bergen'],
    ['a negative count gives nothing', `TopCount(${CITIES}, -1, ${UNITS})`, ''],
    ['without a value TopCount is Head', `TopCount(${CITIES}, 2)`, 'Lyon | Paris'],
    ['and BottomCount is Tail', `BottomCount(${CITIES}, 2)`, 'Oslo | Madrid'],
  ]));

describe('TopSum, BottomSum, TopPercent and BottomPercent', () =>
  in2024([
    ['the tuple that crosses the target is taken', `TopSum(${CITIES}, 14, ${UNITS})`, 'Oslo | Paris'],
    ['reaching the target is enough', `TopSum(${CITIES}, 13, ${UNITS})`, 'Oslo'],
    ['a target of 0 gives nothing', `BottomSum(${CITIES}, 0, ${UNITS})`, ''],
    [
      'one that is never reached gives everything',
      `TopSum(${CITIES}, 27, ${UNITS})`,
      'Oslo | Paris | Lyon | Bergen | Madrid',
    ],
    ['empty tuples lead the bottom', `BottomSum(${CITIES}, 2, ${UNITS})`, 'Madrid | Bergen | Lyon'],
    ["a percentage is of the set's total", `TopPercent(${CITIES}, 50, ${UNITS})`, 'Oslo'],
    [
      '100 percent is reached without the empty tuples',
      `TopPercent(${CITIES}, 100, ${UNITS} / 7)`,
      'Oslo | Paris | Lyon | Bergen',
    ],
    ['BottomPercent', `BottomPercent(${CITIES}, 10, ${UNITS})`, 'Madrid | Bergen | Lyon'],
    ['of empty tuples, TopPercent takes the first', `TopPercent(${CITIES}, 70, ([Product].[Parts], ${UNITS}))`, 'Lyon'],
    ['and BottomPercent the last', `BottomPercent(${CITIES}, 70, ([Product].[Parts], ${UNITS}))`, 'Madrid'],
  ]));
