// Whoever writes to the database notes what changed, and the engine forgets only that.
import { createEngine } from '@cubewright/rolap';
import { definePlugin, type Flush } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf, UNITS } from './shop.ts';

const changes: Flush[] = [];
const journal = definePlugin({
  name: 'acme',
  spiVersion: 1,
  changeListeners: [{ name: 'com.acme.Journal', changes: () => changes.splice(0) }],
});

const database = await openShop();
const engine = await createEngine({ schema: schemaOf(CITY + UNITS), database, plugins: [journal] });
const mdx = 'SELECT [City].[Oslo] ON 0 FROM [Sales]';
print(await engine.query(mdx));
await database.execute(`INSERT INTO sales VALUES ('Oslo', 1, 7, 5)`);
changes.push({ cube: 'Sales', cells: '[City].[Oslo]' });
print(await engine.query(mdx));

await engine.close();
await database.close();
