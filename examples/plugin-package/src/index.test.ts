import { createMemoryCube } from '@cubewright/calc';
import { expect, test } from 'vitest';
import trends from './index.ts';

// A cube in memory: testing a plug-in takes no database.
const cube = createMemoryCube({
  name: 'Sales',
  plugins: [trends],
  rows: [
    { year: 2021, units: 10 },
    { year: 2023, units: 50 },
    { year: 2024, units: 30 },
  ],
  dimensions: [{ name: 'Time', levels: [{ name: 'Year', column: 'year' }], rows: [{ year: 2022 }] }],
  measures: [{ name: 'Units', column: 'units', aggregator: 'sum' }],
});

async function cellOf(formula: string) {
  return (await cube.query(`WITH MEMBER [Measures].[X] AS ${formula} SELECT [Measures].[X] ON 0 FROM [Sales]`)).cell(0);
}

test.each([
  { rule: 'averages the periods', formula: 'MovingAverage([Time].[2024], 2, [Measures].[Units])', value: 40 },
  { rule: 'skips an empty period', formula: 'MovingAverage([Time].[2023], 3, [Measures].[Units])', value: 30 },
  { rule: 'or counts it', formula: 'MovingAverage([Time].[2023], 3, [Measures].[Units], EMPTY_AS_ZERO)', value: 20 },
  { rule: 'stops at the first period', formula: 'Count([Time].[2022].Recent(5))', value: 2 },
])('$rule', async ({ formula, value }) => {
  expect((await cellOf(formula)).value).toBe(value);
});

test('writes a fall with an arrow', async () => {
  expect((await cellOf('-1200, CELL_FORMATTER = "com.example.trends.Arrow"')).formatted).toBe('▼ 1,200');
});
