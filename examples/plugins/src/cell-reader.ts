// Targets come from outside the database, and formulas use them beside the stored measures.
import { createEngine } from '@cubewright/rolap';
import { type CellCoordinates, definePlugin } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf, UNITS } from './shop.ts';

const TARGETS = new Map([
  ['Oslo', 60],
  ['Lyon', 40],
]);

function targetOf(cell: CellCoordinates): number | null {
  const city = cell['[City]'];
  if (city === undefined) return [...TARGETS.values()].reduce((a, b) => a + b);
  return TARGETS.get(city.name) ?? null;
}

const planning = definePlugin({
  name: 'acme',
  spiVersion: 1,
  cellReaders: [{ name: 'com.acme.Targets', read: async ({ cells }) => cells.map(targetOf) }],
});

const schema = schemaOf(`${CITY}${UNITS}
  <Measure name="Target" cellReaderClass="com.acme.Targets" aggregator="sum"/>
  <CalculatedMember name="Reached" dimension="Measures" formatString="0%"
                    formula="[Measures].[Units] / [Measures].[Target]"/>`);

const database = await openShop();
const engine = await createEngine({ schema, database, plugins: [planning] });
print(await engine.query('SELECT [City].Members ON 0 FROM [Sales] WHERE [Measures].[Reached]'));

await engine.close();
await database.close();
