// One engine, with one cache, answers in each query's language.
import { fileURLToPath } from 'node:url';
import { createEngine, localizingPlugin } from '@cubewright/rolap';
import { CITY, openShop, print, schemaOf } from './shop.ts';

const database = await openShop();
const engine = await createEngine({
  schema: schemaOf(
    `${CITY}<Measure name="Units" caption="%{units}" column="units" aggregator="sum" formatString="0.0"/>`,
  ),
  database,
  plugins: [await localizingPlugin({ bundle: fileURLToPath(new URL('../i18n/shop', import.meta.url)) })],
  schemaProcessors: ['localize'],
});
for (const locale of ['en-GB', 'de-DE']) {
  print(await engine.query('SELECT [Measures].[Units] ON 0 FROM [Sales]', { locale }));
}

await engine.close();
await database.close();
