// The calculation engine alone, over an array. It needs no database and no Node API.
import { createMemoryCube } from '@cubewright/calc';

const cube = createMemoryCube({
  name: 'Sales',
  rows: [
    { city: 'Oslo', units: 10 },
    { city: 'Oslo', units: 20 },
    { city: 'Lyon', units: 90 },
  ],
  dimensions: [{ name: 'City', levels: [{ name: 'City', column: 'city' }] }],
  measures: [{ name: 'Units', column: 'units', aggregator: 'sum' }],
});

const result = await cube.query(`
  WITH MEMBER [Measures].[Share] AS [Measures].[Units] / ([Measures].[Units], [City].CurrentMember.Parent),
    FORMAT_STRING = '0%'
  SELECT [City].Children ON 0 FROM [Sales] WHERE [Measures].[Share]`);
for (const [index, city] of result.axes[0]!.tuples.flat().entries()) {
  console.log(`${city.caption}: ${result.cell(index).formatted}`);
}
