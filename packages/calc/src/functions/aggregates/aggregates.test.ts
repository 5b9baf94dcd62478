import { describe, expect, test } from 'vitest';
import { scalar, values } from '../../../test/harness.ts';
import { fails, near, rules } from '../../../test/rules.ts';

/** Units of 8, 12, 6 and none; revenue of 400, 440, 60 and none. */
const QUARTERS = '[Time].[2024].Children';
const NO_FACTS = '[Store].[Spain].Children';
const UNITS = '[Measures].[Units]';
const REVENUE = '[Measures].[Revenue]';
const MONTH = '[Time].CurrentMember.Member_Key';
const firstMonths = (count) => `Head([Time].[Month].Members, ${count}), ${MONTH}`;

const OF_ONE_SERIES = {
  Sum: 26,
  Avg: 26 / 3,
  Min: 6,
  Max: 12,
  Median: 8,
  FirstQ: 6,
  ThirdQ: 12,
  Var: 28 / 3,
  Variance: 28 / 3,
  VarP: 56 / 9,
  VarianceP: 56 / 9,
  Stdev: Math.sqrt(28 / 3),
  Stddev: Math.sqrt(28 / 3),
  StdevP: Math.sqrt(56 / 9),
  StddevP: Math.sqrt(56 / 9),
  Aggregate: 26,
};

for (const [name, expected] of Object.entries(OF_ONE_SERIES)) {
  rules(name, [
    ['takes the current measure, and skips empty values', `${name}(${QUARTERS})`, near(expected)],
    ['is empty without values', `${name}(${NO_FACTS}, ${REVENUE})`, null],
  ]);
}

rules('statistics', [
  ['count duplicates', `Avg({[Time].[2023], [Time].[2023], [Time].[2024]}, ${UNITS})`, 38 / 3],
  ['visit tuples without facts for a constant', `Sum(${NO_FACTS} * ${QUARTERS}, 2)`, 8],
  ['a sample of one has no variance', `Var({[Time].[2024]})`, NaN],
  ['the median of an even number is between two', `Median(${firstMonths(4)})`, 2.5],
  ['a quartile at a whole position is between two', `FirstQ(${firstMonths(8)})`, 3.5],
  ['unless it is the last', `ThirdQ(${firstMonths(4)})`, 4],
  ['a percentile interpolates', `Percentile(${QUARTERS}, ${UNITS}, 75)`, 10],
  ['and is clamped', `Percentile(${QUARTERS}, ${UNITS}, 250) - Percentile(${QUARTERS}, ${UNITS}, -5)`, 6],
  ['NaN sorts last', `Median(${firstMonths(3)} + IIf(${MONTH} = 1, 0 / 0, 0))`, 3],
  ['text is refused', `Avg(${QUARTERS}, «[Time].CurrentMember.Name»)`, fails('MDX_ARGUMENT_TYPE')],
]);

test('every percentile of values with ties is that of the sorted values', async () => {
  const month = (index) => (index % 12) + 1;
  const sorted = Array.from({ length: 24 }, (_, index) => ((index + 1) * 7 * month(index)) % 11).sort((a, b) => a - b);
  const months = '[Time].[Month].Members';
  const place = `Rank([Time].CurrentMember, ${months})`;
  const found = await values(`
    WITH MEMBER [Measures].[p] AS Percentile(${months}, Mod(${place} * 7 * ${MONTH}, 11), (${place} - 1) * 100 / 23)
    SELECT ${months} ON 0 FROM Shop WHERE [Measures].[p]`);
  expect(found).toEqual(sorted.map((value) => expect.closeTo(value, 9)));
});

// About their means, units are -2/3, 10/3 and -8/3, and revenue is 100, 140 and -240.
const [XY, XX, YY] = [1040, 56 / 3, 87_200];
const PAIRS = `${QUARTERS}, ${REVENUE}, ${UNITS}`;

