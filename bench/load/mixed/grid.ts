import type { Database } from '@cubewright/dialects';

/** One fact for each cell of a grid. Its number is the cell's ordinal, so every answer can be checked by arithmetic. */
export const ROWS = 1200;
export const COLUMNS = 240;
export const TABLE = 'cubewright_load_grid';

export async function createGrid(database: Database): Promise<void> {
  await database.dropTable({ name: TABLE });
  await database.execute(`CREATE TABLE ${TABLE} AS
    SELECT n / ${COLUMNS} AS r, n % ${COLUMNS} AS c, n, repeat('x', 400) AS note
    FROM generate_series(0, ${ROWS * COLUMNS - 1}) AS n`);
}

/** Each edition is another schema with the same answers. */
export function gridSchema(edition: number, aggregator = 'sum'): string {
  const dimension = (name: string, type: string): string => `<Dimension name="${name}">
    <Hierarchy hasAll="true"><Level name="${name}" column="${name.toLowerCase()}" type="${type}"/></Hierarchy>
  </Dimension>`;
  return `<Schema name="Grid" description="Edition ${edition}"><Cube name="Grid">
    <Table name="${TABLE}"/>
    ${dimension('R', 'Integer')} ${dimension('C', 'Integer')} ${dimension('Note', 'String')}
    <Measure name="N" column="n" aggregator="${aggregator}"/>
  </Cube></Schema>`;
}

export async function otherConnections(database: Database): Promise<number> {
  const { rows } = await database.execute(
    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()",
  );
  return Number(rows[0]![0]);
}
