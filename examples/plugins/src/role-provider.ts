// Each user sees one city, and totals of that city alone.
import { createEngine } from '@cubewright/rolap';
import { definePlugin, type RoleDefinition } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf, UNITS } from './shop.ts';

function roleOf(city: string): RoleDefinition {
  const memberGrants = [{ member: `[City].[${city.replaceAll(']', ']]')}]`, access: 'all' }] as const;
  const hierarchyGrants = [{ hierarchy: '[City]', access: 'custom', rollupPolicy: 'partial', memberGrants }] as const;
  return {
    name: city,
    schemaGrants: [{ access: 'none', cubeGrants: [{ cube: 'Sales', access: 'all', hierarchyGrants }] }],
  };
}

const directory = definePlugin({
  name: 'acme',
  spiVersion: 1,
  roleProviders: [
    {
      name: 'com.acme.Directory',
      rolesOf: ({ attributes }) => (typeof attributes?.city === 'string' ? [roleOf(attributes.city)] : []),
    },
  ],
});

const database = await openShop();
const engine = await createEngine({ schema: schemaOf(CITY + UNITS), database, plugins: [directory] });
const role = await engine.rolesOf({ name: 'clerk', attributes: { city: 'Oslo' } });
print(await engine.query('SELECT [City].Members ON 0 FROM [Sales]', { role }));

await engine.close();
await database.close();