rules('statistics of two series', [
  ['Covariance divides by n', `Covariance(${PAIRS})`, near(XY / 3)],
  ['CovarianceN by one less, and takes the current measure', `CovarianceN(${QUARTERS}, ${REVENUE})`, near(XY / 2)],
  ['Correlation', `Correlation(${PAIRS})`, near(XY / Math.sqrt(XX * YY))],
  ['they need equally many values', `Covariance(${QUARTERS}, ${REVENUE}, 5)`, null],
  ['and at least one', `Correlation({}, ${REVENUE})`, null],
  ['LinRegSlope takes y first', `LinRegSlope(${PAIRS})`, near(XY / XX)],
  ['LinRegIntercept', `LinRegIntercept(${PAIRS})`, near(300 - ((XY / XX) * 26) / 3)],
  ['LinRegPoint', `LinRegPoint(26 / 3, ${PAIRS})`, near(300)],
  ['LinRegR2', `LinRegR2(${PAIRS})`, near(XY ** 2 / (XX * YY))],
  ['LinRegVariance', `LinRegVariance(${PAIRS})`, near(YY - XY ** 2 / XX)],
  [
    'a regression skips incomplete pairs',
    `LinRegSlope(${QUARTERS}, ${UNITS}, Rank([Time].CurrentMember, ${QUARTERS}))`,
    -1,
  ],
  ['and has no slope for a constant x', `LinRegSlope(${QUARTERS}, ${UNITS}, 2)`, NaN],
]);

rules('Count', [
  ['includes empty tuples', `Count(${QUARTERS}) + Count(${QUARTERS}, INCLUDEEMPTY)`, 8],
  ['unless told not to', `Count(${QUARTERS} * [Store].Children, EXCLUDEEMPTY)`, 3],
  ['of nothing is zero', 'Count({}, EXCLUDEEMPTY)', 0],
  [
    'does not list a crossjoin',
    '([Time].[Month].Members * [Store].[City].Members).Count',
    120,
    { settings: { maxTuples: 50 } },
  ],
]);

rules('Rank', [
  ['is the first position, from 1', 'Rank([Time].[2023], {[Time].[2024], [Time].[2023], [Time].[2023]})', 2],
  ['is 0 for an absent member', `Rank([Time].[2023], ${QUARTERS})`, 0],
  ['is empty for the null member', `Rank([Time].[2023].Parent, ${QUARTERS}, ${UNITS})`, null],
  ['finds a tuple', `Rank(([Time].[2024].[Q2], [Store].[Norway]), ${QUARTERS} * [Store].Children)`, 5],
  ['finds a member at the head of a tuple', `Rank([Time].[2024].[Q2], ${QUARTERS} * [Store].Children)`, 4],
  ['by value needs no place in the set', `Rank([Time].[2023], ${QUARTERS}, ${UNITS})`, 3],
  ['by value puts empty last', `Rank([Time].[2024].[Q4], ${QUARTERS}, -${UNITS})`, 4],
  ['by value puts NaN below infinity', `Rank([Time].[2023].[Q1].[Jan], ${firstMonths(3)} * 0 + (${MONTH} - 1) / 0)`, 3],
]);

rules('Aggregate', [
  ['takes the least for min', `Aggregate(${QUARTERS}, [Measures].[Smallest])`, 40],
  ['takes the greatest for max', `Aggregate(${QUARTERS}, [Measures].[Largest])`, 400],
  ['adds counts, overlaps twice', 'Aggregate({[Time].[2024], [Time].[2024].[Q1]}, [Measures].[Sales])', 9],
  ['counts distinct values once', `Aggregate(${QUARTERS}, [Measures].[Buyers])`, 4],
  ['averages the facts', `Aggregate(${QUARTERS}, [Measures].[Mean])`, 150],
  ['is empty for no tuples', 'Aggregate({}, [Measures].[Buyers])', null],
  ['counts them once inside an expression', `Aggregate(${QUARTERS}, [Measures].[Buyers] * 1)`, 4],
  ['sums any other expression', `Aggregate(${QUARTERS}, IIf([Measures].[Buyers] > 0, 1, 0))`, 3],
]);

describe('in a query', () => {
  const across = (formula, set) =>
    values(`WITH MEMBER [Measures].[x] AS ${formula} SELECT ${set} ON 0 FROM Shop WHERE [x]`);

  test('ties share a rank, and the next is skipped', async () => {
    const rank = `Rank([Time].CurrentMember, ${QUARTERS}, [Measures].[Buyers])`;
    expect(await across(rank, QUARTERS)).toEqual([1, 1, 3, 4]);
  });

  test('a rank follows the other hierarchies of its cell', async () => {
    const rank = `Rank([Product].[Bikes], [Product].Children, ${UNITS})`;
    expect(await across(rank, '[Time].[Year].Members')).toEqual([1, 2]);
  });

  test('a count of non-empty tuples does too', async () => {
    expect(await across('Count([Store].[City].Members, EXCLUDEEMPTY)', '[Time].[Year].Members')).toEqual([3, 4]);
  });

  const withAggregate = (solveOrder) => `
    WITH MEMBER [Time].[All] AS Aggregate([Time].[Year].Members), SOLVE_ORDER = ${solveOrder}
    MEMBER [Measures].[Price] AS ${REVENUE} / ${UNITS}
    SELECT {${UNITS}, [Measures].[Buyers], [Measures].[Largest], [Measures].[Price]} ON 0 FROM Shop WHERE [Time].[All]`;

  test('an aggregate member takes the aggregator of each measure', async () => {
    expect(await values(withAggregate(0))).toEqual([32, 4, 450, 1470 / 32]);
  });

  test('and a ratio is of the totals even if it is solved second', async () => {
    expect(await values(withAggregate(1))).toEqual([32, 4, 450, 1470 / 32]);
  });
});

