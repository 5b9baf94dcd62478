import { createEngine } from '@cubewright/rolap';
import { definePlugin } from '@cubewright/udf-sdk';
import { openShop, print, schemaOf } from './shop.ts';

const formatters = definePlugin({
  name: 'acme',
  spiVersion: 1,
  cellFormatters: [{ name: 'com.acme.Bar', format: (value) => '#'.repeat(Number(value) / 10) }],
  memberFormatters: [{ name: 'com.acme.Capitals', format: ({ name }, { locale }) => name.toLocaleUpperCase(locale) }],
  propertyFormatters: [{ name: 'com.acme.People', format: (value, { member }) => `${value} people in ${member.name}` }],
});

const schema = schemaOf(`
  <Dimension name="City">
    <Hierarchy hasAll="true">
      <Level name="City" column="city" formatter="com.acme.Capitals">
        <Property name="Staff" column="staff" type="Integer" formatter="com.acme.People"/>
      </Level>
    </Hierarchy>
  </Dimension>
  <Measure name="Units" column="units" aggregator="sum" formatter="com.acme.Bar"/>`);

const database = await openShop();
const engine = await createEngine({ schema, database, plugins: [formatters] });
const result = await engine.query('SELECT [City].Children DIMENSION PROPERTIES [Staff] ON 0 FROM [Sales]');
print(result);
const cities = result.axes[0]!;
for (const city of cities.tuples.flat()) console.log(cities.formattedProperty(city, 'Staff'));

await engine.close();
await database.close();
