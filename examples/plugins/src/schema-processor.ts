// With useContentChecksum, the engine reloads as soon as the processor writes another schema.
import { createEngine } from '@cubewright/rolap';
import { definePlugin } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf, UNITS } from './shop.ts';

const measures = [UNITS];
const generator = definePlugin({
  name: 'acme',
  spiVersion: 1,
  schemaProcessors: [{ name: 'com.acme.Measures', process: (text) => text.replace('@MEASURES@', measures.join('')) }],
});

const database = await openShop();
const engine = await createEngine({
  schema: schemaOf(`${CITY}@MEASURES@`),
  database,
  plugins: [generator],
  schemaProcessors: ['com.acme.Measures'],
  useContentChecksum: true,
});
print(await engine.query('SELECT [Measures].[Units] ON 0 FROM [Sales]'));
measures.push('<Measure name="Largest" column="units" aggregator="max"/>');
print(await engine.query('SELECT [Measures].[Largest] ON 0 FROM [Sales]'));

await engine.close();
await database.close();
