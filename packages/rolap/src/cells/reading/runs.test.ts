import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useDatabase } from '../../../test/fixture.ts';
import { createEngine } from '../../index.ts';

const database = useDatabase(() => openSample({ size: 8000 }));
let inBulk;
let oneByOne;

beforeAll(async () => {
  const open = (bulkReads) => createEngine({ schema: sampleSchema, database: database(), settings: { bulkReads } });
  [inBulk, oneByOne] = await Promise.all([open(true), open(false)]);
});
afterAll(() => Promise.all([inBulk.close(), oneByOne.close()]));

const CUSTOMERS = '[Customer].[Customer].Members';
const UNITS = '[Measures].[Units]';
const BEFORE = `(${UNITS}, [Time].CurrentMember.PrevMember)`;
const names = (set) => `Generate(${set}, [Customer].CurrentMember.UniqueName)`;

async function byQuarter(engine, formula) {
  const result = await engine.query(`WITH MEMBER [Measures].[X] AS ${formula}
    MEMBER [Customer].[Both] AS 7
    SELECT {[Measures].[X]} ON 0, [Time].[Quarter].Members ON 1 FROM [Sales]`);
  return Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
}

describe('a long list read in bulk gives what its cells give one by one', () => {
  test('the level is long enough to be read by row', async () => {
    const [count] = await byQuarter(inBulk, `Count(${CUSTOMERS})`);
    expect(count).toBeGreaterThan(256);
  });

  test.each([
    ['a sum', `Sum(${CUSTOMERS}, ${UNITS})`],
    ['a shifted cell', `Median(${CUSTOMERS}, (${UNITS}, [Time].CurrentMember.PrevMember))`],
    ['a cell that fixes the hierarchy of the list', `Sum(${CUSTOMERS}, (${UNITS}, [Customer].[UK]))`],
    ['a cell that follows the list', `Sum(${CUSTOMERS}, (${UNITS}, [Customer].CurrentMember.Parent))`],
    ['a list with repeats', `Sum({${CUSTOMERS}, ${CUSTOMERS}}, ${UNITS})`],
    ['a list of several levels', `Sum({${CUSTOMERS}, [Customer].[City].Members}, ${UNITS})`],
    ['a threshold', names(`Filter(${CUSTOMERS}, ${UNITS} > 3)`)],
    ['a computed threshold', names(`Filter(${CUSTOMERS}, ${UNITS} >= Avg(${CUSTOMERS}, ${UNITS}))`)],
    ['a threshold that follows the list', names(`Filter(${CUSTOMERS}, ${UNITS} > [Measures].[Lines])`)],
    ['an empty threshold', `Count(Filter(${CUSTOMERS}, ${UNITS} <> NULL))`],
    ['a calculated measure', `Stdev(${CUSTOMERS}, [Measures].[Margin])`],
    ['a difference that either side may lack', `Sum(${CUSTOMERS}, ${UNITS} - ${BEFORE})`],
    ['a ratio over empty cells', names(`Order(${CUSTOMERS}, -${UNITS} / ${BEFORE}, BASC)`)],
    ['a sum that is nowhere empty', `Avg(${CUSTOMERS}, ${UNITS} * 2 + 1)`],
    ['a share of a total', `Max(${CUSTOMERS}, ${UNITS} / (${UNITS}, [Customer].DefaultMember))`],
    ['two conditions', names(`Filter(${CUSTOMERS}, ${UNITS} > 0 AND IsEmpty(${BEFORE}))`)],
    ['a condition that holds without facts', names(`Filter(${CUSTOMERS}, NOT ${UNITS} > 2 OR ${BEFORE} = 1)`)],
    ['a condition that is never reached', `Count(Filter(${CUSTOMERS}, ${UNITS} < -1 AND CInt("x") > 0))`],
    ['a list that starts with stored members', `Sum({${CUSTOMERS}, [Customer].[Both]}, ${BEFORE})`],
    ['an order with ties and empty cells', names(`Order(${CUSTOMERS}, ${UNITS}, BDESC)`)],
    ['a top', names(`TopCount(${CUSTOMERS}, 7, ${UNITS})`)],
    ['a top that reaches the empty cells', names(`TopCount(${CUSTOMERS}, 100000, ${UNITS})`)],
    ['a bottom', names(`BottomCount(${CUSTOMERS}, 7, ${UNITS})`)],
  ])('%s', async (_, formula) => {
    const expected = await byQuarter(oneByOne, formula);
    expect(expected.some((value) => value !== null)).toBe(true);
    expect(await byQuarter(inBulk, formula)).toEqual(expected);
    expect(await byQuarter(inBulk, formula)).toEqual(expected);
  });
});
