import { onTestFinished } from 'vitest';
import { createEngine, type EngineOptions } from '../src/index.ts';
import { useDatabase } from './fixture.ts';

//   Norway: Oslo 1 + 2, Bergen 4      France: Lyon 8, Paris has no facts
const TABLES = `
  CREATE TABLE store (id INTEGER, country VARCHAR, city VARCHAR, area INTEGER);
  INSERT INTO store VALUES (1, 'Norway', 'Oslo', 120), (2, 'Norway', 'Bergen', 80), (3, 'France', 'Lyon', 50), (4, 'France', 'Paris', NULL);
  CREATE TABLE fact (store_id INTEGER, colour_id INTEGER, amount INTEGER);
  INSERT INTO fact VALUES (1, 1, 1), (1, 2, 2), (2, 2, 4), (3, 3, 8)`;

/** A schema with the cube `C`. Each option is text for the element of its name. */
export function storeSchema({
  schema = '',
  cube = '',
  city = '',
  inCity = '',
  area = '',
  amount = '',
  inAmount = '',
  store = '',
} = {}) {
  return `<Schema name="S"><Cube name="C"><Table name="fact"/>
    <Dimension name="Store" foreignKey="store_id" ${store}><Hierarchy hasAll="true" primaryKey="id"><Table name="store"/>
      <Level name="Country" column="country"/>
      <Level name="City" column="city" ${city}>${inCity}<Property name="Area" column="area" type="Integer" ${area}/></Level>
    </Hierarchy></Dimension>
    <Measure name="Amount" column="amount" aggregator="sum" ${amount}>${inAmount}</Measure>${cube}
  </Cube>${schema}</Schema>`;
}

const plugin = (extensions) => ({ name: 'acme', spiVersion: 1, ...extensions });

/** A role that sees only Oslo and Lyon. */
export const twoCities = (rollupPolicy = 'partial', more = {}) => ({
  name: 'Two cities',
  schemaGrants: [
    {
      access: 'none',
      cubeGrants: [
        {
          cube: 'C',
          access: 'all',
          hierarchyGrants: [
            {
              hierarchy: '[Store]',
              access: 'custom',
              rollupPolicy,
              memberGrants: ['[Store].[Norway].[Oslo]', '[Store].[France].[Lyon]'].map((member) => ({
                member,
                access: 'all',
              })),
              ...more,
            },
          ],
        },
      ],
    },
  ],
});

export const cellsOf = (result) => Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal));
export const valuesOf = (result) => cellsOf(result).map(({ value, error }) => error?.code ?? value);
export const captionsOf = (result, axis = 0) => result.axes[axis].tuples.map(([member]) => member.caption);

/** Gives the function that opens an engine over the stores for one test. */
export function useStores() {
  const database = useDatabase(TABLES);
  return async (schema: EngineOptions['schema'], extensions = {}, options: Partial<EngineOptions> = {}) => {
    const engine = await createEngine({ schema, database: database(), plugins: [plugin(extensions)], ...options });
    onTestFinished(() => engine.close());
    return engine;
  };
}
