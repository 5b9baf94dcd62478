// A measure that is the range of its facts' values. PostgreSQL computes it itself, and any other database sends the values.
import { createEngine } from '@cubewright/rolap';
import { definePlugin } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf } from './shop.ts';

const statistics = definePlugin({
  name: 'acme',
  spiVersion: 1,
  aggregators: [
    {
      name: 'range',
      aggregate: (values) => values.at(-1)!.value - values[0]!.value,
      sql: ({ operand, dialect }) => (dialect === 'postgres' ? `max(${operand}) - min(${operand})` : undefined),
    },
  ],
});

const schema = schemaOf(`${CITY}<Measure name="Range" column="units" aggregator="range"/>`);

const database = await openShop();
const engine = await createEngine({ schema, database, plugins: [statistics] });
print(await engine.query('SELECT [City].Members ON 0 FROM [Sales]'));

await engine.close();
await database.close();
