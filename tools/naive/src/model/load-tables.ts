import type { Database } from '@cubewright/dialects';
import type { Model } from './model.ts';

/** Creates and fills the model's tables, in place of any of their names. */
export async function loadTables(database: Database, model: Model): Promise<void> {
  for (const { name, columns, rows } of model.tables) {
    const definitions = Object.entries(columns).map(([column, type]) => ({ name: column, type }));
    const values = rows.map((row) =>
      definitions.map(({ name, type }) => (type === 'date' && row[name] ? new Date(row[name]) : (row[name] ?? null))),
    );
    await database.dropTable({ name });
    await database.createTable({ name, columns: definitions });
    await database.insert({ name }, values);
  }
}