rules('InverseNormal', [
  ['is 0 in the middle', 'InverseNormal(0.5)', 0],
  ['is infinite at the ends', 'InverseNormal(0)', -Infinity],
  ['is empty for NaN', 'InverseNormal(0 / 0)', null],
  ['refuses what is no probability', 'InverseNormal(«1.5»)', fails('MDX_ARGUMENT_VALUE')],
]);

// From Python's statistics.NormalDist.
test.each([
  [1e-300, -37.0470962993612],
  [1e-10, -6.361340902404056],
  [0.0225, -2.004654461765096],
  [0.023, -1.9953933101678247],
  [0.4999, -0.0002506628300880075],
  [0.975, 1.9599639845400536],
])('InverseNormal(%s) is right to twelve places', async (probability, z) => {
  expect(await scalar(`InverseNormal(${probability})`)).toBeCloseTo(z, 12);
});

test('a running total is right over long lists, where facts are dense and where they are sparse', async () => {
  const days = Array.from({ length: 280 }, (_, day) => day);
  const cube = {
    name: 'Long',
    rows: [...days.map((day) => ({ day, kind: 'dense', one: 1 })), { day: 270, kind: 'sparse', one: 1 }],
    dimensions: [
      { name: 'Day', levels: [{ name: 'Day', column: 'day', keyType: 'integer' }] },
      { name: 'Kind', levels: [{ name: 'Kind', column: 'kind' }] },
    ],
    measures: [{ name: 'One', column: 'one', aggregator: 'sum' }],
  };
  const mdx = `
    WITH MEMBER [Measures].[Total] AS Sum(Head([Day].[Day].Members, [Day].CurrentMember.Member_Key + 1), [One])
    MEMBER [Measures].[Recent] AS Sum(LastPeriods(2, [Day].CurrentMember), [One])
    SELECT [Day].[Day].Members ON 0, {[Total], [Recent]} * [Kind].Children ON 1 FROM Long`;
  expect(await values(mdx, { cube })).toEqual([
    ...days.map((day) => day + 1),
    ...days.map((day) => (day >= 270 ? 1 : null)),
    ...days.map((day) => Math.min(day + 1, 2)),
    ...days.map((day) => (day === 270 || day === 271 ? 1 : null)),
  ]);
});

test('a sum goes on from the last only where its set begins with the last one, in the same context', async () => {
  const days = Array.from({ length: 40 }, (_, day) => day);
  const cube = {
    name: 'Long',
    rows: days.flatMap((day) => [1, 10].map((kind) => ({ day, kind, amount: day * kind }))),
    dimensions: [
      { name: 'Day', levels: [{ name: 'Day', column: 'day', keyType: 'integer' }] },
      { name: 'Kind', levels: [{ name: 'Kind', column: 'kind', keyType: 'integer' }] },
    ],
    measures: [{ name: 'Amount', column: 'amount', aggregator: 'sum' }],
  };
  const mdx = `
    WITH MEMBER [Measures].[Growing] AS Sum([Day].[0] : [Day].CurrentMember, [Amount])
    MEMBER [Measures].[Moving] AS Sum(LastPeriods(20, [Day].CurrentMember), [Amount])
    MEMBER [Measures].[Shrinking] AS Sum(Head([Day].[Day].Members, 40 - [Day].CurrentMember.Member_Key), [Amount])
    SELECT {[Growing], [Moving], [Shrinking]} * [Kind].Children ON 0, [Day].[Day].Members ON 1 FROM Long`;
  const upTo = (day: number) => (day < 0 ? 0 : (day * (day + 1)) / 2);
  const expected = days.flatMap((day) => [upTo(day), upTo(day) - upTo(day - 20), upTo(39 - day)]);
  expect(await values(mdx, { cube })).toEqual(expected.flatMap((total) => [total, 10 * total]));
});
