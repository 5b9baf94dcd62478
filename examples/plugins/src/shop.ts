import { type Database, openDatabase } from '@cubewright/dialects';
import type { Result } from '@cubewright/rolap';

/** Three sales, few enough to check each example by eye. */
export async function openShop(): Promise<Database> {
  const database = await openDatabase('duckdb::memory:');
  await database.execute(`
    CREATE TABLE sales AS
    FROM (VALUES ('Oslo', 1, 7, 10), ('Oslo', 2, 7, 20), ('Lyon', 2, 9, 40)) AS t (city, product_id, staff, units)`);
  return database;
}

export const CITY = `
  <Dimension name="City">
    <Hierarchy hasAll="true" allMemberName="All Cities"><Level name="City" column="city"/></Hierarchy>
  </Dimension>`;

export const UNITS = '<Measure name="Units" column="units" aggregator="sum"/>';

export function schemaOf(cube: string, rest = ''): string {
  return `<Schema name="Shop"><Cube name="Sales"><Table name="sales"/>${cube}</Cube>${rest}</Schema>`;
}

/** Prints a result of one axis, a line for each member. */
export function print(result: Result): void {
  for (const [index, tuple] of result.axes[0]!.tuples.entries()) {
    console.log(`${tuple.map(({ caption }) => caption).join(', ')}: ${result.cell(index).formatted}`);
  }
}
