// The products are in no table. The facts join them by product_id all the same.
import { createEngine } from '@cubewright/rolap';
import { definePlugin, type MemberRow } from '@cubewright/udf-sdk';
import { openShop, print, schemaOf, UNITS } from './shop.ts';

/** Where a real plug-in would call a service. */
async function fetchProducts(): Promise<MemberRow[]> {
  return [
    { id: 1, family: 'Strings', name: 'Violin' },
    { id: 2, family: 'Brass', name: 'Tuba' },
  ];
}

const catalogue = definePlugin({
  name: 'acme',
  spiVersion: 1,
  memberReaders: [{ name: 'com.acme.Catalogue', read: fetchProducts }],
});

const schema = schemaOf(`
  <Dimension name="Product" foreignKey="product_id">
    <Hierarchy hasAll="true" primaryKey="id" memberReaderClass="com.acme.Catalogue">
      <Level name="Family" column="family"/>
      <Level name="Product" column="id" nameColumn="name" type="Integer"/>
    </Hierarchy>
  </Dimension>
  ${UNITS}`);

const database = await openShop();
const engine = await createEngine({ schema, database, plugins: [catalogue] });
print(await engine.query('SELECT [Product].[Family].Members ON 0 FROM [Sales]'));

await engine.close();
await database.close();
